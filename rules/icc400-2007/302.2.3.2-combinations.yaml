# The loads on a member in each combination of tables/load_cases.csv.

- value: checked_for
  since: 0.4.0
  section: 302.2.3.2
  title: What a load combination is checked for
  for: [beams, posts, cuts, Seat, Lintel]
  takes: {case: load_cases}
  # Only a check of strength needs a load duration factor.
  cases:
    - {when: has(case.duration), is: '"strength"'}
    - {is: '"deflection"'}
  examples: [{with: {case: D + L}, is: strength}, {with: {case: L}, is: deflection}]

- value: has_headers
  since: 0.5.0
  section: 302.2.3.2
  title: Some opening has a header that rests on something other than its wall
  for: building
  shown: false
  is: otherwise(any(each.spans_opening and any(not seat.in_own_wall for seat in each.seats) for each in beams), false)

- {value: has_unsplit, since: 0.5.0, section: 302.2.3.2, title: A wall's stated load may reach it, for: beams, shown: false,
   is: spans_opening or (carries_members and building.has_headers)}
- {value: has_unsplit, since: 0.5.0, section: 302.2.3.2, title: A wall's stated load may reach it, for: posts, shown: false,
   is: carries_members and building.has_headers}
- {value: has_unsplit, since: 0.5.0, section: 302.2.3.2, title: A wall's stated load may reach it, for: Lintel, shown: false,
   is: "true"}

- value: factor
  since: 0.5.0
  section: 302.2.3.2
  citation: IBC 2018 1605.3.1 (second-hand)
  title: Factor on one kind of load in this combination
  for: building
  takes: {case: load_cases, kind: text}
  unit: number
  cases:
    - {when: kind == "dead", is: case.dead}
    - {when: kind == "live", is: case.live}
    - {when: kind == "snow", is: case.snow}
    - {when: kind == "roof live", is: case.roof_live}
    - {when: not is_zero(case.live + case.snow + case.roof_live), is: 1, readings: unsplit-loads}
    - {is: 0}
  examples:
    - {with: {case: D + 0.75 L + 0.75 S, kind: live}, is: 0.75}
    - {with: {case: D + S, kind: snow}, is: 1}
    - {with: {case: D + S, kind: roof live}, is: 0}
    - {with: {case: 0.75 L + 0.75 S, kind: unsplit}, is: 1}
    - {with: {case: D, kind: unsplit}, is: 0}

- value: acts
  since: 0.5.0
  section: 302.2.3.2
  title: The kind of load is part of this combination, on something that may or may not take unsplit load
  for: building
  takes: {case: load_cases, kind: text, unsplit: flag}
  shown: false
  is: (unsplit or kind != "unsplit") and not is_zero(factor(case, kind))

- value: uniform
  section: 302.2.3.2
  citation: IBC 2018 1605.3.1 (second-hand)
  title: Uniform load in this combination
  symbol: w
  for: beams
  takes: {case: load_cases}
  unit: plf
  cases:
    - when: is_sloped or carries_members or spans_opening
      is: sum(building.factor(case, kind.name) * uniform_of(kind.name) for kind in load_kinds if building.acts(case, kind.name, has_unsplit))
    - is: case.dead * dead_line + case.live * live_line + case.snow * snow_line + case.roof_live * roof_live_line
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
