# Reports draw the zones where cuts are permitted from these three values.

- value: outer_third
  section: 302.2.4.4
  title: Length of an outer third
  symbol: L_outer
  for: beams
  unit: in
  report: true
  when: not stated(spans)
  is: span / 3

- value: outer_third
  since: 0.5.0
  section: 302.2.4.4
  title: Length of an outer third of its span
  symbol: L_outer
  for: cuts
  unit: in
  cases: [{when: on_bays and stated(beam.spans), is: bay.length / 3, readings: simple-spans}, {is: beam.outer_third}]
  examples: [{given: {beam.spans: [{}], bay.length: 12 ft}, is: 4 ft}]

- value: deepest_notch
  section: 302.2.4.4
  title: Deepest notch within the span
  symbol: d_max
  for: beams
  unit: in
  report: true
  is: log.member_depth / 6

- value: hole_margin
  section: 302.2.4.5
  title: Least wood above and below a hole
  symbol: c_min
  for: beams
  unit: in
  report: true
  is: 2 in

- rule: cut-in-other-span
  section: 302.2.4
  title: Cut in a beam that is outside the method
  summary: The limits on cuts are loosest near a support. A person judges them in a beam whose forces there are not calculated.
  for: cuts
  when: has(beam) and otherwise(not beam.has_statics, false)
  review:
    because: The beam is {beam.other_form}, so its forces are not calculated. Check its strength at the cut.
  readings: simple-spans
  examples:
    - {given: {beam.supports: cantilever}, is: review}
    - {given: {beam.supports: simple}, is: not_applicable}

