# What is believed of a beam and its loads.

- doubt: live_load
  name: floor-live-load
  title: Floor live load
  for: beams
  when: use == "floor" or (use == "header" and not is_zero(given.live_load))
  least: 30 psf
  most: 250 psf
  ground: IRC Table R301.5 gives no room less than 30 psf, and the upper bound is our judgement.
  readings: residential-loads
  typical: {use: floor}
  examples:
    - {given: {live_load: 30 psf}, is: pass}
    - {given: {live_load: 29.9 psf}, is: needs_info}
    - {given: {live_load: 10 psf, confirmed: {live_load: Attic with no storage}}, is: review}
    - {given: {live_load: 10 psf, confirmed: {live_load: To be confirmed}}, is: needs_info}
    - {given: {live_load: 0 psf, use: header}, is: not_applicable}
    - {given: {live_load: 4 psf, use: header}, is: needs_info}
    - {given: {live_load: 20 psf, use: roof}, is: not_applicable}
    - {given: {}, is: not_applicable}

- doubt: snow_load
  name: roof-load
  title: Greater of the snow and roof live loads
  for: beams
  when: use == "roof"
  expect: max(given.snow_load, given.live_load) >= 12 psf
  ground: IRC Table R301.6 gives no roof a smaller load.
  readings: residential-loads
  typical: {use: roof, snow_load: 0 psf, live_load: 0 psf}
  examples:
    - {given: {snow_load: 12 psf}, is: pass}
    - {given: {live_load: 12 psf}, is: pass}
    - {given: {snow_load: 11.9 psf, live_load: 11.9 psf}, is: needs_info}
    - {given: {live_load: null}, is: not_applicable}

- doubt: live_load
  name: roof-live-load
  title: Roof live load
  for: beams
  when: use == "roof"
  least: 5 psf
  most: 100 psf
  or_zero: true
  ground: In our judgement a smaller figure is in kPa or has lost a digit, and no roof has a greater.
  examples:
    - {given: {use: roof, live_load: 5 psf}, is: pass}
    - {given: {use: roof, live_load: 4.9 psf}, is: needs_info}
    - {given: {use: floor, live_load: 125 psf}, is: not_applicable}

- {doubt: snow_load, for: beams, least: 5 psf, most: 350 psf, or_zero: true,
   ground: "In our judgement a smaller figure is in kPa or has lost a digit, and no roof has a greater."}

- value: greatest_snow
  section: consistency
  title: Greatest snow load on any beam
  symbol: S_max
  for: building
  unit: psf
  is: max(each.given.snow_load for each in beams if proven(each.given.snow_load <= 350 psf))

- doubt: snow_load
  name: snow-on-one-site
  title: Snow load against the other beams
  for: beams
  when: given.snow_load > 0 psf
  expect: given.snow_load >= building.greatest_snow / 5
  ground: In our judgement neither slope nor drift makes one roof's snow five times another's.
  typical: {building.beams: [{snow_load: 350 psf}, {snow_load: 351 psf}, {}]}
  examples:
    - {given: {snow_load: 70 psf}, is: pass}
    - {given: {snow_load: 69.9 psf}, is: needs_info}
    - {given: {snow_load: 0.5 psf}, is: needs_info}
    - {given: {snow_load: 0 psf}, is: not_applicable}

- doubt: dead_load
  for: beams
  when: use != "header" or not is_zero(given.dead_load)
  least: 5 psf
  most: 125 psf
  ground: In our judgement a floor or roof weighs no less than its decking, and no more than a sod roof.
  examples:
    - {given: {use: floor, dead_load: 5 psf}, is: pass}
    - {given: {use: floor, dead_load: 0 psf}, is: needs_info}
    - {given: {use: header, dead_load: 0 psf}, is: not_applicable}

- value: carries_others
  section: consistency
  title: It carries live load or snow at a point, along part of its length, or from another member
  for: beams
  shown: false
  is: proven(any(each.live > 0 lb or each.snow > 0 lb for each in point_loads)) or known(partial_loads) or known(carried)
  examples:
    - {given: {point_loads: [{dead: 300 lb}, {live: 0.5 lb}]}, is: true}
    - {given: {point_loads: [{snow: 0.5 lb}]}, is: true}
    - {given: {point_loads: [{dead: 300 lb, live: 0 lb, snow: 0 lb}]}, is: false}

- value: by_length_alone
  section: consistency
  title: Its floor or roof is given as a load per length
  for: beams
  shown: false
  is: known(line_load) and not stated(dead_load) and not carries_others
  examples:
    - {given: {line_load: {}}, is: true}
    - {given: {line_load: {}, dead_load: 10 psf}, is: false}
    - {given: {line_load: {}, carries_others: true}, is: false}

