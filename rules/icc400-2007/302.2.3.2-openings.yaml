# The courses of wall log that span an opening with no header. They share its load equally, each as a simple span.

- value: course_side
  since: 0.5.0
  section: 302.2.3.4
  title: Side of the square inscribed in the log
  symbol: b_sq
  for: logs
  unit: in
  is: diameter / sqrt(2)
  examples: [{given: {diameter: 10 in}, is: 7.071 in}]

- value: has_deep_cope
  since: 0.6.0
  section: 302.2.3.4
  title: The log is round, and its cope rises into the inscribed square
  for: logs
  shown: false
  is: has_cope and is_round and cope_cuts_square

- value: course_width
  since: 0.6.0
  section: 302.2.3.4
  title: Width of the rectangle in a round course
  symbol: b_c
  for: logs
  unit: in
  cases:
    - {when: not has_deep_cope, is: course_side}
    - {when: has_rectangle, is: inscribed_width}
    - {is: inscribed.width}

- value: course_depth
  since: 0.6.0
  section: 302.2.3.4
  title: Depth of the rectangle in a round course
  symbol: h_c
  for: logs
  unit: in
  cases:
    - {when: not has_deep_cope, is: "min(course_side, member_depth)"}
    - {when: has_rectangle, is: inscribed_height}
    - {is: inscribed.height}
  typical: {shape: round, diameter: 12 in, cope.air_space: 0 in}
  examples: [{given: {stack_height: 7 in}, is: 5 in}, {given: {stack_height: 11 in}, is: 8.485 in}]

- value: course_area
  since: 0.5.0
  section: 302.2.3.4
  title: Area of one course
  symbol: A_c
  for: logs
  unit: in2
  is: section_area if as_rectangle else course_width * course_depth

- value: course_modulus
  since: 0.5.0
  section: 302.2.3.4
  title: Section modulus of one course
  symbol: S_c
  for: logs
  unit: in3
  is: section_modulus if as_rectangle else course_width * course_depth ** 2 / 6
  examples: [{given: {as_rectangle: false, course_side: 8 in, member_depth: 6 in}, is: 48 in3}]

- value: course_inertia
  since: 0.5.0
  section: 302.2.3.4
  title: Moment of inertia of one course
  symbol: I_c
  for: logs
  unit: in4
  is: section_inertia if as_rectangle else course_width * course_depth ** 3 / 12
  examples: [{given: {as_rectangle: false, course_side: 8 in, member_depth: 6 in}, is: 144 in4}]

- value: has_points
  since: 0.5.0
  section: 302.2.3.2
  title: A member lands over it at a known place
  for: Lintel
  shown: false
  is: has_landings and any(each.is_placed for each in landings)

- value: uniform
  since: 0.5.0
  section: 302.2.3.2
  citation: IBC 2018 1605.3.1 (second-hand)
  title: Uniform load in this combination
  symbol: w_o
  for: Lintel
  takes: {case: load_cases}
  unit: plf
  cases:
    - {when: has_landings or wall.under_strip, is: "sum(building.factor(case, kind.name) * uniform_of(kind.name) for kind in load_kinds if building.acts(case, kind.name, has_unsplit))"}
    - {is: 'case.dead * logs_over + building.factor(case, "unsplit") * stated_surplus'}

- value: point_load_at
  since: 0.5.0
  section: 302.2.3.2
  title: Load of a member in this combination
  symbol: P_mo
  for: Lintel
  takes: {landing: Landing, case: load_cases}
  unit: lb
  is: sum(building.factor(case, kind.name) * landing.force(kind.name) for kind in load_kinds if building.acts(case, kind.name, has_unsplit))

- value: point_forces
  since: 0.5.0
  section: 302.2.3.2
  title: The loads of the members over it, each at its place
  for: Lintel
  takes: {case: load_cases}
  is: forces_at((point_load_at(each, case), each.position) for each in landings if each.is_counted)

