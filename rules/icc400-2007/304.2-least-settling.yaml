# With settling.method least, a wall takes the least total settling that 304.2 permits on the known facts.
# These values only choose. The figures that are then used come from slumping, compaction and shrinkage, so that an
# amendment of those holds here too. None of those that choose may read settling_method, which rests on them.

- value: offers_least
  since: 0.6.0
  section: "304.2"
  title: The least settling can be sought under these rules
  for: walls
  shown: false
  is: "true"
  # An amendment that tests one of these fields would not see what the search has chosen.
  set_aside_by: [walls.settling_method, walls.calculates_settling, Settling.method, Settling.slumping, Settling.compaction,
                 Settling.shrinkage]

- value: seeks_least
  since: 0.6.0
  section: "304.2"
  title: The wall takes the least settling that is permitted
  for: walls
  shown: false
  is: stated(settling.method) and settling.method == "least"
  examples:
    - {given: {settling.method: least}, is: true}
    - {given: {settling.method: calculated}, is: false}
    - {given: {}, is: false}

- value: tries_calculation
  since: 0.6.0
  section: 304.2.2
  title: Total settling is calculated, if only to compare it
  for: walls
  shown: false
  is: stated(settling.method) and settling.method in ("calculated", "least")
  examples:
    - {given: {settling.method: least}, is: true}
    - {given: {settling.method: calculated}, is: true}
    - {given: {settling.method: test}, is: false}

# Unknown wherever the rule stated-courses would have to ask.
- value: courses_are_shown
  since: 0.6.0
  section: 304.2.2.2.1
  title: The number of courses can be checked
  for: walls
  shown: false
  cases:
    - {when: not stated(given.courses) or too_few_courses and stated(log.chinking), is: has(courses)}
    - {when: not stated(log.bearing), is: has(log.stacked_height) and (has(log.bearing) or not has(log.chinking))}
    - {when: log.bearing != "noncontact", is: has(log.stacked_height)}
    - {when: stated(log.chinking), is: has(course_height)}
    - {is: 2 * given.courses * log.stacked_height >= height or has(log.chinking)}
  typical: {given.courses: 6, height: 8 ft, log.stack_height: 8 in}
  examples:
    - {given: {given.courses: null}, is: true}
    - {given: {}, is: unknown}
    - {given: {log.chinking: none, given.courses: 12}, is: true}
    - {given: {log.chinking.height: 2 in}, is: true}
    - {given: {log.chinking.height: 8 in}, is: unknown}
    - {given: {log.bearing: flat}, is: true}
    - {given: {log: {bearing: flat, stack_height: null}}, is: unknown}
    - {given: {log.bearing: noncontact}, is: true}
    - {given: {log.bearing: noncontact, height: 96.1 in}, is: unknown}
    - {given: {log.bearing: noncontact, height: 96.1 in, log.chinking.height: 8 in}, is: true}

- value: prescribed_slumping
  since: 0.6.0
  section: 304.2.2.1.1
  title: Slumping as prescribed
  symbol: Δ_SL,p
  for: walls
  unit: in
  is: 3/16 in * (height / 1 ft)
  examples: [{given: {height: 8 ft}, is: 1.5 in}]

- value: formula_slumping
  since: 0.6.0
  section: 304.2.2.1.3
  title: Slumping by formula
  symbol: Δ_SL,f
  for: walls
  unit: in
  when: log.is_coped and (courses_are_shown or is_zero(log.cope.air_space))
  is: log.cope.air_space * (courses - 1) * log.slumping_coefficient
  typical: {courses: 10, log: {bearing: coped, cope.air_space: 1/2 in, slumping_coefficient: 0.4}}
  examples:
    - {given: {}, is: 1.8 in}
    - {given: {courses: null, log.cope.air_space: 0 in}, is: 0 in}
    - {given: {log.is_coped: false}, is: none}

- value: formula_slumps_less
  since: 0.6.0
  section: 304.2.2.1
  title: The formula gives less slumping than is prescribed
  for: walls
  shown: false
  is: proven(formula_slumping < prescribed_slumping) if otherwise(log.is_coped, false) else false
  typical: {log.is_coped: true, prescribed_slumping: 1 in}
  examples:
    - {given: {formula_slumping: 0.99 in}, is: true}
    - {given: {formula_slumping: 1 in}, is: false}
    - {given: {}, is: false}

- value: never_slumps
  since: 0.6.0
  section: 304.2.2.1.2
  title: A condition with no slumping is shown to hold
  for: walls
  shown: false
  is: >-
    proven(log.bearing == "noncontact" or resists_compaction
           or log.is_coped and (log.design_moisture <= log.service_moisture or log.kerf_stops_slumping))
  typical: {log: {bearing: coped, service_moisture: 13%}}
  examples: [{given: {log.design_moisture: 13%}, is: true}, {given: {log.design_moisture: 13.1%}, is: false}]