- value: variable_line
  section: consistency
  title: Live load and snow per length
  symbol: w_LS
  for: beams
  unit: plf
  is: otherwise(line_load.live, 0 plf) + otherwise(line_load.snow, 0 plf)
  examples:
    - {given: {line_load: {live: 40 plf}}, is: 40 plf}
    - {given: {line_load: {snow: 50 plf}}, is: 50 plf}

- doubt: line_load.live
  name: floor-line-load
  title: Live load of a floor
  for: beams
  when: use == "floor" and not stated(spacing) and not carries_others and (known(line_load) or known(point_loads))
  expect: otherwise(line_load.live, 0 plf) >= 30 plf
  ground: That is the 30 psf of IRC Table R301.5, over one foot.
  readings: residential-loads
  typical: {use: floor}
  examples:
    - {given: {line_load.live: 30 plf}, is: pass}
    - {given: {line_load.live: 29.9 plf, point_loads: [{dead: 300 lb}]}, is: needs_info}
    - {given: {point_loads: [{dead: 300 lb, live: 0 lb}]}, is: needs_info}
    - {given: {line_load.live: 0 plf, point_loads: [{live: 300 lb}]}, is: not_applicable}
    - {given: {line_load.live: 0 plf, spacing: 4 ft}, is: not_applicable}

- doubt: line_load.snow
  name: roof-line-load
  title: Greater of the snow and roof live loads per length
  for: beams
  when: use == "roof" and by_length_alone and (stated(line_load.snow) or stated(line_load.live))
  expect: max(otherwise(line_load.snow, 0 plf), otherwise(line_load.live, 0 plf)) >= 12 plf
  ground: That is the 12 psf of IRC Table R301.6, over one foot.
  readings: residential-loads
  typical: {use: roof, by_length_alone: true}
  examples:
    - {given: {line_load.snow: 12 plf}, is: pass}
    - {given: {line_load.live: 12 plf}, is: pass}
    - {given: {line_load: {snow: 11.9 plf, live: 11.9 plf}}, is: needs_info}
    - {given: {line_load.snow: 0 plf, by_length_alone: false}, is: not_applicable}

- doubt: line_load.dead
  name: dead-line-load
  title: Dead load of a floor or roof
  for: beams
  when: use != "header" and by_length_alone
  least: max(5 plf, variable_line / 20)
  ground: In our judgement a floor or roof weighs no less than a foot of decking, and over a twentieth of what it carries.
  typical: {use: floor, by_length_alone: true, variable_line: 0 plf}
  examples:
    - {given: {line_load.dead: 5 plf}, is: pass}
    - {given: {line_load.dead: 4.9 plf}, is: needs_info}
    - {given: {line_load.dead: 20 plf, variable_line: 400 plf}, is: pass}
    - {given: {line_load.dead: 19.9 plf, variable_line: 400 plf}, is: needs_info}
    - {given: {line_load.dead: 0 plf, use: header}, is: not_applicable}

- doubt: line_load.dead
  name: line-load-balance
  title: Dead load against the live and snow loads
  for: beams
  when: use != "header" and by_length_alone and variable_line > 0 plf
  most: 3 * variable_line
  ground: In our judgement a floor or roof does not weigh three times what it carries, so one of the loads may have lost a digit.
  typical: {use: floor, by_length_alone: true, variable_line: 40 plf}
  examples:
    - {given: {line_load.dead: 120 plf}, is: pass}
    - {given: {line_load.dead: 120.1 plf}, is: needs_info}
    - {given: {line_load.dead: 2 plf, variable_line: 0.5 plf}, is: needs_info}
    - {given: {line_load.dead: 120 plf, variable_line: 0 plf}, is: not_applicable}

- doubt: dead_load
  name: header-load
  title: Load on a header
  for: beams
  when: use == "header" and not (known(point_loads) or known(openings) or known(carried)) and (stated(dead_load) or stated(line_load.dead))
  expect: proven(given.dead_load > 0 psf or line_load.dead > 0 plf)
  ground: A header carries at least the weight of what is above it.
  typical: {use: header}
  examples:
    - {given: {line_load.dead: 0.5 plf}, is: pass}
    - {given: {dead_load: 0.5 psf}, is: pass}
    - {given: {dead_load: 0 psf, line_load.dead: 0 plf}, is: needs_info}
    - {given: {line_load.dead: 0 plf, point_loads: [{}]}, is: not_applicable}

- {doubt: line_load.dead, for: beams, title: Dead load per length, least: 5 plf, most: 10000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: line_load.live, for: beams, title: Live load per length, least: 10 plf, most: 10000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: line_load.snow, for: beams, title: Snow load per length, least: 10 plf, most: 10000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}

- {doubt: "point_loads[].dead", for: beams, title: Dead point load, least: 25 lb, most: 100000 lb, or_zero: true,
   ground: "In our judgement a smaller figure is in kips or kN, and no house has a greater."}
