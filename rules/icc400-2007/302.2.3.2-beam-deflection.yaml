- value: live_deflection
  section: 302.2.3.2
  title: Greatest deflection under live or snow load
  symbol: δ_L
  for: beams
  unit: in
  report: true
  when: in_method
  is: max(deflection(case) for case in load_cases if checked_for(case) == "deflection")
  typical: {span: 100 in, dead_line: 5 lb/in, live_line: 10 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4, seasoned: true}}
  examples:
    - {given: {}, is: 0.13021 in}
    - {given: {snow_line: 10 lb/in}, is: 0.19531 in}

- value: creep_factor
  section: 302.2.3.2
  citation: NDS 2018 3.5.2 (second-hand)
  title: Creep factor
  symbol: K_cr
  for: logs
  unit: number
  is: 1.5 if seasoned else 2.0
  readings: creep

- value: total_deflection
  section: 302.2.3.2
  citation: NDS 2018 3.5.2 (second-hand)
  title: Deflection under all load, with creep
  symbol: δ_T
  for: beams
  unit: in
  report: true
  when: in_method
  cases:
    - {when: stated(spans), is: max(each.creep_and_live_deflection + each.deflection(load_cases(name="D")) for each in spans)}
    - {is: log.creep_factor * deflection(load_cases(name="D")) + live_deflection}
  typical: {span: 100 in, dead_line: 5 lb/in, live_line: 10 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4, seasoned: true}}
  examples: [{given: {}, is: 0.22786 in}, {given: {log.seasoned: false}, is: 0.26042 in}]

- value: creep_and_live_deflection
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3, note d (second-hand)
  title: Deflection under live or snow load, with the creep of the dead load
  symbol: δ_CL
  for: beams
  unit: in
  report: true
  when: in_method
  cases:
    - {when: stated(spans), is: max(each.creep_and_live_deflection for each in spans)}
    - {is: (log.creep_factor - 1) * deflection(load_cases(name="D")) + live_deflection}
  typical: {span: 100 in, dead_line: 5 lb/in, live_line: 10 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {stiffness: 1000000 psi, section_inertia: 100 in4, seasoned: true}}
  examples: [{given: {}, is: 0.16276 in}, {given: {log.seasoned: false}, is: 0.19531 in}]

- value: deflection
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest deflection, up or down
  symbol: δ_b
  for: Bay
  takes: {case: load_cases}
  unit: in
  cases:
    - when: beam.is_sloped
      is: beam_deflection(beam.member, beam.loading(case), start, end, beam.log.stiffness, beam.log.section_inertia) / cos(beam.slope) ** 2
    - is: beam_deflection(beam.member, beam.loading(case), start, end, beam.log.stiffness, beam.log.section_inertia)
  examples:
    - given: {start: 0 in, end: 100 in, beam: {slope: 60 deg, dead_line: 5 lb/in, bays: [{length: 100 in, is_overhang: false}],
                                               log: {stiffness: 1000000 psi, section_inertia: 100 in4}}}
      with: {case: D}
      is: 0.52083 in

- value: live_deflection
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest deflection under live or snow load
  symbol: δ_L
  for: Bay
  unit: in
  is: max(deflection(case) for case in load_cases if beam.checked_for(case) == "deflection") if beam.has_bays else beam.live_deflection

- value: creep_and_live_deflection
  since: 0.5.0
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3, note d (second-hand)
  title: Deflection under live or snow load, with the creep of the dead load
  symbol: δ_CL
  for: Bay
  unit: in
  is: (beam.log.creep_factor - 1) * (deflection(load_cases(name="D")) if beam.has_bays else beam.deflection(load_cases(name="D"))) + live_deflection
  examples:
    - given: {start: 0 in, end: 100 in,
              beam: {has_bays: true, bays: [{length: 100 in, is_overhang: false}], dead_line: 5 lb/in, live_line: 10 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
                     log: {stiffness: 1000000 psi, section_inertia: 100 in4, seasoned: true}}}
      is: 0.16276 in

- {value: by_bay, since: 0.5.0, section: 302.2.3.2, title: Its limits are not simply those of its span, for: beams, shown: false,
   is: has_bays or is_sloped}

- value: limit_length
  since: 0.5.0
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Length that its limits are taken on
  symbol: L_limit
  for: Bay
  unit: in
  cases: [{when: is_overhang, is: 2 * length_along, readings: overhang-deflection}, {is: length_along}]
  typical: {length_along: 4 ft}
  examples: [{given: {is_overhang: true}, is: 8 ft}, {given: {is_overhang: false}, is: 4 ft}]

- value: limit_row
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Row of the building code's deflection limits
  for: beams
  is: deflection_limits(construction="floor" if carries_floor else otherwise(ceiling, "none"))

