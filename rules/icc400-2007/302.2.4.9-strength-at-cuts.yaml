- value: weakens_beam
  section: 302.2.4.9
  title: The cut is in a beam that can be calculated
  for: cuts
  shown: false
  is: has(beam) and beam.in_method

- value: tension_notch
  section: 302.2.4.8
  title: It is a notch in the bottom, which is the tension face of a simple span
  for: cuts
  shown: false
  is: kind == "notch" and face == "bottom"

- value: in_tension
  since: 0.5.0
  section: 302.2.4.8
  title: It is a notch in a face that some pattern of load puts in tension
  for: cuts
  shown: false
  cases:
    - {when: not (known(beam) and beam.may_hog), is: tension_notch}
    - {when: kind != "notch", is: "false"}
    - {when: tension_notch, is: any(not is_zero(moment(case)) for case in load_cases if checked_for(case) == "strength") or at_free_end}
    - {is: any(not is_zero(hogging(case)) for case in load_cases if checked_for(case) == "strength")}
  typical: {kind: notch, start: 98 in, end: 102 in,
            beam: {spans: [{length: 200 in}], dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
                   bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false},
                          {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}]}}
  examples:
    - {given: {face: top}, is: true}
    - {given: {face: bottom}, is: false}
    - {given: {face: bottom, start: 10 in, end: 12 in}, is: true}
    - {given: {face: top, start: 10 in, end: 12 in}, is: false}

- {value: at_free_end, since: 0.5.0, section: 302.2.4.8, title: It runs to a support at the very end of the beam, for: cuts, shown: false,
   is: (at_left and covers(beam.left_tip)) or (at_right and covers(beam.right_tip))}

- value: wood_bottom
  section: 302.2.4.9
  title: Height of the lowest wood at the cut
  symbol: y_b
  for: cuts
  unit: in
  is: min(depth, beam.log.sound_depth) if tension_notch else 0 in

- value: wood_top
  section: 302.2.4.9
  title: Height of the highest wood at the cut
  symbol: y_t
  for: cuts
  unit: in
  is: max(beam.log.sound_depth - depth, 0 in) if kind == "notch" and not tension_notch else beam.log.sound_depth
  examples: [{given: {kind: notch, face: top, depth: 9 in, beam.log.sound_depth: 8 in}, is: 0 in}]

- value: hole_size
  section: 302.2.4.9
  title: Height of the hole
  symbol: h_hole
  for: cuts
  unit: in
  is: diameter if kind == "round-hole" else depth

- value: rectangle_starts_at
  since: 0.6.0
  section: 302.2.4.9
  title: Height of the rectangle's underside above the bottom face, or the points of the cope
  symbol: y_0
  for: logs
  unit: in
  cases:
    - {when: has_rectangle, is: above_bottom_flat if has_arcs else above_points}
    # A cope takes wood from below, so a rectangle in the middle of what is left might stand out of the log.
    - when: is_coped_round and not stated(height)
      is: depth_starts_at + member_depth - section_depth - max((member_depth - section_depth) / 2, above_rectangle)
    - {when: stated(groove_depth) and not states_inscribed, is: groove_depth}
    - when: stated(groove_depth) and not has_cope
      is: min(max((member_depth - section_depth) / 2, groove_depth), member_depth - section_depth)
    - {is: depth_starts_at + (member_depth - section_depth) / 2}
  examples:
    - {given: {shape: round, diameter: 10 in, stack_height: 8 in, cope.depth: 1 in, inscribed: {width: 8 in, height: 5 in}}, is: 2 in}
    - {given: {shape: round, diameter: 10 in, stack_height: 8 in, cope.depth: 1 in, inscribed: {width: 6 in, height: 5 in}}, is: 2.5 in}
    - {given: {shape: rectangular, stack_height: 8 in, groove_depth: 1/2 in}, is: 0.5 in}
    - {given: {shape: d-log, height: 8 in, inscribed.height: 7 in, groove_depth: 3/4 in}, is: 0.75 in}
    - {given: {shape: d-log, height: 8 in, inscribed.height: 7 in, groove_depth: 1/4 in}, is: 0.5 in}

- value: above_rectangle
  since: 0.6.0
  section: 302.2.4.9
  title: Least distance from the top of the rectangle up to the top of the round log
  symbol: y_1
  for: logs
  unit: in
  is: (diameter - sqrt(max(diameter ** 2 - section_width ** 2, 0 in2))) / 2
  examples: [{given: {diameter: 10 in, section_width: 8 in}, is: 2 in}]

