# The statics of a simple span. x runs from the face of the left support.

- &force
  value: left_reaction
  section: 302.2.3.2
  title: Reaction at the left support
  symbol: R_left
  for: beams
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: not has_points, is: uniform(case) * span / 2}
    - is: uniform(case) * span / 2 + sum(each.force(case) * (span - each.position) / span for each in point_loads)
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {section_depth: 10 in, stiffness: 1000000 psi, section_inertia: 100 in4}}
  examples:
    - {with: &dead {case: D}, is: 500 lb}
    - {given: &pointed {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: *dead, is: 1300 lb}

- <<: *force
  value: right_reaction
  title: Reaction at the right support
  symbol: R_right
  cases:
    - {when: not has_points, is: uniform(case) * span / 2}
    - is: uniform(case) * span / 2 + sum(each.force(case) * each.position / span for each in point_loads)
  examples: [{with: *dead, is: 500 lb}, {given: *pointed, with: *dead, is: 700 lb}]

- <<: *force
  value: design_shear
  title: Shear, leaving out the uniform load within one depth of the support
  symbol: V
  cases:
    - {when: not has_points, is: "uniform(case) * max(span / 2 - log.section_depth, 0 in)"}
    - is: max(left_reaction(case), right_reaction(case)) - uniform(case) * min(log.section_depth, span / 2)
  readings: peak-shear
  examples:
    - {with: *dead, is: 400 lb}
    - {given: {span: 10 in}, with: *dead, is: 0 lb}
    - {given: *pointed, with: *dead, is: 1200 lb}
    - {given: {span: 10 in, point_loads: [{position: 5 in, dead: 100 lb}]}, with: *dead, is: 50 lb}

- <<: *force
  value: shear_before
  title: Shear just left of x
  symbol: V_left
  takes: {case: load_cases, x: in}
  cases:
    - {when: not has_points, is: left_reaction(case) - uniform(case) * x}
    - is: left_reaction(case) - uniform(case) * x - sum(each.force(case) for each in point_loads if each.position < x)
  examples:
    - {with: &at-load {case: D, x: 20 in}, is: 300 lb}
    - {given: *pointed, with: *at-load, is: 1100 lb}

- <<: *force
  value: shear_after
  title: Shear just right of x
  symbol: V_right
  takes: {case: load_cases, x: in}
  cases:
    - {when: not has_points, is: left_reaction(case) - uniform(case) * x}
    - is: left_reaction(case) - uniform(case) * x - sum(each.force(case) for each in point_loads if each.position <= x)
  examples: [{with: *at-load, is: 300 lb}, {given: *pointed, with: *at-load, is: 100 lb}]

- <<: *force
  value: zero_shear
  title: Where the shear changes sign, and the moment is greatest
  symbol: x_0
  unit: in
  cases:
    - {when: not has_points, is: span / 2}
    - is: >-
        max(span - right_reaction(case) / uniform(case),
            max(each.position + min(shear_before(case, each.position) / uniform(case), 0 in) for each in point_loads))
  examples:
    - {with: *dead, is: 50 in}
    - {given: *pointed, with: *dead, is: 30 in}
    - {given: {point_loads: [{position: 80 in, dead: 1000 lb}]}, with: *dead, is: 70 in}
    - {given: {point_loads: [{position: 45 in, dead: 1000 lb}]}, with: *dead, is: 45 in}

- <<: *force
  value: moment_at
  title: Moment at x
  symbol: M
  takes: {case: load_cases, x: in}
  unit: lb-in
  cases:
    - {when: not has_points, is: uniform(case) * x * (span - x) / 2}
    - is: >-
        uniform(case) * x * (span - x) / 2
        + sum(each.force(case) * min(x, each.position) * (span - max(x, each.position)) / span for each in point_loads)
  examples: [{with: *at-load, is: 8000 lb-in}, {given: *pointed, with: *at-load, is: 24000 lb-in}]

- <<: *force
  value: moment
  title: Greatest moment
  symbol: M
  unit: lb-in
  cases:
    - {when: not has_points, is: uniform(case) * span ** 2 / 8}
    - {is: "moment_at(case, zero_shear(case))"}
  examples: [{with: *dead, is: 12500 lb-in}, {given: *pointed, with: *dead, is: 24500 lb-in}]

- <<: *force
  value: deflection_at
  title: Deflection at x
  symbol: δ
  takes: {case: load_cases, x: in}
  unit: in
  cases:
    - is: >-
        (uniform(case) * x * (span ** 3 - 2 * span * x ** 2 + x ** 3) / 24
         + sum(each.force(case) * min(x, each.position) * (span - max(x, each.position))
               * (span ** 2 - min(x, each.position) ** 2 - (span - max(x, each.position)) ** 2) / (6 * span)
               for each in point_loads))
        / (log.stiffness * log.section_inertia)
  examples: [{given: *pointed, with: {case: D, x: 50 in}, is: 0.24854 in}]

- <<: *force
  value: lowest_point
  title: Where the deflection is greatest
  symbol: x_δ
  unit: in
  cases: [{is: "peak_at(deflection_at(case, x) for x in span)"}]
  examples: [{given: {<<: *pointed, dead_line: 0 plf}, with: *dead, is: 43.43 in}]

- <<: *force
  value: deflection
  title: Greatest deflection
  symbol: δ
  unit: in
  cases:
    - {when: not has_points, is: 5 * uniform(case) * span ** 4 / (384 * log.stiffness * log.section_inertia)}
    - {is: "deflection_at(case, lowest_point(case))"}
  examples:
    - {with: *dead, is: 0.13021 in}
    - {given: {<<: *pointed, dead_line: 0 plf}, with: *dead, is: 0.12068 in}
