- value: wettest_moisture
  since: 0.6.0
  section: 305.3.3
  title: Service moisture in the wettest zone that the postal code allows
  symbol: MC_S,wet
  for: logs
  unit: "%"
  is: max(service_moisture, building.site.wettest_climate.average)
  examples: [{given: {building.site.postal_code: "55802", service_moisture: 10%}, is: 13%}]

- value: conductivity
  section: 305.3.3
  title: Thermal conductivity
  symbol: k
  for: logs
  unit: Btu-in/h-ft2-F
  cases:
    - when: guesses_moisture
      is: (specific_gravity * (1.34 + 0.028 * (wettest_moisture / 1%)) + 0.129) * 1 Btu-in/h-ft2-F
      assumes: R-values are for the wettest zone that the postal code allows, where logs insulate least.
    - is: (specific_gravity * (1.34 + 0.028 * (service_moisture / 1%)) + 0.129) * 1 Btu-in/h-ft2-F
  examples:
    - {given: {specific_gravity: 0.35, service_moisture: 12%}, is: 0.7156 Btu-in/h-ft2-F}
    - {given: {specific_gravity: 0.35, service_moisture: 10%, building.site.postal_code: "55802"}, is: 0.7254 Btu-in/h-ft2-F}

# The conversion of 302.2.3.3.3, from one service moisture to another.
- value: wettest_gravity
  since: 0.6.0
  section: 302.2.3.3.3
  title: Specific gravity in the wettest zone that the postal code allows
  for: logs
  unit: number
  shown: false
  cases:
    - {when: stated(given.specific_gravity), is: specific_gravity}
    - {is: 1 / (1 / specific_gravity + 0.265 * (wettest_moisture - service_moisture) / fiber_saturation)}
  examples:
    - {given: {specific_gravity: 1, wettest_moisture: 20%, service_moisture: 10%, fiber_saturation: 20%}, is: 0.883}
    - {given: {given.specific_gravity: 0.4}, is: 0.4}

- value: log_resistance
  section: 305.3.3
  title: R-value of the log
  symbol: R_L
  for: logs
  unit: h-ft2-F/Btu
  is: thickness / conductivity

- value: is_chinked
  section: 305.3.3
  title: The logs do not touch
  for: logs
  is: known(chinking) or bearing == "noncontact"

- value: chinked_courses
  section: 305.3.3
  title: Number of chinked courses
  symbol: C
  for: walls
  unit: number
  cases:
    - {when: stated(given.courses), is: given.courses}
    - {when: not has(log.chinking), ask: courses, because: "The logs do not touch, and no joint height is given."}
    - is: height / (log.stacked_height + log.chinking.height)
      assumes: Each course of a chinked wall is one log and one joint.
  typical: {height: 96 in, log: {stack_height: 8 in, chinking.height: 4 in}}
  examples:
    - {given: {}, is: 8}
    - {given: {given.courses: 9}, is: 9}
    - {given: {log.chinking: null}, is: unknown}

- value: log_share
  section: 305.3.3
  title: Share of the wall that is log
  symbol: A_L
  for: walls
  unit: number
  cases:
    - {when: 'proven(log.shape == "rectangular") and not stated(log.inscribed.height)',
       is: "otherwise(log.height, log.stack_height) * chinked_courses / height"}
    - {when: known(log.inscribed_height), is: log.inscribed_height * chinked_courses / height}
    - {is: log.inscribed.height * chinked_courses / height}
  typical: {chinked_courses: 8, height: 96 in, log: {shape: rectangular, height: 9 in}}
  examples:
    - {given: {}, is: 0.75}
    - {given: {log.inscribed.height: 6 in}, is: 0.5}
    - {given: {log.shape: round}, is: unknown}
    - {given: {log: {shape: double-d, width: 10 in, stack_height: 6 in, flat_width: 8 in}}, is: 0.5}

- value: chinking_share
  section: 305.3.3
  title: Share of the wall that is not log
  symbol: A_N
  for: walls
  unit: number
  is: log.chinking.height * chinked_courses / height