- {doubt: "point_loads[].live", for: beams, title: Live point load, least: 25 lb, most: 100000 lb, or_zero: true,
   ground: "In our judgement a smaller figure is in kips or kN, and no house has a greater."}
- {doubt: "point_loads[].snow", for: beams, title: Snow point load, least: 25 lb, most: 100000 lb, or_zero: true,
   ground: "In our judgement a smaller figure is in kips or kN, and no house has a greater."}

- value: nearest_load
  since: 0.5.0
  section: consistency
  title: Least place that is believed of a point load
  for: beams
  unit: in
  shown: false
  cases:
    - {when: known(overhangs.left) and not is_zero(overhangs.left), is: -overhangs.left}
    - {when: stated(spans), is: min(each.length for each in spans) / 18}
    - {is: span / 18}
  examples:
    - {given: {span: 18 ft}, is: 1 ft}
    - {given: {spans: [{length: 18 ft}]}, is: 1 ft}
    - {given: {span: 18 ft, overhangs.left: 2 ft}, is: -2 ft}

- doubt: point_loads[].position
  title: Position of a point load
  for: beams
  least: nearest_load
  or_zero: true
  ground: In our judgement a load so near the support may be one at midspan, with inches typed for feet.

- {doubt: "partial_loads[].dead", for: beams, title: Dead partial load, least: 5 plf, most: 10000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: "partial_loads[].live", for: beams, title: Live partial load, least: 10 plf, most: 10000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: "partial_loads[].snow", for: beams, title: Snow partial load, least: 10 plf, most: 10000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}

- doubt: partial_loads
  title: Length of a partial load
  for: beams
  when: known(partial_loads)
  expect: at_worst(each.end - each.start >= 12 in for each in partial_loads)
  ground: In our judgement a shorter one is inches typed for feet.
  examples:
    - {given: {partial_loads: [{start: 0 in, end: 12 in}]}, is: pass}
    - {given: {partial_loads: [{start: 0 in, end: 11.9 in}]}, is: needs_info}

- doubt: spans
  title: Span
  for: beams
  when: stated(spans)
  expect: at_worst(each.length >= 3 ft for each in spans) and at_worst(each.length <= 60 ft for each in spans)
  ground: In our judgement a shorter span is inches typed for feet, and no log is longer.
  examples:
    - {given: {spans: [{length: 3 ft}, {length: 60 ft}]}, is: pass}
    - {given: {spans: [{length: 35 in}]}, is: needs_info}
    - {given: {spans: [{length: 61 ft}]}, is: needs_info}

- {doubt: overhangs.left, for: beams, title: Left overhang, least: 9 in, most: 20 ft, or_zero: true,
   ground: "In our judgement a shorter overhang is inches typed for feet, and no house has a longer."}
- {doubt: overhangs.right, for: beams, title: Right overhang, least: 9 in, most: 20 ft, or_zero: true,
   ground: "In our judgement a shorter overhang is inches typed for feet, and no house has a longer."}

- {doubt: slope, for: beams, least: 1 deg, most: 65 deg, or_zero: true,
   ground: "In our judgement a smaller figure is a ratio typed as an angle, and no roof is steeper."}

- doubt: span
  for: beams
  least: 18 in if otherwise(use, "floor") == "header" else 3 ft
  most: 60 ft
  ground: In our judgement a shorter span is inches typed for feet, and no log is longer.

- doubt: spacing
  for: beams
  when: use != "header"
  least: max(12 in, 1.25 * otherwise(log.diameter, 0 in))
  most: 40 ft
  ground: In our judgement members are not closer than that, so inches may have been typed for feet.
  examples:
    - {given: {use: floor, log.diameter: 16 in, spacing: 20 in}, is: pass}
    - {given: {use: floor, log.diameter: 16 in, spacing: 19.9 in}, is: needs_info}
    - {given: {use: header, log.diameter: 16 in, spacing: 14 in}, is: not_applicable}

- doubt: spacing
  name: header-spacing
  title: Width that a header carries
  for: beams
  when: use == "header"
  least: 12 in
  most: 40 ft
  ground: In our judgement a smaller figure is inches typed for feet.
  examples:
    - {given: {use: header, spacing: 12 in}, is: pass}
    - {given: {use: header, spacing: 11.9 in}, is: needs_info}
    - {given: {use: floor, spacing: 8 in}, is: not_applicable}

- {doubt: diameter, for: logs, least: 3 in, most: 36 in,
   ground: "In our judgement, from the diameters of 4 in to 28 in that the sources tabulate."}

- reading: residential-loads
  section: consistency
  kind: second-hand
  text: >-
    The least floor and roof loads are from IRC Tables R301.5 and R301.6, as Florida adopted them in 2023.
    They only raise a doubt. Whether the loads suit the building and its site is not checked.
