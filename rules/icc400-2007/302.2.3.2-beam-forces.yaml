# The forces in a beam. x runs from the left support.
# The textbook formulas for a simple span under uniform load are here. The span_ functions do the statics of its point
# loads, and the beam_ functions that of any other beam. A finding's working shows their formulas.

- value: left_reaction
  section: 302.2.3.2
  title: Reaction at the left support
  symbol: R_left
  for: beams
  takes: {case: load_cases}
  unit: lb
  when: is_textbook
  cases:
    - {when: not has_points, is: uniform(case) * span / 2}
    - is: span_left_reaction(uniform(case), span, point_forces(case))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D}, is: 500 lb}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D}, is: 1300 lb}

- value: right_reaction
  section: 302.2.3.2
  title: Reaction at the right support
  symbol: R_right
  for: beams
  takes: {case: load_cases}
  unit: lb
  when: is_textbook
  cases:
    - {when: not has_points, is: uniform(case) * span / 2}
    - is: span_right_reaction(uniform(case), span, point_forces(case))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D}, is: 500 lb}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D}, is: 700 lb}

- value: design_shear
  section: 302.2.3.2
  citation: NDS 2018 3.4.3.1 (second-hand)
  title: Shear, leaving out the uniform load within one depth of the support
  symbol: V
  for: beams
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: has_moving_loads, is: "beam_shear(member, loading(case), left_tip, right_tip, 0 in) + factored_end_force(case)"}
    - when: is_sloped
      is: cos(slope) * beam_shear(member, loading(case), left_tip, right_tip, log.section_depth * cos(slope))
    - {when: not is_textbook, is: "beam_shear(member, loading(case), left_tip, right_tip, log.section_depth)"}
    - {when: not has_points, is: "uniform(case) * max(span / 2 - log.section_depth, 0 in)"}
    - is: max(left_reaction(case), right_reaction(case)) - uniform(case) * min(log.section_depth, span / 2)
  readings: peak-shear
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {section_depth: 10 in}}
  examples:
    - {with: {case: D}, is: 400 lb}
    - {given: {span: 10 in}, with: {case: D}, is: 0 lb}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D}, is: 1200 lb}
    - {given: {span: 10 in, point_loads: [{position: 5 in, dead: 100 lb}]}, with: {case: D}, is: 50 lb}
    - given: {has_moving_loads: true, lintels: [{}], bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false}]}
      with: {case: D}
      is: 500 lb

- value: shear_before
  section: 302.2.3.2
  title: Shear just left of x
  symbol: V_left
  for: beams
  takes: {case: load_cases, x: in}
  unit: lb
  when: is_textbook
  is: span_shear_before(left_reaction(case), uniform(case), x, point_forces(case))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D, x: 20 in}, is: 300 lb}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D, x: 20 in}, is: 1100 lb}

- value: shear_after
  section: 302.2.3.2
  title: Shear just right of x
  symbol: V_right
  for: beams
  takes: {case: load_cases, x: in}
  unit: lb
  when: is_textbook
  is: span_shear_after(left_reaction(case), uniform(case), x, point_forces(case))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D, x: 20 in}, is: 300 lb}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D, x: 20 in}, is: 100 lb}

- value: zero_shear
  section: 302.2.3.2
  title: Where the moment is greatest
  symbol: x_0
  for: beams
  takes: {case: load_cases}
  unit: in
  when: is_textbook
  cases:
    - {when: not has_points, is: span / 2}
    - is: span_zero_shear(span, uniform(case), point_forces(case))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D}, is: 50 in}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D}, is: 30 in}
    - {given: {point_loads: [{position: 80 in, dead: 1000 lb}]}, with: {case: D}, is: 70 in}
    - {given: {point_loads: [{position: 45 in, dead: 1000 lb}]}, with: {case: D}, is: 45 in}

- value: moment_at
  section: 302.2.3.2
  title: Moment at x
  symbol: M_x
  for: beams
  takes: {case: load_cases, x: in}
  unit: lb-in
  when: is_textbook
  cases:
    - {when: not has_points, is: uniform(case) * x * (span - x) / 2}
    - is: span_moment_at(uniform(case), x, span, point_forces(case))
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D, x: 20 in}, is: 8000 lb-in}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D, x: 20 in}, is: 24000 lb-in}

- value: moment
  section: 302.2.3.2
  title: Greatest moment
  symbol: M
  for: beams
  takes: {case: load_cases}
  unit: lb-in
  cases:
    - {when: not is_textbook, is: "beam_sagging(member, loading(case), left_tip, right_tip)"}
    - {when: not has_points, is: uniform(case) * span ** 2 / 8}
    - {is: "moment_at(case, zero_shear(case))"}
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {with: {case: D}, is: 12500 lb-in}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D}, is: 24500 lb-in}
    # With live load on one span, its end reaction is 375 + 875 lb, and M = R² / 2w.
    - given: {spans: [{}], live_line: 20 lb/in,
              bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false},
                     {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}]}
      with: {case: D + L}
      is: 26042 lb-in

- value: deflection_at
  section: 302.2.3.2
  title: Deflection at x
  symbol: δ_x
  for: beams
  takes: {case: load_cases, x: in}
  unit: in
  when: is_textbook
  is: span_deflection_at(uniform(case), x, span, point_forces(case), log.stiffness, log.section_inertia)
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4}}
  examples: [{given: {point_loads: [{position: 20 in, dead: 1000 lb}]}, with: {case: D, x: 50 in}, is: 0.24854 in}]

- value: lowest_point
  section: 302.2.3.2
  title: Where the deflection is greatest
  symbol: x_δ
  for: beams
  takes: {case: load_cases}
  unit: in
  when: is_textbook
  is: span_lowest_point(span, uniform(case), point_forces(case), log.stiffness, log.section_inertia)
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4}}
  examples:
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}], dead_line: 0 plf}, with: {case: D}, is: 43.43 in}

- value: deflection
  section: 302.2.3.2
  title: Greatest deflection
  symbol: δ
  for: beams
  takes: {case: load_cases}
  unit: in
  cases:
    - when: is_sloped and is_textbook and not has_points
      is: 5 * uniform(case) * span ** 4 / (384 * log.stiffness * log.section_inertia * cos(slope) ** 2)
    - {when: is_sloped or not is_textbook, is: max(each.deflection(case) for each in bays if not each.is_overhang)}
    - {when: not has_points, is: 5 * uniform(case) * span ** 4 / (384 * log.stiffness * log.section_inertia)}
    - {is: "deflection_at(case, lowest_point(case))"}
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4}}
  examples:
    - {with: {case: D}, is: 0.13021 in}
    - {given: {point_loads: [{position: 20 in, dead: 1000 lb}], dead_line: 0 plf}, with: {case: D}, is: 0.12068 in}
    - {given: {slope: 60 deg}, with: {case: D}, is: 1.0417 in}
