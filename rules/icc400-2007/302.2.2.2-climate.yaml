# The notes to Table 304.2(4).

- value: is_marine
  section: 302.2.2.2.1
  title: The climate is marine
  for: Climate
  is: >-
    coldest_month >= either(27 degF, -3 degC) and coldest_month <= 65 degF and warmest_month < 72 degF
    and mild_months >= 4 and wettest_cold_month >= 3 * driest_warm_month
  typical: {coldest_month: 40 degF, warmest_month: 66 degF, mild_months: 4, wettest_cold_month: 6 in,
            driest_warm_month: 2 in}
  examples:
    - {given: {coldest_month: -3 degC}, is: true}
    - {given: {coldest_month: 26.5 degF}, is: false}
    - {given: {coldest_month: 65 degF, warmest_month: 71.9 degF}, is: true}
    - {given: {coldest_month: 65.1 degF}, is: false}
    - {given: {warmest_month: 72 degF}, is: false}
    - {given: {mild_months: 3}, is: false}
    - {given: {wettest_cold_month: 5.9 in}, is: false}

- value: is_dry
  section: 302.2.2.2.1
  title: The climate is dry
  for: Climate
  is: annual_precipitation < 0.44 in * (annual_temperature / 1 degF - 19.5)
  typical: {annual_temperature: 69.5 degF}
  examples: [{given: {annual_precipitation: 21.9 in}, is: true}, {given: {annual_precipitation: 22 in}, is: false}]

- value: is_warm_humid
  section: 302.2.2.2.1
  title: The climate is warm and humid
  for: Climate
  is: hours_above_67 >= 3000 hr or hours_above_73 >= 1500 hr
  typical: {hours_above_67: 2999 hr, hours_above_73: 1499 hr}
  examples:
    - {given: {}, is: false}
    - {given: {hours_above_67: 3000 hr}, is: true}
    - {given: {hours_above_73: 1500 hr}, is: true}

- value: zone
  section: 302.2.2.2.1
  title: Climate zone from the weather records
  for: Climate
  cases:
    - {when: is_marine, is: '"marine"'}
    - {when: is_dry, is: '"dry"'}
    - {when: is_warm_humid, is: '"warm-humid"'}
    - {is: '"moist"'}
  readings: zone-order
  examples:
    - {given: {is_marine: true, is_dry: true}, is: marine}
    - {given: {is_marine: false, is_dry: true, is_warm_humid: true}, is: dry}
    - {given: {is_marine: false, is_dry: false, is_warm_humid: true}, is: warm-humid}
    - {given: {is_marine: false, is_dry: false, is_warm_humid: false}, is: moist}

- value: has_records
  section: 302.2.2.2.1
  title: The file gives weather records
  for: Climate
  shown: false
  is: stated(coldest_month) or stated(warmest_month) or stated(annual_precipitation) or stated(annual_temperature)

- value: postal_prefix
  since: 0.6.0
  section: 302.2.2.2.1
  title: First three digits of the ZIP code
  for: Site
  shown: false
  when: stated(postal_code) and has(as_number(postal_code))
  is: floor(as_number(postal_code) / 100)
  examples: [{given: {postal_code: "59799"}, is: 597}, {given: {postal_code: K1A 0B1}, is: none}]

- value: postal_run
  since: 0.6.0
  section: 302.2.2.2.1
  title: Run of ZIP codes that has the site's
  for: Site
  shown: false
  when: >-
    has(postal_zones(last_prefix=postal_prefix)) and postal_zones(last_prefix=postal_prefix).first_prefix <= postal_prefix
  is: postal_zones(last_prefix=postal_prefix)
  examples:
    - {given: {postal_code: "00601"}, is: ZIP codes that begin 006 to 009}
    - {given: {postal_code: "00501"}, is: none}

- value: is_postal_exception
  since: 0.6.0
  section: 302.2.2.2.1
  title: The ZIP area is wetter than others that share its first three digits
  for: Site
  shown: false
  is: >-
    has(postal_exceptions(prefix=postal_prefix))
    and in_runs(as_number(postal_code) - 100 * postal_prefix, postal_exceptions(prefix=postal_prefix).endings)
  examples:
    - {given: {postal_code: "59715"}, is: false}
    - {given: {postal_code: "97031"}, is: false}
    - {given: {postal_code: "97034"}, is: true}

- value: is_between_zones
  since: 0.6.0
  section: 302.2.2.2.1
  title: The ZIP code is not listed, and those that share its first three digits differ in zone
  for: Site
  shown: false
  is: >-
    has(postal_exceptions(prefix=postal_prefix)) and not is_postal_exception
    and not in_runs(as_number(postal_code) - 100 * postal_prefix, postal_exceptions(prefix=postal_prefix).other_endings)
  examples:
    - {given: {postal_code: "59799"}, is: false}
    - {given: {postal_code: "97031"}, is: false}
    - {given: {postal_code: "97034"}, is: false}
    - {given: {postal_code: "97075"}, is: true}

