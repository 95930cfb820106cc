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

- value: climate
  section: 302.2.2.2.1
  title: Climate zone
  for: building
  cases:
    - {when: site.climate.has_records and not stated(site.climate_zone), is: climate_zones(zone=site.climate.zone)}
    - {is: climate_zones(zone=site.climate_zone)}
  examples:
    - {given: {site: {climate_zone: dry, climate: {has_records: true, zone: marine}}}, is: dry}
    - {given: {site.climate: {has_records: true, zone: marine}}, is: marine}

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