- value: least_slumping
  since: 0.6.0
  section: 304.2.2.1
  title: Least slumping permitted
  symbol: Δ_SL,min
  for: walls
  unit: in
  cases:
    - {section: 304.2.2.1.2, when: never_slumps, is: 0 in}
    - {section: 304.2.2.1.1, when: slumping_method == "prescribed", is: prescribed_slumping}
    - {section: 304.2.2.1.3, is: formula_slumping}
  typical: {settling.method: least, never_slumps: false, log.is_coped: true, prescribed_slumping: 2 in, formula_slumping: 1 in}
  examples:
    - {given: {}, is: 1 in}
    - {given: {settling.slumping: prescribed}, is: 2 in}
    - {given: {never_slumps: true}, is: 0 in}

- value: course_compaction
  since: 0.6.0
  section: 304.2.2.2.1
  title: Compaction by the course
  symbol: Δ_c,course
  for: walls
  unit: in
  when: courses_are_shown
  is: 1/4 in * courses
  examples: [{given: {courses: 10}, is: 2.5 in}]

- value: percent_compaction
  since: 0.6.0
  section: 304.2.2.2.1
  title: Compaction by the height
  symbol: Δ_c,height
  for: walls
  unit: in
  is: 2% * height
  examples: [{given: {height: 100 in}, is: 2 in}]

- value: compacts_by_course
  since: 0.6.0
  section: 304.2.2.2.1
  title: Compaction is counted by the course
  for: walls
  shown: false
  cases:
    - {when: stated(settling.compaction), is: settling.compaction == "per-course"}
    - {is: proven(course_compaction < percent_compaction)}
  typical: {height: 100 in}
  examples:
    - {given: {courses: 7}, is: true}
    - {given: {courses: 8}, is: false}
    - {given: {}, is: false}
    - {given: {settling.compaction: per-course}, is: true}

- value: least_compaction
  since: 0.6.0
  section: 304.2.2.2.1
  title: Least compaction permitted
  symbol: Δ_c,min
  for: walls
  unit: in
  cases:
    - {section: 304.2.2.2.2, when: proven(resists_compaction), is: 0 in}
    - {when: compacts_by_course, is: course_compaction}
    - {is: percent_compaction}
  typical: {height: 100 in}
  examples:
    - {given: {}, is: 2 in}
    - {given: {courses: 6}, is: 1.5 in}
    - {given: {resists_compaction: true}, is: 0 in}

- value: method_a_shrinkage
  since: 0.6.0
  section: 304.2.2.3.1
  title: Shrinkage by Method A
  symbol: Δ_s,A
  for: walls
  unit: in
  is: 3/8 in * (height / 1 ft)
  examples: [{given: {height: 8 ft}, is: 3 in}]

- value: method_b_shrinkage
  since: 0.6.0
  section: 304.2.2.3.2
  title: Shrinkage by Method B
  symbol: Δ_s,B
  for: walls
  unit: in
  is: log.moisture_loss / 4 * height
  examples: [{given: {height: 100 in, log.moisture_loss: 6%}, is: 1.5 in}]

- value: method_c_shrinkage
  since: 0.6.0
  section: 304.2.2.3.3
  title: Shrinkage by Method C
  symbol: Δ_s,C
  for: walls
  unit: in
  when: >-
    has(log.shrinkage_column) and (not known(log.given.service_moisture) or log.service_moisture >= building.climate.average)
  is: log.shrinkage_column.per_foot * (height / 1 ft)
  typical:
    height: 9 ft
    building.site.climate_zone: moist
    log: {species: Eastern white pine, design_moisture: 19%, building.site.climate_zone: moist}
  examples:
    - {given: {}, is: 0.5625 in}
    - {given: {log.given.service_moisture: 13%}, is: 0.5625 in}
    - {given: {log.given.service_moisture: 12.9%}, is: none}
    - {given: {log.species: Southern pine}, is: none}

- value: formula_shrinkage
  since: 0.6.0
  section: 304.2.2.3.4
  title: Shrinkage by formula
  symbol: Δ_s,f
  for: walls
  unit: in
  is: >-
    height * log.moisture_loss
    / (log.fiber_saturation * 100% / log.radial_shrinkage - log.fiber_saturation + log.starting_moisture)
  examples:
    - {given: {height: 9 ft, log: {species: Eastern white pine, design_moisture: 19%, service_moisture: 13%}}, is: 0.4571 in}

- value: lowest_shrinkage
  since: 0.6.0
  section: 304.2.2.3
  title: Lowest shrinkage by any method that serves
  for: walls
  unit: in
  shown: false
  is: >-
    min(method_a_shrinkage, otherwise(method_b_shrinkage, method_a_shrinkage),
        otherwise(method_c_shrinkage, method_a_shrinkage), otherwise(formula_shrinkage, method_a_shrinkage))