- value: driest_postal_zone
  since: 0.6.0
  section: 302.2.2.2.1
  title: Driest zone that the postal code may be in
  for: Site
  shown: false
  cases:
    - {when: is_postal_exception, is: postal_exceptions(prefix=postal_prefix).zone}
    - when: is_between_zones
      is: postal_run.zone
      assumes: The site is in the driest zone of any ZIP area that shares its postal code's first three digits.
    - {is: postal_run.zone}

- value: wettest_postal_zone
  since: 0.6.0
  section: 302.2.2.2.1
  title: Wettest zone that the postal code may be in
  for: Site
  shown: false
  is: postal_exceptions(prefix=postal_prefix).wettest if is_postal_exception or is_between_zones else postal_run.wettest

- value: postal_zone
  since: 0.6.0
  section: 302.2.2.2.1
  title: Climate zone from the postal code
  for: Site
  cases:
    - {when: not stated(postal_code), ask: climate_zone, because: "For a US site, its postal code will do instead."}
    - when: not has(postal_prefix)
      ask: climate_zone
      because: The postal code is not a US ZIP code, so it gives no zone.
    - when: not has(postal_run)
      ask: climate_zone
      because: The postal code gives no zone, since no listed ZIP area shares its first three digits.
    - when: driest_postal_zone == "dry" and wettest_postal_zone == "moist"
      is: driest_postal_zone
      assumes: The postal code does not tell dry from moist, so the climate zone is taken as dry, where logs settle more.
    - when: driest_postal_zone == "moist" and wettest_postal_zone == "warm-humid"
      is: driest_postal_zone
      assumes: >-
        The postal code does not tell moist from warm-humid, so the climate zone is taken as moist, where logs settle
        more.
    - {is: driest_postal_zone}
  examples:
    - {given: {postal_code: "59715"}, is: dry}
    - {given: {postal_code: "98101"}, is: marine}
    - {given: {postal_code: "33130"}, is: moist}
    - {given: {postal_code: "99701"}, is: dry}
    - {given: {postal_code: "09012"}, is: unknown}
    - {given: {postal_code: K1A 0B1}, is: unknown}
    - {given: {}, is: unknown}

- value: climate
  section: 302.2.2.2.1
  title: Climate zone
  for: building
  cases:
    - {when: site.climate.has_records and not stated(site.climate_zone), is: climate_zones(zone=site.climate.zone)}
    - {when: stated(site.climate_zone), is: climate_zones(zone=site.climate_zone)}
    - {is: climate_zones(zone=site.postal_zone)}
  examples:
    - {given: {site: {climate_zone: dry, climate: {has_records: true, zone: marine}}}, is: dry}
    - {given: {site.climate: {has_records: true, zone: marine}}, is: marine}
    - {given: {site: {postal_code: "98101", climate.has_records: false}}, is: marine}
    - {given: {site: {postal_code: "55802", climate_zone: moist}}, is: moist}

- value: guesses_zone
  since: 0.6.0
  section: 302.2.2.2.1
  title: The zone is the driest of several that the postal code allows
  for: Site
  shown: false
  cases:
    - {when: stated(climate_zone) or not stated(postal_code), is: "false"}
    - {when: "otherwise(climate.has_records, false) or not has(postal_run)", is: "false"}
    - {is: climate_zones(zone=driest_postal_zone).average < wettest_climate.average}
  examples:
    - {given: {postal_code: "55802"}, is: true}
    - {given: {postal_code: "98009"}, is: true}
    - {given: {postal_code: "59715"}, is: false}
    - {given: {postal_code: "55802", climate_zone: dry}, is: false}
    - {given: {postal_code: "55802", climate.has_records: true}, is: false}
    - {given: {postal_code: K1A 0B1}, is: false}

- {value: wettest_climate, since: 0.6.0, section: 302.2.2.2.1, title: Wettest zone that the postal code allows, for: Site,
   is: climate_zones(zone=wettest_postal_zone)}

- {value: guesses_moisture, since: 0.6.0, section: 302.2.2.2.1, title: The service moisture is that of a zone that is not certain,
   for: logs, shown: false, is: "otherwise(building.site.guesses_zone, false) and not stated(given.service_moisture)"}

- value: zone_to_state
  since: 0.6.0
  section: 302.2.2.2.1
  title: Climate zone, where the result depends on it
  for: Site
  shown: false
  cases: [{ask: climate_zone, because: "The postal code allows more than one zone, and the result may differ between them."}]

