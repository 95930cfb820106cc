# The loads on a member in each combination of tables/load_cases.csv.

- value: checked_for
  since: 0.4.0
  section: 302.2.3.2
  title: What a load combination is checked for
  for: [beams, posts, cuts]
  takes: {case: load_cases}
  # Only a check of strength needs a load duration factor.
  cases:
    - {when: has(case.duration), is: '"strength"'}
    - {is: '"deflection"'}
  examples: [{with: {case: D + L}, is: strength}, {with: {case: L}, is: deflection}]

- value: uniform
  section: 302.2.3.2
  citation: IBC 2018 1605.3.1 (second-hand)
  title: Uniform load in this combination
  symbol: w
  for: beams
  takes: {case: load_cases}
  unit: plf
  is: case.dead * dead_line + case.live * live_line + case.snow * snow_line + case.roof_live * roof_live_line
  typical: {dead_line: 1000 plf, live_line: 400 plf, snow_line: 40 plf, roof_live_line: 20 plf}
  examples:
    - {with: {case: D + 0.75 L + 0.75 S}, is: 1330 plf}
    - {with: {case: Lr}, is: 20 plf}

- value: point_forces
  since: 0.4.0
  section: 302.2.3.2
  title: The point loads in this combination, each at its place
  for: beams
  takes: {case: load_cases}
  when: has_points
  is: forces_at((each.force(case), each.position) for each in point_loads)
