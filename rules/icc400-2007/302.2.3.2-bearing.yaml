# What happens at each support: crushing of the member, of what it rests on, and under a jack's plate.

- value: reaction
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest reaction in this combination
  symbol: R
  for: Seat
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: has(post), is: post.axial_load(case)}
    - {when: beam.is_textbook, is: beam.right_reaction(case) if is_last else beam.left_reaction(case)}
    - {when: beam.has_moving_loads, is: "beam_greatest_reaction(beam.member, beam.loading(case), number) + beam.factored_end_force(case)"}
    - {is: "beam_greatest_reaction(beam.member, beam.loading(case), number)"}

- value: is_inner
  since: 0.5.0
  section: 302.2.3.2
  title: It lies between two spans
  for: Seat
  shown: false
  is: number >= 2 and not is_last
  examples: [{given: {number: 1, is_last: false}, is: false}, {given: {number: 2, is_last: false}, is: true}]

- value: inner_wood
  since: 0.5.0
  section: 302.2.3.2
  title: Width of wood at an inner support
  symbol: b_w
  for: Seat
  unit: in
  cases:
    - when: known(beam.cuts) and any(each.covers(position) and has(each.seat_flat) for each in beam.cuts)
      is: min(each.seat_flat for each in beam.cuts if each.covers(position) and has(each.seat_flat))
    - {is: beam.log.member_width}
  typical: {position: 10 ft, beam.log.member_width: 12 in}
  examples:
    - {given: {beam.cuts: [{start: 118 in, end: 122 in, seat_flat: 4 in}, {start: 0 in, end: 4 in, seat_flat: 3 in}]}, is: 4 in}
    - {given: {beam.cuts: none}, is: 12 in}

- value: greatest_width
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest width of the log
  symbol: b_max
  for: logs
  unit: in
  cases:
    - {when: is_round, is: diameter}
    - {when: stated(width), is: width}
    - is: max(1.25 * thickness, otherwise(inscribed.width, 0 in))
      assumes: A log with no stated width is at most 25% wider than its average thickness.
  examples:
    - {given: {shape: d-log, thickness: 8 in}, is: 10 in}
    - {given: {shape: d-log, thickness: 1/2 in}, is: 0.625 in}

- {value: support_width, since: 0.5.0, section: 302.2.3.2, title: Width of the wall or beam beneath, for: Seat, unit: in,
   when: (has(on_wall) or has(on_beam)) and not in_own_wall, is: on_wall.log.greatest_width if has(on_wall) else on_beam.log.greatest_width}

- {value: stated_length, since: 0.5.0, section: 302.2.3.2, title: Stated length of the seat, symbol: l_b, for: Seat, unit: in,
   is: "otherwise(beam.inner_bearing_length, beam.bearing_length) if is_inner else beam.bearing_length"}

# The test is in a filter, which the working leaves out.
- value: is_cut_short
  since: 0.5.0
  section: 302.2.3.2
  title: Its stated seat is longer than its support is wide
  for: Seat
  shown: false
  is: known(beam.seats) and any(true for each in beam.seats if each.number == number and otherwise(stated_length > support_width, false))
  typical: {number: 1, beam.seats: [{number: 1}], support_width: 8 in}
  examples: [{given: {stated_length: 8 in}, is: false}, {given: {stated_length: 8.1 in}, is: true}]

- value: seat_length
  since: 0.5.0
  section: 302.2.3.2
  title: Length that bears
  symbol: l_b
  for: Seat
  unit: in
  cases:
    - when: is_cut_short
      is: support_width
      overrules: Seat {name} is stated as {stated_length} long, but what it crosses is at most {support_width} wide.
    - {is: stated_length}

- value: seat_area
  since: 0.5.0
  section: 302.2.3.2
  title: Area that bears
  symbol: A_b
  for: Seat
  unit: in2
  cases:
    - {when: has(post), is: foot_area}
    - {when: is_inner, is: "seat_length * min(beam.bearing_width, inner_wood)"}
    - {is: seat_length * (beam.right_seat if is_last else beam.left_seat)}
  typical: {post: none, is_inner: false, is_last: false, inner_wood: 3 in,
            beam: {bearing_length: 4 in, bearing_width: 5 in, left_seat: 5 in, right_seat: 2 in}}
  examples:
    - {given: {}, is: 20 in2}
    - {given: {is_last: true}, is: 8 in2}
    - {given: {is_inner: true}, is: 12 in2}
    - {given: {is_inner: true, beam.inner_bearing_length: 10 in}, is: 30 in2}

