# Kept only for amendments that were written against earlier releases. No building is checked with these otherwise, and
# `timberlint explain` leaves them out.
#
# An amendment may still read or replace each of them. A value named former_NAME is read in place of NAME when an
# amendment replaces something that it rests on, and that NAME no longer reads. So the replacement keeps its effect.

- value: former_zero_shear
  since: 0.4.0
  section: 302.2.3.2
  title: Where the shear changes sign, and the moment is greatest
  symbol: x_0
  for: beams
  takes: {case: load_cases}
  unit: in
  cases:
    - {when: not has_points, is: span / 2}
    - is: >-
        max(span - right_reaction(case) / uniform(case),
            max(each.position + min(shear_before(case, each.position) / uniform(case), 0 in) for each in point_loads))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D}, is: 50 in}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D}, is: 30 in}
    - {given: {point_loads: [{position: 80 in, dead: 1000 lb}]}, with: {case: D}, is: 70 in}
    - {given: {point_loads: [{position: 45 in, dead: 1000 lb}]}, with: {case: D}, is: 45 in}

- value: former_lowest_point
  since: 0.4.0
  section: 302.2.3.2
  title: Where the deflection is greatest
  symbol: x_δ
  for: beams
  takes: {case: load_cases}
  unit: in
  cases: [{is: "peak_at(deflection_at(case, x) for x in span)"}]
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4}}
  examples:
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}], dead_line: 0 plf}, with: {case: D}, is: 43.43 in}

- value: slice_area
  section: 302.2.4.9
  title: Area between two heights
  symbol: area
  for: logs
  takes: {low: in, high: in}
  unit: in2
  shown: false
  is: section_width * (high - low) if as_rectangle else round_area(diameter, low, high)

- value: slice_moment
  section: 302.2.4.9
  title: First moment of the area between two heights
  symbol: moment
  for: logs
  takes: {low: in, high: in}
  unit: in3
  shown: false
  is: section_width * (high ** 2 - low ** 2) / 2 if as_rectangle else round_moment(diameter, low, high)

- value: slice_inertia
  section: 302.2.4.9
  title: Second moment of the area between two heights
  symbol: inertia
  for: logs
  takes: {low: in, high: in}
  unit: in4
  shown: false
  is: section_width * (high ** 3 - low ** 3) / 3 if as_rectangle else round_inertia(diameter, low, high)

- value: former_net_area
  since: 0.4.0
  section: 302.2.4.9
  title: Net area, of the wood between the first two heights less a hole between the last two
  symbol: A_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in2
  cases:
    - {when: has_slot, is: "max(slice_area(bottom, top) - slice_area(low, high) - kerf_area, 0 in2)"}
    - {is: "max(slice_area(bottom, top) - slice_area(low, high), 0 in2)"}
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 54 in2}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 50 in2}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in2}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in2}

- value: net_centroid
  section: 302.2.4.9
  title: Height of the net section's centroid
  symbol: y_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in
  cases:
    - when: has_slot
      is: >-
        (slice_moment(bottom, top) - slice_moment(low, high) - kerf_area * (top - kerf.depth / 2))
        / net_area(bottom, top, low, high)
    - {is: "(slice_moment(bottom, top) - slice_moment(low, high)) / net_area(bottom, top, low, high)"}
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 6.833 in}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 6.58 in}

- value: former_net_inertia
  since: 0.4.0
  section: 302.2.4.9
  title: Net moment of inertia
  symbol: I_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in4
  cases:
    - {when: "not (net_area(bottom, top, low, high) > 0 in2)", is: 0 in4}
    - when: has_slot
      is: >-
        max(slice_inertia(bottom, top) - slice_inertia(low, high)
            - kerf_area * ((top - kerf.depth / 2) ** 2 + kerf.depth ** 2 / 12)
            - net_area(bottom, top, low, high) * net_centroid(bottom, top, low, high) ** 2, 0 in4)
    - is: >-
        slice_inertia(bottom, top) - slice_inertia(low, high)
        - net_area(bottom, top, low, high) * net_centroid(bottom, top, low, high) ** 2
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 700.5 in4}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in},
       is: 651.85 in4}
    - {given: {kerf: {depth: 3 in, width: 5 in}}, with: {bottom: 0 in, top: 2 in, low: 0 in, high: 0 in}, is: 0 in4}
    - {given: {kerf: {depth: 6 in, width: 1.9 in}}, with: {bottom: 0 in, top: 2 in, low: 0 in, high: 0 in}, is: 0 in4}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in4}

- value: former_net_modulus
  since: 0.4.0
  section: 302.2.4.9
  title: Net section modulus
  symbol: S_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in3
  cases:
    - {when: "not (net_area(bottom, top, low, high) > 0 in2)", is: 0 in3}
    - is: >-
        net_inertia(bottom, top, low, high)
        / max(net_centroid(bottom, top, low, high) - bottom, top - net_centroid(bottom, top, low, high))
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 102.51 in3}
    - {with: {bottom: 2 in, top: 12 in, low: 2 in, high: 2 in}, is: 100 in3}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in3}

# Where an amendment leaves no room to seek the least settling, fallback_NAME takes the place of NAME.

- value: fallback_method
  since: 0.6.0
  section: "304.2"
  title: Settling method that the amendments allow
  for: Settling
  shown: false
  cases:
    - when: stated(given.method) and given.method == "least"
      is: '"prescriptive"'
      assumes: >-
        The least settling cannot be sought under these amendments, so the prescriptive method is taken. To use another,
        name it in settling.method.
    - {is: given.method}
  examples: [{given: {given.method: least}, is: prescriptive}, {given: {given.method: calculated}, is: calculated}]

- {value: fallback_offers_least, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: The least settling can be sought under these rules, is: "false"}
- {value: fallback_seeks_least, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: The wall takes the least settling that is permitted, is: "false"}
- {value: fallback_tries_calculation, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: Total settling is calculated, is: calculates_settling}
- {value: fallback_calculation_gives_less, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: Calculation gives less than the prescriptive method, is: "false"}
- {value: fallback_formula_slumps_less, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: The formula gives less slumping than is prescribed, is: "false"}
- {value: fallback_compacts_by_course, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: Compaction is counted by the course, is: settling.compaction == "per-course",
   examples: [{given: {settling.compaction: per-course}, is: true}]}
- {value: fallback_least_shrinkage_method, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: The method that gives the least shrinkage, is: '"calculated"'}
- {value: fallback_keeps_stated_total, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: The stated total is more than the calculation gives, is: "false"}
- {value: fallback_leaves_courses_out, since: 0.6.0, section: "304.2", for: walls, shown: false,
   title: The least settling does not count courses, is: "false"}