- rule: zone-agrees
  section: 302.2.2.2.1
  title: Service moisture of the named zone, against that of the weather records
  summary: A zone that is named beside weather records is no wetter than the records make it.
  for: building
  when: stated(site.climate_zone) and site.climate.has_records
  require: climate.average <= climate_zones(zone=site.climate.zone).average
  review_otherwise: The records give the {site.climate.zone} zone, where logs settle more. Check the zone on the map.
  typical: {site.climate: {has_records: true, zone: moist}}
  examples:
    - {given: {site.climate_zone: moist}, is: pass}
    - {given: {site.climate_zone: warm-humid}, is: review}
    - {given: {}, is: not_applicable}

- doubt: site.climate_zone
  for: building
  title: Service moisture of the named zone, against that of the postal code
  when: stated(site.climate_zone) and has(site.postal_run)
  expect: climate.average <= climate_zones(zone=site.wettest_postal_zone).average
  ground: The postal code gives a climate zone where logs settle more than in the one that is named.
  examples:
    - {given: {site: {postal_code: "05401", climate_zone: moist}}, is: pass}
    - {given: {site: {postal_code: "05401", climate_zone: warm-humid}}, is: needs_info}
    - {given: {site: {postal_code: "33130", climate_zone: warm-humid}}, is: pass}
    - {given: {site: {postal_code: K1A 0B1, climate_zone: marine}}, is: not_applicable}

- doubt: site.climate_zone
  name: building-drier-zone
  for: building
  title: Service moisture behind the R-values, against that of the postal code
  when: >-
    stated(site.climate_zone) and has(site.postal_run) and known(energy)
    and any(each.exterior and not stated(each.thermal.r_value) and otherwise(each.thermal.method, "calculated") == "calculated"
            for each in walls)
  expect: climate.average >= climate_zones(zone=site.driest_postal_zone).average
  ground: The postal code gives a climate zone where logs insulate less well than in the one that is named.
  typical: {site.postal_code: "05401", energy.method: overall-u, walls: [{exterior: true}]}
  examples:
    - {given: {site.climate_zone: moist}, is: pass}
    - {given: {site.climate_zone: dry}, is: needs_info}
    - {given: {site: {climate_zone: dry, postal_code: "55802"}}, is: pass}
    - {given: {site.climate_zone: dry, energy: none}, is: not_applicable}

# In mentions(), "0#" is any number that begins with a zero.
- value: has_five_digits
  since: 0.6.0
  section: 302.2.2.2.1
  title: The ZIP code is written in full
  for: Site
  shown: false
  cases:
    - {when: postal_prefix < 10, is: 'mentions(postal_code, "00#")'}
    - {is: 'postal_prefix >= 100 or mentions(postal_code, "0#")'}
  examples:
    - {given: {postal_code: "00999"}, is: true}
    - {given: {postal_code: "0999"}, is: false}
    - {given: {postal_code: "01001"}, is: true}
    - {given: {postal_code: "9999"}, is: false}
    - {given: {postal_code: "10001"}, is: true}

- doubt: site.postal_code
  name: building-short-postal-code
  for: building
  title: Postal code of four digits
  when: has(site.postal_run) and not stated(site.climate_zone) and not site.climate.has_records
  expect: site.has_five_digits
  ground: >-
    It is read with a zero in front, which spreadsheets drop, but another digit may be missing. Write all five digits, as
    text in a spreadsheet.
  typical: {site.climate.has_records: false}
  examples:
    - {given: {site.postal_code: "5971"}, is: needs_info}
    - {given: {site.postal_code: "05971"}, is: pass}
    - {given: {site: {postal_code: "5971", climate_zone: dry}}, is: not_applicable}

- doubt: site.postal_code
  for: building
  title: Service moisture of the weather records, against that of the postal code
  when: site.climate.has_records and not stated(site.climate_zone) and has(site.postal_run)
  expect: climate.average <= climate_zones(zone=site.wettest_postal_zone).average
  ground: The postal code gives a climate zone where logs settle more than in the one that the weather records give.
  examples:
    - {given: {site: {postal_code: "05401", climate: {has_records: true, zone: moist}}}, is: pass}
    - {given: {site: {postal_code: "05401", climate: {has_records: true, zone: warm-humid}}}, is: needs_info}
    - {given: {site.postal_code: "05401"}, is: not_applicable}

- {basis: postal code, topic: Climate, for: building, when: stated(site.postal_code), is: site.postal_code}
- basis: zone taken from
  topic: Climate
  for: building
  when: site.climate.has_records or (stated(site.postal_code) if stated(site.climate_zone) else has(site.postal_run))
  is: >-
    "the one stated" if stated(site.climate_zone) else "the weather records" if site.climate.has_records else "the postal code"

- reading: postal-zones
  section: 302.2.2.2.1
  kind: second-hand
  text: >-
    The zone map of Figure 304.2.2.3 is the IECC's. A postal code is read as a US ZIP code, and takes the IECC zone at the
    centre of its ZIP area, as eeweather 0.3.30 lists it. Zones follow county lines, which a ZIP area may cross, so check
    the map for a site near the edge of a zone.
