# A member that is unbroken over three or more walls is bent if they do not settle in a straight line.

- {value: wall_settling, since: 0.5.0, section: "304.3", title: Greatest settling of a wall under it, symbol: Δ_seat, for: beams, unit: in,
   is: max(each.settling for each in seats if has(each.on_wall))}

- value: on_logs
  since: 0.5.0
  section: "304.3"
  title: It comes down with a log wall, and no jack
  for: Seat
  shown: false
  is: not (on_jack or in_own_wall) and (has(on_wall) or (has(on_beam) and any(has(each.on_wall) for each in on_beam.seats)))

- {value: drop, since: 0.5.0, section: "304.3", title: How far it comes down, symbol: Δ, for: Seat, unit: in,
   is: settling if has(on_wall) else on_beam.wall_settling}

- {value: first_logs, since: 0.5.0, section: "304.3", title: Place of its first seat on logs, symbol: x_1, for: beams, unit: in,
   is: min(each.position for each in seats if each.on_logs)}
- {value: last_logs, since: 0.5.0, section: "304.3", title: Place of its last seat on logs, symbol: x_2, for: beams, unit: in,
   is: max(each.position for each in seats if each.on_logs)}

- value: drop_at
  since: 0.5.0
  section: "304.3"
  title: How far the seat at x comes down
  symbol: Δ
  for: beams
  takes: {x: in}
  unit: in
  is: max(each.drop for each in seats if each.position == x)

- value: high_by
  since: 0.5.0
  section: "304.3"
  title: Height that it is left at, above the line between the first and last seats on logs
  symbol: Δ_high
  for: Seat
  unit: in
  is: >-
    beam.drop_at(beam.first_logs) - drop
    + (beam.drop_at(beam.last_logs) - beam.drop_at(beam.first_logs)) * ((position - beam.first_logs) / (beam.last_logs - beam.first_logs))
  examples:
    - given: {position: 10 ft, drop: 1 in,
              beam: {first_logs: 0 ft, last_logs: 40 ft, seats: [{position: 0 ft, drop: 2 in}, {position: 40 ft, drop: 6 in}]}}
      is: 2 in

- value: out_of_line
  since: 0.5.0
  section: "304.3"
  title: How far its seats on logs settle out of line
  symbol: Δ_line
  for: beams
  unit: in
  report: true
  when: known(bears_on) and sum(1 for each in seats if each.on_logs) >= 3
  is: max(abs(each.high_by) for each in seats if each.on_logs)
  typical: {bears_on: [{}]}
  examples:
    - {given: {seats: [{on_logs: true}, {on_logs: true}]}, is: none}
    - {given: {seats: [{on_logs: true, high_by: 0 in}, {on_logs: true, high_by: -2 in}, {on_logs: true, high_by: 0 in}]}, is: 2 in}

- value: settled_loading
  since: 0.5.0
  section: "304.3"
  title: Its loads in this combination, before and after its walls settle
  for: beams
  takes: {case: load_cases}
  is: loading(case) + sum(raised_support(each.number, each.high_by, log.stiffness, upright_inertia) for each in seats if each.on_logs)

- {value: settled_hogging, since: 0.5.0, section: "304.3", title: "Moment with the top in tension, once settled", symbol: M_set⁻, for: beams,
   takes: {case: load_cases}, unit: lb-in, is: "beam_hogging(member, settled_loading(case), left_tip, right_tip)"}
- {value: settled_sagging, since: 0.5.0, section: "304.3", title: "Moment with the bottom in tension, once settled", symbol: M_set, for: beams,
   takes: {case: load_cases}, unit: lb-in, is: "beam_sagging(member, settled_loading(case), left_tip, right_tip)"}

- value: settled_share
  since: 0.5.0
  section: "304.3"
  title: Share of its bending strength that is used, once settled
  symbol: k_set
  for: beams
  takes: {case: load_cases}
  unit: number
  is: max(settled_hogging(case) / allowable_negative(case), settled_sagging(case) / allowable_bending(case)) / log.section_modulus

- exception: engineered-member
  section: "304.3"
  summary: a registered design professional has designed the member
  when: has(engineering.by) and has(engineering.document)
  review: Check that "{engineering.document}", by "{engineering.by}", allows for the settling.

- rule: uneven-walls
  section: "304.3"
  title: Share of its bending strength that is used, once its walls have settled unevenly
  summary: >-
    The structure takes up settling, which bends a member that is unbroken over walls that settle out of line.
    This is plain mechanics.
  for: beams
  when: in_method and has(out_of_line) and out_of_line > 1/64 in
  require: all(settled_share(case) <= 1 for case in load_cases if checked_for(case) == "strength")
  review:
    because: Check its seats, its cuts and the walls for the load that this shifts between them.
  unless: engineered-member
  ask_otherwise: engineers_design
  fix: Splice the member, or put a jack under it.
  remark: Its seats settle {out_of_line} out of line. A splice or a jack would let it follow them.
  readings: uneven-walls
  # The loads give w L² / 8 over the middle support, and each inch adds 3 E I / L², or 7,500 lb-in.
  typical: {spans: [{}], dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf, out_of_line: 1 in,
            bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false}, {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}],
            seats: [{number: 2, high_by: 1 in, on_logs: true}],
            log: {shape: round, diameter: 10 in, section_modulus: 10 in3, stiffness: 1000000 psi, section_inertia: 25 in4, fb: 2000 psi}}
  examples:
    - {given: {}, is: review}
    - {given: {log.fb: 1999 psi}, is: needs_info}
    - {given: {log.fb: 1999 psi, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {out_of_line: 0.016 in}, is: review}
    - {given: {out_of_line: 1/64 in}, is: not_applicable}