- value: least_shrinkage_method
  since: 0.6.0
  section: 304.2.2.3
  title: The method that gives the least shrinkage
  for: walls
  shown: false
  cases:
    - {when: not known(log.moisture_loss), is: '"method-a"'}
    - {when: proven(formula_shrinkage == lowest_shrinkage), is: '"calculated"'}
    - {when: proven(method_c_shrinkage == lowest_shrinkage), is: '"method-c"'}
    - {when: proven(method_b_shrinkage == lowest_shrinkage), is: '"method-b"'}
    - {is: '"method-a"'}
  typical: {method_a_shrinkage: 3 in, log.moisture_loss: 6%}
  examples:
    - {given: {log.moisture_loss: null}, is: method-a}
    - {given: {method_b_shrinkage: 4 in, formula_shrinkage: 3.1 in}, is: method-a}
    - {given: {method_b_shrinkage: 2 in}, is: method-b}
    - {given: {method_b_shrinkage: 2 in, method_c_shrinkage: 1 in, formula_shrinkage: 1.1 in}, is: method-c}
    - {given: {method_b_shrinkage: 2 in, method_c_shrinkage: 1 in, formula_shrinkage: 1 in}, is: calculated}

- value: least_shrinkage
  since: 0.6.0
  section: 304.2.2.3
  title: Least shrinkage permitted
  symbol: Δ_s,min
  for: walls
  unit: in
  cases:
    - {section: 304.2.2.3.1, when: shrinkage_method == "method-a", is: method_a_shrinkage}
    - {section: 304.2.2.3.2, when: shrinkage_method == "method-b", is: method_b_shrinkage}
    - {section: 304.2.2.3.3, when: shrinkage_method == "method-c", is: method_c_shrinkage}
    - {section: 304.2.2.3.4, is: formula_shrinkage}
  typical: {settling.method: least, method_a_shrinkage: 3 in, method_b_shrinkage: 2 in, log.moisture_loss: 6%}
  examples:
    - {given: {}, is: 2 in}
    - {given: {settling.shrinkage: method-a}, is: 3 in}
    - {given: {settling.shrinkage: method-c, method_c_shrinkage: 1 in}, is: 1 in}

- value: least_calculated
  since: 0.6.0
  section: 304.2.2
  title: Least total by calculation
  symbol: Δ_t,min
  for: walls
  unit: in
  is: least_slumping + least_compaction + least_shrinkage
  examples: [{given: {settling.method: least, height: 8 ft}, is: 6.42 in}]

- value: prescriptive_rate
  since: 0.6.0
  section: 304.2.1
  title: Prescriptive settling as a share of height, for comparison
  symbol: r_p
  for: walls
  unit: "%"
  is: max(settling.total, 6%) if stated(settling.total) else 6%
  examples: [{given: {}, is: 6%}, {given: {settling.total: 2%}, is: 6%}, {given: {settling.total: 7%}, is: 7%}]

- value: calculation_gives_less
  since: 0.6.0
  section: "304.2"
  title: Calculation gives less than the prescriptive method
  for: walls
  readings: least-settling
  cases:
    - {when: known(least_calculated) and known(height), is: least_calculated < prescriptive_rate * height}
    - {is: "false"}
  typical: {settling.method: least, height: 100 in}
  examples:
    - {given: {least_calculated: 5.99 in}, is: true}
    - {given: {least_calculated: 6 in}, is: false}
    - {given: {least_calculated: 0 in, height: null}, is: false}

# A working follows every part of a false "and", so this and the values below test seeks_least apart.
- {value: falls_back, since: 0.6.0, section: 304.2.1, title: The prescriptive method gives the least, for: walls,
   shown: false, is: not calculation_gives_less if seeks_least else false}

- value: keeps_stated_total
  since: 0.6.0
  section: "304.2"
  title: The stated total is more than the calculation gives
  for: walls
  shown: false
  cases:
    - {when: not seeks_least or not stated(settling.total) or falls_back, is: "false"}
    - {is: settling.total * height > slumping + compaction + shrinkage}
  typical: {settling.method: least, falls_back: false, height: 100 in, slumping: 1 in, compaction: 1 in, shrinkage: 1 in}
  examples: [{given: {settling.total: 3.01%}, is: true}, {given: {settling.total: 3%}, is: false}]

- value: leaves_courses_out
  since: 0.6.0
  section: 304.2.2.2.1
  title: The least settling does not count courses
  for: walls
  shown: false
  cases:
    - {when: not seeks_least, is: "false"}
    - {when: falls_back or proven(resists_compaction), is: "true"}
    - {is: not compacts_by_course and (is_zero(least_slumping) or slumping_method == "prescribed")}