- value: hole_centre
  section: 302.2.4.9
  title: Height of the hole's centre in the section
  symbol: y_hole
  for: cuts
  unit: in
  cases:
    - {when: beam.log.as_rectangle, is: elevation - beam.log.rectangle_starts_at}
    - {when: beam.log.has_cope, is: elevation - beam.log.depth_starts_at}
    - {is: elevation}
  typical: {elevation: 6 in}
  examples:
    - {given: {beam.log: {shape: d-log, height: 10 in, inscribed.height: 8 in}}, is: 5 in}
    - {given: {beam.log: {shape: round, diameter: 12 in}}, is: 6 in}
    - {given: {beam.log: {shape: round, diameter: 12 in, stack_height: 10 in, cope.depth: 1 in}}, is: 5 in}

- value: hole_underside
  since: 0.4.0
  section: 302.2.4.9
  title: Height of the bottom of the hole
  symbol: y_u
  for: cuts
  unit: in
  is: min(max(hole_centre - hole_size / 2, 0 in), wood_top)
  examples: [{given: {kind: round-hole, hole_centre: 1 in, diameter: 4 in, wood_top: 9 in}, is: 0 in}]

- value: hole_low
  section: 302.2.4.9
  title: Height of the bottom of the hole, or zero for a notch
  symbol: y_low
  for: cuts
  unit: in
  shown: false
  is: 0 in if kind == "notch" else hole_underside
  examples: [{given: {kind: notch}, is: 0 in}]

- value: hole_crown
  since: 0.4.0
  section: 302.2.4.9
  title: Height of the top of the hole
  symbol: y_cr
  for: cuts
  unit: in
  is: min(max(hole_centre + hole_size / 2, hole_low), wood_top)

- value: hole_high
  section: 302.2.4.9
  title: Height of the top of the hole, or zero for a notch
  symbol: y_high
  for: cuts
  unit: in
  shown: false
  is: 0 in if kind == "notch" else hole_crown
  examples: [{given: {kind: notch}, is: 0 in}]

- value: net_area
  section: 302.2.4.9
  title: Net area at the cut
  symbol: A_cut
  for: cuts
  unit: in2
  shown: false
  is: beam.log.net_area(wood_bottom, wood_top, hole_low, hole_high)
  typical: {beam.log: {shape: rectangular, width: 6 in, height: 12 in}}
  examples:
    - {given: {kind: notch, face: top, depth: 2 in}, is: 60 in2}
    - {given: {kind: notch, face: bottom, depth: 3 in}, is: 54 in2}
    - {given: {kind: rectangular-hole, depth: 3 in, elevation: 3 1/2 in}, is: 54 in2}
    - {given: {kind: notch, face: bottom, depth: 6 in, beam.log: {shape: round, diameter: 12 in}}, is: 56.55 in2}

- value: net_modulus
  section: 302.2.4.9
  title: Net section modulus at the cut
  symbol: S_cut
  for: cuts
  unit: in3
  shown: false
  is: beam.log.net_modulus(wood_bottom, wood_top, hole_low, hole_high)
  typical: {beam.log: {shape: rectangular, width: 6 in, height: 12 in}}
  examples:
    - {given: {kind: notch, face: top, depth: 2 in}, is: 100 in3}
    - {given: {kind: rectangular-hole, depth: 3 in, elevation: 3 1/2 in}, is: 102.51 in3}

- value: moment
  section: 302.2.4.9
  title: Greatest moment along the cut
  symbol: M_cut
  for: cuts
  takes: {case: load_cases}
  unit: lb-in
  cases:
    - {when: not beam.is_textbook, is: "beam_sagging(beam.member, beam.loading(case), start, end)"}
    - {is: "beam.moment_at(case, min(max(beam.zero_shear(case), start), end))"}
  typical: {beam: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}}
  examples:
    - {given: {start: 10 in, end: 20 in}, with: {case: D}, is: 8000 lb-in}
    - {given: {start: 80 in, end: 90 in}, with: {case: D}, is: 8000 lb-in}
    - {given: {start: 45 in, end: 60 in}, with: {case: D}, is: 12500 lb-in}

- {value: hogging, since: 0.5.0, section: 302.2.4.9, title: Greatest moment along the cut with the top in tension, symbol: M_cut⁻,
   for: cuts, takes: {case: load_cases}, unit: lb-in, is: "beam_hogging(beam.member, beam.loading(case), start, end)"}

- value: shear
  section: 302.2.4.9
  title: Greatest shear along the cut
  symbol: V_cut
  for: cuts
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: beam.has_moving_loads, is: beam.design_shear(case)}
    - {when: not beam.is_textbook, is: "beam_shear(beam.member, beam.loading(case), start, end, 0 in)"}
    - {is: "max(beam.shear_before(case, max(start, 0 in)), -beam.shear_after(case, min(end, beam.span)))"}
  readings: shear-at-cuts
  typical: {beam: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf}}
  examples:
    - {given: {start: -2 in, end: 4 in}, with: {case: D}, is: 500 lb}
    - {given: {start: 80 in, end: 90 in}, with: {case: D}, is: 400 lb}
    - {given: {start: 0 in, end: 4 in, beam.spans: [{}], beam.bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false}]},
       with: {case: D}, is: 500 lb}