- value: assembly_resistance
  section: 305.3.3
  title: R-value of the wall without air films
  symbol: R_o
  for: walls
  unit: h-ft2-F/Btu
  cases:
    - {when: not log.is_chinked, is: log.log_resistance}
    - is: (log_share * log.log_resistance + chinking_share * log.chinking.r_value) / max(log_share + chinking_share, 1)
      readings: chinked-walls
  typical: {height: 100 in, chinked_courses: 10,
            log: {log_resistance: 10 h-ft2-F/Btu, inscribed.height: 8 in, chinking: {height: 2 in, r_value: 5 h-ft2-F/Btu}}}
  examples:
    - {given: {}, is: 9 h-ft2-F/Btu}
    - {given: {chinked_courses: 11}, is: 9 h-ft2-F/Btu}
    - {given: {chinked_courses: 9}, is: 8.1 h-ft2-F/Btu}
    - {given: {log.chinking: none, log.bearing: flat}, is: 10 h-ft2-F/Btu}

- value: thermal_method
  section: "305.3"
  title: How the R-value is found
  for: walls
  cases:
    - {when: stated(thermal.method), is: thermal.method}
    - {section: 305.3.2, when: stated(thermal.r_value), is: '"test"'}
    - {section: 305.3.3, is: '"calculated"', assumes: The R-value is calculated.}

- value: r_cell
  section: 305.3.1
  title: Cell of Table 305.3.1
  for: logs
  is: r_values(gravity=specific_gravity, width=thickness)

- value: r_value
  section: "305.3"
  title: R-value of the wall, with air films
  symbol: R_w
  for: walls
  unit: h-ft2-F/Btu
  report: true
  cases:
    - section: 305.3.3
      when: thermal_method == "calculated"
      is: 0.68 h-ft2-F/Btu + assembly_resistance + 0.17 h-ft2-F/Btu
    - {section: 305.3.2, when: thermal_method == "test", is: thermal.r_value}
    - {section: 305.3.1, when: has(log.r_cell) and not log.is_chinked, is: log.r_cell.r_value}
    - {ask: thermal.method, because: "Table 305.3.1 does not serve this wall, so choose another."}
  typical: {log: {bearing: flat, specific_gravity: 0.35, service_moisture: 12%, thickness: 8 in}}
  examples:
    - {given: {}, is: 12.03 h-ft2-F/Btu}
    - {given: {assembly_resistance: 1 h-ft2-F/Btu}, is: 1.85 h-ft2-F/Btu}
    - {given: {thermal.method: table, log.specific_gravity: 0.37, log.thickness: 8.9 in}, is: 11.3 h-ft2-F/Btu}
    - {given: {thermal: {method: test, r_value: 11 h-ft2-F/Btu}}, is: 11 h-ft2-F/Btu}
    - {given: {thermal.r_value: 8 h-ft2-F/Btu}, is: 8 h-ft2-F/Btu}
    - {given: {thermal.method: table, log.thickness: 4 in}, is: unknown}

# No zone gives more. The calculation gains most in the driest, and the table in the wettest, where wood is lightest.
- value: zone_gain
  since: 0.6.0
  section: "305.3"
  title: Most that the R-value could be multiplied by, if the zone were stated
  for: walls
  unit: number
  shown: false
  cases:
    - {when: not proven(log.guesses_moisture) or thermal_method == "test", is: "1"}
    - when: thermal_method == "table"
      is: otherwise(r_values(gravity=log.wettest_gravity, width=log.thickness).r_value / r_value, 1)
    - is: >-
        (log.specific_gravity * (1.34 + 0.028 * (log.wettest_moisture / 1%)) + 0.129)
        / (log.specific_gravity * (1.34 + 0.028 * (log.service_moisture / 1%)) + 0.129)
  typical: {log: {guesses_moisture: true, specific_gravity: 0.1, service_moisture: 0%, wettest_moisture: 50%}}
  examples:
    - {given: {}, is: 1.5323}
    # (0.5 x (1.34 + 0.028 x 60) + 0.129) / (0.5 x (1.34 + 0.028 x 30) + 0.129)
    - {given: {log: {guesses_moisture: true, specific_gravity: 0.5, service_moisture: 30%, wettest_moisture: 60%}}, is: 1.3445}
    - {given: {log.guesses_moisture: false}, is: 1}
    - {given: {thermal.method: table}, is: 1}