- value: moment
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest moment over the opening
  symbol: M_o
  for: Lintel
  takes: {case: load_cases}
  unit: lb-in
  cases:
    - {when: not has_points, is: uniform(case) * span ** 2 / 8}
    - is: span_moment_at(uniform(case), span_zero_shear(span, uniform(case), point_forces(case)), span, point_forces(case))
  examples: [{given: {span: 100 in, logs_over: 10 lb/in, wall.stated_surplus: 0 plf}, with: {case: D}, is: 12500 lb-in}]

- value: end_reaction
  since: 0.5.0
  section: 302.2.3.2
  title: Greater reaction at a jamb
  symbol: R_o,j
  for: Lintel
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: not has_points, is: uniform(case) * span / 2}
    - is: max(span_left_reaction(uniform(case), span, point_forces(case)), span_right_reaction(uniform(case), span, point_forces(case)))

- value: shear
  since: 0.5.0
  section: 302.2.3.2
  title: Shear at a jamb
  symbol: V_o
  for: Lintel
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: has_moving_loads, is: end_reaction(case) + factored_end_force(case)}
    - {is: "end_reaction(case) - uniform(case) * min(wall.log.section_depth, span / 2)", readings: peak-shear}
  typical: {span: 100 in, logs_over: 10 lb/in, wall: {stated_surplus: 0 plf, log.section_depth: 10 in}}
  examples: [{with: {case: D}, is: 400 lb}, {given: {span: 10 in}, with: {case: D}, is: 0 lb}]

- value: deflection
  since: 0.5.0
  section: 302.2.3.2
  title: Deflection of one course under all of the load
  symbol: δ_1
  for: Lintel
  takes: {case: load_cases}
  unit: in
  cases:
    - {when: not has_points, is: 5 * uniform(case) * span ** 4 / (384 * wall.log.stiffness * wall.log.course_inertia)}
    - is: span_deflection_at(uniform(case), lowest_point(case), span, point_forces(case), wall.log.stiffness, wall.log.course_inertia)
  typical: {span: 100 in, logs_over: 10 lb/in, wall: {stated_surplus: 0 plf, log: {stiffness: 1000000 psi, course_inertia: 100 in4}}}
  examples: [{with: {case: D}, is: 0.13021 in}]

- {value: lowest_point, since: 0.5.0, section: 302.2.3.2, title: Where the deflection is greatest, symbol: x_δ, for: Lintel,
   takes: {case: load_cases}, unit: in,
   is: "span_lowest_point(span, uniform(case), point_forces(case), wall.log.stiffness, wall.log.course_inertia)"}

- value: for_bending
  since: 0.5.0
  section: 302.2.3.2
  title: Courses needed for bending
  symbol: N_b
  for: Lintel
  takes: {case: load_cases}
  unit: number
  is: moment(case) / (wall.log.fb * wall.log.size_factor * wall.log.condition_factor * case.duration * wall.log.course_modulus)

- value: for_shear
  since: 0.5.0
  section: 302.2.3.2
  title: Courses needed for shear
  symbol: N_v
  for: Lintel
  takes: {case: load_cases}
  unit: number
  is: 3 * shear(case) / (2 * wall.log.fv * wall.log.condition_factor * case.duration * wall.log.course_area)
  examples:
    - given: {span: 100 in, logs_over: 10 lb/in, wall: {stated_surplus: 0 plf, log: {section_depth: 10 in, fv: 100 psi, course_area: 4 in2}}}
      with: {case: D + L}
      is: 1.5

- value: live_deflection
  since: 0.5.0
  section: 302.2.3.2
  title: Deflection of one course under all of the live or snow load
  symbol: δ_L1
  for: Lintel
  unit: in
  is: max(deflection(case) for case in load_cases if checked_for(case) == "deflection")

- {value: creep_and_live_deflection, since: 0.5.0, section: 302.2.3.2, title: "Deflection of one course, with creep", symbol: δ_CL1,
   for: Lintel, unit: in, is: live_deflection + (wall.log.creep_factor - 1) * deflection(load_cases(name="D"))}

- {value: limit_row, since: 0.5.0, section: 302.2.3.2, title: Row of the building code's deflection limits, for: Lintel,
   is: deflection_limits(construction="floor")}