- rule: net-bending
  section: 302.2.4.9
  citation: NDS 2018 3.1.2 (second-hand)
  title: Bending moment at a cut
  summary: The net section at a notch or hole carries the bending moment there.
  for: cuts
  schedule: Net section
  when: weakens_beam
  require: >-
    all(moment(case) <= beam.allowable_bending(case) * net_modulus
        for case in load_cases if checked_for(case) == "strength")
  unless: engineered-cut
  ask_otherwise: wider_flats
  fix: Make the cut smaller, move it nearer a support, or use a larger log.
  typical: {start: 10 in, end: 20 in, net_modulus: 10 in3,
            beam: {span: 100 in, dead_line: 9 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
                   log: {shape: round, diameter: 12 in, fb: 800 psi, fv: 100 psi}}}
  examples:
    - {given: {}, is: pass}
    - {given: {net_modulus: 9.99 in3}, is: fail}
    - {given: {net_modulus: 5 in3, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {beam: none}, is: not_applicable}

- rule: net-negative-bending
  section: 302.2.4.9
  citation: NDS 2018 3.1.2 (second-hand)
  title: Bending moment at a cut, with the top in tension
  summary: The net section at a notch or hole carries the moment there that puts the top in tension.
  for: cuts
  schedule: Net section
  when: weakens_beam and beam.may_hog and any(not is_zero(hogging(case)) for case in load_cases if checked_for(case) == "strength")
  require: >-
    all(hogging(case) <= beam.allowable_negative(case) * net_modulus
        for case in load_cases if checked_for(case) == "strength")
  unless: engineered-cut
  ask_otherwise: wider_flats
  fix: Make the cut smaller, move it away from the support, or use a larger log.
  typical: {start: 98 in, end: 102 in,
            beam: {spans: [{}], dead_line: 9 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
                   bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false}, {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}],
                   log: {shape: round, diameter: 12 in, fb: 1250 psi}}}
  examples:
    - {given: {net_modulus: 10 in3}, is: pass}
    - {given: {net_modulus: 9.99 in3}, is: fail}
    - {given: {net_modulus: 5 in3, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {start: 10 in, end: 20 in}, is: not_applicable}

- rule: net-shear
  section: 302.2.4.9
  citation: NDS 2018 3.1.2 and 3.4.2 (second-hand)
  title: Shear at a cut
  summary: The net section at a hole, or at a notch in the compression face, carries the shear there.
  for: cuts
  schedule: Net section
  when: weakens_beam and not in_tension
  require: >-
    all(shear(case) <= 2 / 3 * beam.allowable_shear(case) * net_area
        for case in load_cases if checked_for(case) == "strength")
  unless: engineered-cut
  ask_otherwise: wider_flats
  fix: Make the cut smaller, move it away from the support, or use a larger log.
  typical: {kind: round-hole, start: 10 in, end: 20 in, net_area: 6 in2,
            beam: {span: 100 in, dead_line: 9 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
                   log: {shape: round, diameter: 12 in, fv: 100 psi}}}
  examples:
    - {given: {}, is: pass}
    - {given: {net_area: 5.99 in2}, is: fail}
    - {given: {net_area: 5 in2, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {kind: notch, face: bottom}, is: not_applicable}

- value: depth_left
  section: 302.2.4.8
  title: Share of the depth that remains at the notch
  symbol: k_d
  for: cuts
  unit: number
  is: (wood_top - wood_bottom) / beam.log.section_depth

- rule: notch-shear
  section: 302.2.4.8
  citation: NDS 2018 3.4.3.2 (second-hand)
  title: Shear at a notch in the tension face
  summary: A beam that is notched in its tension face carries the shear there by the NDS's formula.
  for: cuts
  schedule: Net section
  when: weakens_beam and in_tension
  require: >-
    all(shear(case) <= 2 / 3 * beam.allowable_shear(case) * net_area * depth_left ** 2
        for case in load_cases if checked_for(case) == "strength")
  unless: engineered-cut
  ask_otherwise: wider_flats
  fix: Make the notch shallower, or use a larger log.
  readings: notch-shear
  typical: {kind: notch, face: bottom, depth: 6 in, start: 10 in, end: 20 in, net_area: 24 in2,
            beam: {span: 100 in, dead_line: 9 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
                   log: {shape: round, diameter: 12 in, fv: 100 psi}}}
  examples:
    - {given: {}, is: pass}
    - {given: {net_area: 23.9 in2}, is: fail}
    - {given: {net_area: 20 in2, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {face: top}, is: not_applicable}