- rule: r-value-determined
  section: "305.3"
  title: R-value
  summary: Each exterior log wall's R-value comes from the table, a test or the calculation.
  for: walls
  when: exterior and has(building.energy)
  ask: r_value
  typical: {exterior: true, building.energy: {}}
  examples: [{given: {}, is: needs_info}, {given: {r_value: 10 h-ft2-F/Btu}, is: not_applicable}]

- rule: table-range
  section: 305.3.1
  title: Wall within Table 305.3.1
  summary: The table serves walls whose logs touch, from 5 in wide and up to a specific gravity of 0.7.
  for: walls
  when: thermal_method == "table"
  require: not log.is_chinked and log.thickness >= 5 in and log.specific_gravity <= 0.7
  fix: Calculate the R-value by 305.3.3, or test it.
  typical: {thermal.method: table, log: {bearing: flat, thickness: 5 in, specific_gravity: 0.7}}
  examples:
    - {given: {}, is: pass}
    - {given: {log.thickness: 4.99 in}, is: fail}
    - {given: {log.specific_gravity: 0.701}, is: fail}
    - {given: {log.bearing: noncontact}, is: fail}

- rule: tested-r-value
  section: 305.3.2
  title: R-value by test
  summary: A tested R-value comes from a test to ASTM C 177, C 236 or C 518.
  for: walls
  when: thermal_method == "test"
  review:
    document: thermal.document
    because: Check that {thermal.document} is a test to ASTM C 177, C 236 or C 518, and gives {thermal.r_value}.
  examples:
    - {given: {thermal: {method: test, document: Report 3}}, is: review}
    - {given: {thermal.method: test}, is: needs_info}

- rule: conductivity-range
  section: 305.3.3
  title: Wood within the range of the conductivity formula
  summary: The formula's constants are for a specific gravity above 0.30 and a moisture content below 25%.
  for: logs
  when: any(each.exterior and each.thermal_method == "calculated" for each in walls)
  require: specific_gravity > 0.30 and service_moisture < 25%
  review_otherwise: The formula's constants do not cover this wood. Check the R-value.
  typical: {walls: [{exterior: true}], specific_gravity: 0.301, service_moisture: 24.9%}
  examples:
    - {given: {}, is: pass}
    - {given: {specific_gravity: 0.30}, is: review}
    - {given: {service_moisture: 25%}, is: review}

- value: has_zone_for_range
  since: 0.6.0
  section: 305.3.3
  title: The zone is known well enough to judge a stated service moisture
  for: logs
  shown: false
  cases:
    - {when: "not otherwise(building.site.guesses_zone, false)", is: "true"}
    - when: service_moisture >= building.climate.lowest and service_moisture < building.site.wettest_climate.lowest
      is: has(building.site.zone_to_state)
    - {is: "true"}
  typical: {building.site: {postal_code: "55802", climate.has_records: false}}
  examples:
    - {given: {given.service_moisture: 7.9%}, is: true}
    - {given: {given.service_moisture: 8%}, is: unknown}
    - {given: {given.service_moisture: 11.9%}, is: unknown}
    - {given: {given.service_moisture: 12%}, is: true}

- rule: dry-service-moisture
  section: 305.3.3
  title: Stated service moisture behind an R-value
  summary: Drier wood insulates better, so a service moisture below the climate zone's range needs its calculation.
  for: logs
  when: >-
    stated(given.service_moisture) and known(building.energy)
    and any(each.exterior and each.thermal_method == "calculated" for each in walls) and has_zone_for_range
  require: service_moisture >= building.climate.lowest
  review_otherwise: A figure below the zone's range raises the R-value. Check its calculation to ASTM D 4933.
  typical: {walls: [{exterior: true}], building: {site.climate_zone: moist, energy.method: overall-u}}
  examples:
    - {given: {given.service_moisture: 12%}, is: pass}
    - {given: {given.service_moisture: 11.9%}, is: review}
    - {given: {given.service_moisture: 6%, building.energy: none}, is: not_applicable}
    - {given: {}, is: not_applicable}