- value: for_deflection
  since: 0.5.0
  section: 302.2.3.2
  citation: IBC 2018 Table 1604.3 (second-hand)
  title: Courses needed for a floor's limits on deflection
  symbol: N_δ
  for: Lintel
  unit: number
  is: max(live_deflection * limit_row.live, creep_and_live_deflection * limit_row.total) / span
  typical: {span: 100 in, logs_over: 10 lb/in,
            wall: {stated_surplus: 10 lb/in, log: {stiffness: 1000000 psi, course_inertia: 100 in4, creep_factor: 2}}}
  examples: [{given: {}, is: 0.625}, {given: {logs_over: 0 plf}, is: 0.46875}]

- value: courses_needed
  since: 0.5.0
  section: 302.2.3.2
  title: Courses needed
  symbol: N
  for: Lintel
  unit: number
  is: max(max(max(for_bending(case), for_shear(case)) for case in load_cases if checked_for(case) == "strength"), for_deflection)
  examples:
    - given: {span: 100 in, logs_over: 1 lb/in, for_deflection: 0, wall: {stated_surplus: 9 lb/in,
              log: {section_depth: 10 in, fv: 100 psi, course_area: 4 in2, fb: 1250 psi, size_factor: 1, course_modulus: 5 in3}}}
      is: 2

- value: lost_to_gable
  since: 0.5.0
  section: 302.2.3.2
  title: How far a gable is below its peak at the opening's outer jamb
  symbol: H_lost
  for: Lintel
  unit: in
  cases:
    - {when: not wall.is_gable, is: 0 in}
    - when: known(opening.position + wall.length)
      is: wall.height - min(wall.height_at(opening.position - span / 2), wall.height_at(opening.position + span / 2))
    - {is: wall.height - wall.eave_height, assumes: An opening in a log gable with no stated position is at the low end of the gable.}
  typical: {span: 4 ft, wall: {length: 20 ft, height: 20 ft, eave_height: 10 ft}}
  examples:
    - {given: {opening.position: 9 ft}, is: 3 ft}
    - {given: {opening.position: 11 ft}, is: 3 ft}
    - {given: {opening: {}}, is: 10 ft}
    - {given: {wall.eave_height: null}, is: 0 ft}

- value: under_floor
  since: 0.6.0
  section: 302.2.3.2
  title: A floor's member may land over it, part way up its wall
  for: Lintel
  shown: false
  cases:
    - {when: not has_landings, is: "false"}
    - {when: not (wall.rises_past_floor and any(each.is_direct and not each.seat.is_high for each in landings)), is: "false"}
    - {is: opening.sill_height < stack.height - wall.height + wall.floor_level}
  typical: {landings: [{is_direct: true, seat.is_high: false}], stack.height: 20 ft, wall: {height: 20 ft, eave_height: 9 ft}}
  examples:
    - {given: {opening.sill_height: 8.9 ft}, is: true}
    - {given: {opening.sill_height: 9 ft}, is: false}
    - {given: {opening.sill_height: 0 ft, landings: [{is_direct: true, seat.is_high: true}]}, is: false}

- value: whole_courses
  since: 0.5.0
  section: 302.2.3.2
  title: Whole courses over the opening
  symbol: N_whole
  for: Lintel
  unit: number
  cases:
    - when: under_floor
      is: max(floor(min(stack.height - wall.height + wall.floor_level - opening.sill_height - opening.height, wall.floor_level) / wall.course_height), 0)
      readings: courses-under-floor
    - when: wall.is_gable
      is: max(floor((min(stack.height - opening.sill_height - opening.height, wall.height) - lost_to_gable) / wall.course_height), 0)
    - {is: "max(floor(min(stack.height - opening.sill_height - opening.height, wall.height) / wall.course_height), 0)"}
  typical: {stack.height: 9 ft, wall: {height: 9 ft, course_height: 8 in}, opening: {sill_height: 0 in, height: 7 ft}}
  examples:
    - {given: {}, is: 3}
    - {given: {opening.height: 85 in}, is: 2}
    - {given: {opening.height: 10 ft}, is: 0}
    - {given: {wall.eave_height: 8 ft}, is: 1}
    - {given: {wall.eave_height: 6 ft}, is: 0}
    - {given: {under_floor: true, wall.floor_height: 100 in}, is: 2}
    - {given: {under_floor: true, wall.floor_height: 6 ft}, is: 0}