- rule: notch-location
  section: 302.2.4.4
  title: Notch out of the middle third (its reach from the nearer support)
  summary: No part of a notch in a bending member lies in the middle third of the span.
  for: cuts
  schedule: Cut limits
  when: kind == "notch" and has(beam) and not (on_bays and bay.is_overhang)
  require: reach <= outer_third
  unless: engineered-cut
  fix: Move the notch out of the middle third, so that all of it is within {limit} of a support.
  readings: middle-third
  typical: {kind: notch, length: 4 in, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {position: 70 in}, is: pass}
    - {given: {position: 70 1/64 in}, is: fail}
    - {given: {position: 146 in}, is: pass}
    - {given: {position: 145 63/64 in}, is: fail}
    - {given: {position: 9 ft, length: null}, is: fail}
    - {given: {position: 9 ft, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {beam: none}, is: not_applicable}

- rule: notch-depth
  section: 302.2.4.4
  title: Depth of a notch
  summary: A notch is at most one-sixth of the member's depth deep, or one-quarter at a support.
  for: cuts
  schedule: Cut limits
  when: kind == "notch" and has(beam)
  require: depth <= (beam.log.member_depth / 4 if at_support else beam.deepest_notch)
  unless: engineered-cut
  fix: Cut the notch no deeper than {limit}, or use a deeper log.
  typical: {kind: notch, position: 3 ft, length: 4 in,
            beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {depth: 2 in}, is: pass}
    - {given: {depth: 2 1/64 in}, is: fail}
    - {given: {depth: 3 in, position: left-support}, is: pass}
    - {given: {depth: 3 1/64 in, position: left-support}, is: fail}
    - {given: {depth: 3 1/64 in, position: null}, is: fail}
    - {given: {depth: 3 in, position: left-support, length: 13 in}, is: fail}
    - {given: {depth: 3 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}

- rule: notch-length
  section: 302.2.4.4
  title: Length of a notch within the span
  summary: Away from a support, a notch is at most one-third of the member's depth long.
  for: cuts
  schedule: Cut limits
  when: kind == "notch" and has(beam) and not at_support
  require: length <= beam.log.member_depth / 3
  unless: engineered-cut
  fix: Make the notch no longer than {limit}, or use a deeper log.
  typical: {kind: notch, position: 3 ft, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {length: 4 in}, is: pass}
    - {given: {length: 4 1/64 in}, is: fail}
    - {given: {length: 6 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {length: 6 in, position: left-support}, is: not_applicable}

- rule: round-hole-diameter
  section: 302.2.4.5
  title: Diameter of a round hole
  summary: A round hole in a bending member is at most one-third of the log's least dimension across.
  for: cuts
  schedule: Cut limits
  when: kind == "round-hole" and has(beam)
  require: diameter <= min(beam.log.member_depth, beam.log.member_width) / 3
  unless: engineered-cut
  ask_otherwise: wider_flats
  fix: Bore the hole no larger than {limit}, or use a larger log.
  typical: {kind: round-hole, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {diameter: 4 in}, is: pass}
    - {given: {diameter: 4 1/64 in}, is: fail}
    - {given: {diameter: 3 in, beam.log: {member_depth: 12 in, member_width: 6 in}}, is: fail}
    - {given: {diameter: 5 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}

- rule: round-hole-edge
  section: 302.2.4.5
  title: Wood between a round hole and the edge
  summary: A round hole leaves at least 2 in of wood above and below it.
  for: cuts
  schedule: Cut limits
  when: kind == "round-hole" and has(beam)
  require: edge_distance >= beam.hole_margin
  unless: engineered-cut
  fix: Move or shrink the hole to leave {limit} of wood above and below it.
  typical: {kind: round-hole, diameter: 2 in, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {elevation: 3 in}, is: pass}
    - {given: {elevation: 2 63/64 in}, is: fail}
    - {given: {elevation: 9 in}, is: pass}
    - {given: {elevation: 9 1/64 in}, is: fail}
    - {given: {elevation: 2 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {}, is: needs_info}

- rule: round-hole-to-notch
  section: 302.2.4.5
  title: Distance from a round hole to a notch
  summary: A round hole is at least 2 in clear of any notch.
  for: cuts
  schedule: Cut limits
  when: kind == "round-hole" and has(nearest_notches)
  require: all(clear_of(notch) >= 2 in for notch in nearest_notches)
  unless: engineered-cut
  fix: Move the hole at least {limit} clear of the notch.
  typical: {kind: round-hole, start: 30 in, end: 32 in}
  examples:
    - {given: {nearest_notches: [{start: 24 in, end: 28 in}, {start: 34 in, end: 38 in}]}, is: pass}
    - {given: {nearest_notches: [{start: 24 in, end: 28 in}, {start: 33 63/64 in, end: 38 in}]}, is: fail}
    - {given: {nearest_notches: [{start: 24 in, end: 29 in}],
               engineering: {by: Engineer of record, document: Sheet S-4}},
       is: review}
    - {given: {nearest_notches: none}, is: not_applicable}

- rule: rectangular-hole-depth
  section: 302.2.4.6
  title: Depth of a rectangular hole
  summary: A rectangular hole is at most a quarter of the member's depth deep, or a third in the middle third of the span.
  for: cuts
  schedule: Cut limits
  when: kind == "rectangular-hole" and has(beam)
  require: depth <= (beam.log.member_depth / 3 if in_middle_third else beam.log.member_depth / 4)
  unless: engineered-cut
  fix: Make the hole no deeper than {limit}, or use a deeper log.
  typical: {kind: rectangular-hole, length: 4 in, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {position: 3 ft, depth: 3 in}, is: pass}
    - {given: {position: 3 ft, depth: 3 1/64 in}, is: fail}
    - {given: {position: 9 ft, depth: 4 in}, is: pass}
    - {given: {position: 9 ft, depth: 4 1/64 in}, is: fail}
    - {given: {position: 9 ft, depth: 5 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}

- rule: rectangular-hole-width
  section: 302.2.4.6
  title: Width of a rectangular hole
  summary: A rectangular hole is at most a third of the member's depth wide, or a half in the middle third of the span.
  for: cuts
  schedule: Cut limits
  when: kind == "rectangular-hole" and has(beam)
  require: length <= (beam.log.member_depth / 2 if in_middle_third else beam.log.member_depth / 3)
  unless: engineered-cut
  fix: Make the hole no longer than {limit} along the span, or use a deeper log.
  typical: {kind: rectangular-hole, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {position: 3 ft, length: 4 in}, is: pass}
    - {given: {position: 3 ft, length: 4 1/64 in}, is: fail}
    - {given: {position: 9 ft, length: 6 in}, is: pass}
    - {given: {position: 9 ft, length: 6 1/64 in}, is: fail}
    - {given: {position: 9 ft, length: 7 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}

- rule: rectangular-hole-edge
  section: 302.2.4.6
  title: Wood between a rectangular hole and the edge
  summary: A rectangular hole leaves at least 2 in of wood above and below it.
  for: cuts
  schedule: Cut limits
  when: kind == "rectangular-hole" and has(beam)
  require: edge_distance >= beam.hole_margin
  unless: engineered-cut
  fix: Move or shrink the hole to leave {limit} of wood above and below it.
  typical: {kind: rectangular-hole, depth: 2 in, beam: {span: 18 ft, log: {member_depth: 12 in, member_width: 12 in}}}
  examples:
    - {given: {elevation: 3 in}, is: pass}
    - {given: {elevation: 2 63/64 in}, is: fail}
    - {given: {elevation: 9 in}, is: pass}
    - {given: {elevation: 9 1/64 in}, is: fail}
    - {given: {elevation: 2 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {}, is: needs_info}

- rule: rectangular-hole-to-notch
  section: 302.2.4.6
  title: Distance from a rectangular hole to a notch
  summary: A rectangular hole is at least 2 in clear of any notch.
  for: cuts
  schedule: Cut limits
  when: kind == "rectangular-hole" and has(nearest_notches)
  require: all(clear_of(notch) >= 2 in for notch in nearest_notches)
  unless: engineered-cut
  fix: Move the hole at least {limit} clear of the notch.
  typical: {kind: rectangular-hole, start: 30 in, end: 32 in}
  examples:
    - {given: {nearest_notches: [{start: 24 in, end: 28 in}, {start: 34 in, end: 38 in}]}, is: pass}
    - {given: {nearest_notches: [{start: 24 in, end: 28 in}, {start: 33 63/64 in, end: 38 in}]}, is: fail}
    - {given: {nearest_notches: [{start: 24 in, end: 29 in}],
               engineering: {by: Engineer of record, document: Sheet S-4}},
       is: review}
    - {given: {nearest_notches: none}, is: not_applicable}

- rule: cut-spacing
  section: 302.2.4.7
  title: Distance from the cut to its left
  summary: >-
    Neighbouring notches and holes in a bending member are apart by at least twice the wider of the two.
    Fully supported wall logs are excepted.
  for: cuts
  schedule: Cut limits
  when: has(left_neighbours)
  require: all(clear_of(other) >= 2 * max(width, other.width) for other in left_neighbours)
  unless: engineered-cut
  fix: Leave at least {limit} of wood between the two cuts.
  typical: {kind: round-hole, diameter: 2 in, left_neighbours: [{kind: notch, position: 30 in, length: 4 in}]}
  examples:
    - {given: {position: 41 in}, is: pass}
    - {given: {position: 40 63/64 in}, is: fail}
    - {given: {position: 44 in, diameter: 5 in}, is: fail}
    - {given: {position: 36 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {left_neighbours: none}, is: not_applicable}