- value: code_limit
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Least span over live load deflection that the building code allows
  symbol: n_code
  for: beams
  unit: number
  is: limit_row.live

- value: designer_limit
  section: 302.2.3.2
  title: The designer's limit
  for: beams
  unit: number
  shown: false
  cases:
    - {when: stated(deflection_limit), is: deflection_limit}
    - {ask: deflection_limit, because: Or state the ceiling.}

- value: live_limit
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Span over the deflection allowed under live or snow load
  symbol: n_L
  for: beams
  unit: number
  cases:
    - when: known(code_limit) and stated(deflection_limit) and deflection_limit < code_limit
      is: code_limit
      overrules: The stated limit of L/{deflection_limit} is laxer than the building code's L/{code_limit}, which is used.
    - {when: stated(deflection_limit), is: "max(deflection_limit, code_limit)"}
    - {when: carries_floor or stated(ceiling), is: code_limit}
    - {is: "max(designer_limit, code_limit)"}
  examples:
    - {given: {use: floor}, is: 360}
    - {given: {use: floor, deflection_limit: 240}, is: 360}
    - {given: {use: floor, deflection_limit: 480}, is: 480}
    - {given: {use: roof, deflection_limit: 120}, is: 180}
    - {given: {use: roof, ceiling: other}, is: 240}
    - {given: {use: roof, ceiling: plaster}, is: 360}
    - {given: {use: header, live_line: 0.5 plf}, is: 360}
    - {given: {use: roof, line_load.live: 300 plf, deflection_limit: 180}, is: 360}
    - {given: {use: header, live_line: 0 plf, point_loads: [{live: 0.5 lb}]}, is: 360}
    - {given: {use: header, live_line: 0 plf, point_loads: [{live: 0 lb}]}, is: unknown}

- value: total_limit
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Span over the deflection allowed under live load and creep
  symbol: n_T
  for: beams
  unit: number
  cases:
    - {when: carries_floor or stated(ceiling), is: limit_row.total}
    - {when: stated(deflection_limit), is: max(row.total for row in deflection_limits if row.live <= live_limit)}
    - {ask: deflection_limit, because: Or state the ceiling.}
  typical: {use: roof, deflection_limit: 120}
  examples:
    - {given: {deflection_limit: 360, ceiling: none}, is: 120}
    - {given: {use: floor}, is: 240}
    - {given: {live_limit: 480}, is: 240}
    - {given: {live_limit: 240}, is: 180}
    - {given: {live_limit: 239}, is: 120}

- rule: live-deflection
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Deflection under live or snow load
  summary: A beam's deflection under live or snow load is within the stated limit, and the building code's.
  for: beams
  schedule: Deflection
  when: in_method
  require: >-
    at_worst(bay.live_deflection <= bay.limit_length / live_limit for bay in bays) if by_bay
    else live_deflection <= span / live_limit
  ask_otherwise: wider_flats
  fix: Use a deeper or stiffer log, a shorter span or a closer spacing.
  typical: {in_method: true, span: 180 in, use: floor}
  examples:
    - {given: {live_deflection: 1/2 in}, is: pass}
    - {given: {live_deflection: 0.501 in}, is: fail}
    - {given: {live_deflection: 1 in, use: roof}, is: needs_info}
    - {given: {live_deflection: 1.001 in, use: roof}, is: fail}
    - {given: {has_bays: true, bays: [{live_deflection: 1/4 in, limit_length: 90 in}]}, is: pass}
    - {given: {has_bays: true, bays: [{live_deflection: 0.251 in, limit_length: 90 in}]}, is: fail}

- rule: total-deflection
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Deflection under live load and creep (IBC Table 1604.3)
  summary: >-
    A beam's deflection under live or snow load, with the creep of its dead load, is within the building code's limit
    for dead plus live load.
  for: beams
  schedule: Deflection
  when: in_method
  require: >-
    at_worst(bay.creep_and_live_deflection <= bay.limit_length / total_limit for bay in bays) if by_bay
    else creep_and_live_deflection <= span / total_limit
  ask_otherwise: wider_flats
  fix: Use a deeper, stiffer or seasoned log, or a shorter span.
  typical: {in_method: true, span: 180 in, use: floor}
  examples:
    - {given: {creep_and_live_deflection: 3/4 in}, is: pass}
    - {given: {creep_and_live_deflection: 0.751 in}, is: fail}
    - {given: {has_bays: true, bays: [{creep_and_live_deflection: 1/4 in, limit_length: 60 in}]}, is: pass}
    - {given: {has_bays: true, bays: [{creep_and_live_deflection: 0.251 in, limit_length: 60 in}]}, is: fail}