- value: bearing
  since: 0.5.0
  section: 302.2.3.2
  citation: NDS 2018 3.10.2 (second-hand)
  title: Bearing stress
  symbol: f_c⊥,s
  for: Seat
  takes: {case: load_cases}
  unit: psi
  is: reaction(case) / seat_area

- value: greatest_bearing
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest bearing stress
  symbol: f_c⊥,max
  for: Seat
  unit: psi
  is: max(bearing(case) for case in load_cases if checked_for(case) == "strength")
  examples: [{given: {post: {dead_load: 10 lb, live_load: 20 lb, snow_load: 0 lb}, seat_area: 10 in2}, is: 3 psi}]

- value: has_plate
  since: 0.5.0
  section: 302.2.3.2
  title: The size of its jack's plate is given
  for: posts
  shown: false
  is: known(settling_device.plate_width) or known(settling_device.plate_length)

- value: plate_side
  since: 0.5.0
  section: 302.2.3.2
  title: Length of the plate
  symbol: l_plate
  for: posts
  unit: in
  is: otherwise(settling_device.plate_length, settling_device.plate_width)

- value: plate_on
  since: 0.5.0
  section: 302.2.3.2
  title: Area of the plate that bears on wood of this width, turned the worse way
  symbol: A_on
  for: posts
  takes: {wood: in}
  unit: in2
  is: min(settling_device.plate_width, plate_side) * min(max(settling_device.plate_width, plate_side), wood)
  examples: [{given: {settling_device: {plate_width: 4 in, plate_length: 10 in}}, with: {wood: 6 in}, is: 24 in2}]

- value: plate_on_post
  since: 0.5.0
  section: 302.2.3.2
  title: Area of the plate that bears on the post
  symbol: A_plate
  for: posts
  unit: in2
  is: min(plate_on(min(log.section_width, log.section_depth)), log.section_area)