- value: courses_counted
  since: 0.5.0
  section: 302.2.3.2
  title: Courses that share the load
  symbol: N_whole
  for: Lintel
  unit: number
  cases:
    - when: not known(whole_courses) and courses_needed <= 1 and not otherwise(wall_over < wall.course_height, false)
      is: 1
      assumes: At least one uncut course of logs runs over an opening whose position in the wall is not given.
    - {is: whole_courses}
  typical: {wall_over: 8 in, wall.course_height: 8 in, opening: {}}
  examples:
    - {given: {courses_needed: 1}, is: 1}
    - {given: {courses_needed: 1.01}, is: unknown}
    - {given: {courses_needed: 1, wall_over: 7.9 in}, is: unknown}
    - {given: {courses_needed: 3, whole_courses: 3}, is: 3}

- value: is_loaded
  since: 0.5.0
  section: 302.2.3.2
  title: Its wall carries a floor, a roof or another wall
  for: Lintel
  shown: false
  is: known(wall.walls_on) or has_unknown_load or wall.floor_above + wall.roof_above > 0 plf
  typical: {wall: {floor_above: 0 plf, roof_above: 0 plf}}
  examples: [{given: {}, is: false}, {given: {wall.roof_above: 0.5 plf}, is: true}]

- value: turns_on_position
  since: 0.5.0
  section: 302.2.3.2
  title: The opening's place in its wall could change the result
  for: Lintel
  shown: false
  is: wall.is_gable or (has_landings and any(has(each.seat.at) for each in landings))

- value: other_support
  since: 0.5.0
  section: 302.2.3.2
  title: What could show that the wall is carried, where its courses are not enough
  for: openings
  shown: false
  cases:
    - when: not stated(position) and any(each.turns_on_position for each in lintels)
      ask: position
      because: With no position, the opening is taken at the worst place in its wall. Or give it a header.
    - when: any(otherwise(each.wall.log.has_least_section, false) for each in lintels)
      ask: header
      because: The courses over it are not enough on flats as narrow as their bearing_width. Or give the log's flat_width.
    - ask: header
      because: The courses over it are not enough. Describe a beam to carry the wall, or name an engineer's design.

- exception: engineered-opening
  section: 302.2.3.2
  summary: a registered design professional has designed what spans it
  when: has(engineering.by) and has(engineering.document)
  review: Check "{engineering.document}", by "{engineering.by}".

- rule: courses-over-opening
  section: 302.2.3.2
  title: Courses that its load needs, against the whole courses over it
  summary: >-
    In a wall that carries load, the whole courses over an opening are enough to span it, or it has a header.
    This is plain mechanics, since chapter 4 is not in hand.
  for: openings
  when: not known(header) and any(each.is_loaded for each in lintels)
  require: at_worst(each.courses_needed <= each.courses_counted for each in lintels if each.is_loaded)
  unless: engineered-opening
  ask_otherwise: other_support
  fix: Describe a header, or make the opening narrower.
  readings: courses-over-openings
  typical: {lintels: {is_loaded: true, courses_needed: 3, whole_courses: 3, opening: {}, wall: {}}}
  examples:
    - {given: {}, is: pass}
    - {given: {lintels.courses_needed: 3.01}, is: needs_info}
    - {given: {lintels.courses_needed: 4, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {lintels.is_loaded: false}, is: not_applicable}
    - {given: {header: {}}, is: not_applicable}

- {default: header, for: openings, section: 302.2.3.2, when: any(each.is_loaded for each in lintels),
   assumes: "An opening with no header is spanned by the courses above it, with no joint over it."}