- rule: jack-plate
  section: 302.2.3.2
  citation: NDS 2018 3.10.1 (second-hand)
  title: Bearing of a post on its jack's plate
  summary: The end grain of a post carries its load over the area of its jack's plate.
  for: posts
  schedule: Bearing
  when: in_method and has_plate
  require: >-
    all(axial_load(case) / plate_on_post <= log.compression_strength * case.duration
        for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Use a larger plate.
  readings: bearing-on-supports
  typical: {dead_load: 0 lb, snow_load: 0 lb, settling_device.plate_width: 4 in,
            log: {shape: round, diameter: 10 in, compression_strength: 500 psi}}
  examples:
    - {given: {live_load: 8000 lb}, is: pass}
    - {given: {live_load: 8001 lb}, is: fail}
    - {given: {settling_device: none}, is: not_applicable}

- default: settling_device.plate_width
  for: posts
  section: 302.2.3.2
  when: in_method and known(settling_device) and not has_plate
  assumes: A jack's plate covers the whole end of its post.
- {default: settling_device.at_top, for: posts, section: 302.2.3.2, when: has_plate, assumes: A jack is at the foot of its post.}

- value: end_area
  since: 0.5.0
  section: 302.2.3.2
  title: Area of its top, or its foot, that bears on wood of this width
  symbol: A_end
  for: posts
  takes: {end: text, wood: in}
  unit: in2
  cases:
    - {when: 'has_plate and (end == "top" if otherwise(settling_device.at_top, false) else end == "foot")', is: plate_on(wood)}
    - {is: "log.section_area * min(wood / max(log.section_width, log.section_depth), 1)"}
  typical: {log: {shape: rectangular, width: 8 in, height: 8 in}, settling_device.plate_width: 4 in}
  examples:
    - {with: {end: foot, wood: 6 in}, is: 16 in2}
    - {with: {end: top, wood: 6 in}, is: 48 in2}
    - {with: {end: top, wood: 10 in}, is: 64 in2}
    - {given: {settling_device.at_top: true}, with: {end: top, wood: 6 in}, is: 16 in2}

- value: foot_area
  since: 0.5.0
  section: 302.2.3.2
  title: Area of the post that bears
  symbol: A_end
  for: Seat
  unit: in2
  is: post.end_area("foot", on_wall.log.member_width if has(on_wall) else on_beam.log.member_width)

- {value: top_area, since: 0.5.0, section: 302.2.3.2, title: Area of the post that bears, symbol: A_end, for: Seat, unit: in2,
   is: 'on_post.end_area("top", beam.log.member_width)'}

- value: shares_top
  since: 0.5.0
  section: 302.2.3.2
  title: Several beams meet on it
  for: posts
  shown: false
  is: sum(each.copies for each in carried if has(each.beam) and each.leads_row) > 1
  examples:
    - {given: {carried: [{beam: {}, leads_row: true, copies: 1}]}, is: false}
    - {given: {carried: [{beam: {}, leads_row: true, copies: 1.01}]}, is: true}

- {value: from_beams, since: 0.5.0, section: 302.2.3.2, title: Load of all the beams on it, symbol: P_beams, for: posts,
   takes: {kind: text}, unit: lb, is: sum(each.force(kind) for each in carried if has(each.beam) and each.leads_row)}

- value: beams_load
  since: 0.5.0
  section: 302.2.3.2
  title: Load of all the beams on it, in this combination
  symbol: P_beams
  for: posts
  takes: {case: load_cases}
  unit: lb
  is: sum(building.factor(case, kind.name) * from_beams(kind.name) for kind in load_kinds if building.acts(case, kind.name, has_unsplit))

- value: on_post_stress
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest bearing stress over the top of the post
  symbol: f_c⊥,p
  for: Seat
  unit: psi
  cases:
    - when: on_post.shares_top
      is: max(on_post.beams_load(case) for case in load_cases if checked_for(case) == "strength") / top_area
    - {is: max(reaction(case) for case in load_cases if checked_for(case) == "strength") / top_area}
  typical: {top_area: 10 in2, post: {dead_load: 10 lb, live_load: 20 lb, snow_load: 0 lb}}
  examples:
    - {given: {on_post.shares_top: false}, is: 3 psi}
    - given: {on_post: {shares_top: true, has_unsplit: false,
                        carried: [{beam: {}, leads_row: true, member_count: 2, support_count: 1, post: {dead_load: 10 lb, live_load: 20 lb, snow_load: 0 lb}}]}}
      is: 6 psi

- rule: bearing-on-post
  section: 302.2.3.2
  citation: NDS 2018 3.10.2 (second-hand)
  title: Bearing stress over a post
  summary: Whatever seat is stated, a beam bears on no more than the top of its post, or the plate of a jack there.
  for: beams
  schedule: Bearing
  when: in_method and known(bears_on) and any(has(each.on_post) for each in seats)
  require: at_worst(each.on_post_stress <= log.fc_perp * log.condition_factor for each in seats if has(each.on_post))
  ask_otherwise: wider_flats
  fix: Use a larger post, or a larger plate on its jack.
  readings: bearing-on-supports
  typical: {bears_on: [{}], log.fc_perp: 400 psi}
  examples:
    - {given: {seats: [{on_post: {}, on_post_stress: 400 psi}, {on_post: none}]}, is: pass}
    - {given: {seats: [{on_post: {}, on_post_stress: 401 psi}]}, is: fail}
    - {given: {seats: [{on_post: none}]}, is: not_applicable}

- rule: bearing-of-members
  section: 302.2.3.2
  citation: NDS 2018 3.10.2 (second-hand)
  title: Bearing stress under a member
  summary: A wall or beam carries each member that rests on it within its own design value perpendicular to grain.
  for: [walls, beams]
  schedule: Bearing
  when: carries_members and any(each.is_calculated for each in carried) and (log.is_log or known(log.fc_perp))
  require: at_worst(each.greatest_bearing <= log.fc_perp * log.condition_factor for each in carried if each.is_calculated)
  ask_otherwise: wider_flats
  fix: Make the seat longer or wider, or put a plate under the member.
  readings: bearing-on-supports
  typical: {log.fc_perp: 400 psi}
  examples:
    - {given: {carried: [{is_calculated: true, greatest_bearing: 400 psi}]}, is: pass}
    - {given: {carried: [{is_calculated: true, greatest_bearing: 401 psi}]}, is: fail}
    - {given: {carried: [{is_calculated: false}]}, is: not_applicable}

- rule: header-on-wall
  section: 302.2.3.2
  citation: NDS 2018 3.10.2 (second-hand)
  title: Bearing stress on the wall logs under a header
  summary: The logs at a jamb carry the header's reaction within their own design value perpendicular to grain.
  for: beams
  schedule: Bearing
  when: spans_opening and has_statics and any(each.in_own_wall for each in seats)
  require: at_worst(each.greatest_bearing <= each.on_wall.log.fc_perp * each.on_wall.log.condition_factor for each in seats if each.in_own_wall)
  ask_otherwise: wider_flats
  fix: Make the seat longer, or put a post under the header.
  readings: bearing-on-supports
  typical: {openings: [{}], has_statics: true, seats: {in_own_wall: true, on_wall.log.fc_perp: 350 psi}}
  examples:
    - {given: {seats.greatest_bearing: 350 psi}, is: pass}
    - {given: {seats.greatest_bearing: 351 psi}, is: fail}
    - {given: {openings: none}, is: not_applicable}
