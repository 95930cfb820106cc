# Where a cut lies in its beam. Distances run from the left support.

- value: width
  section: 302.2.4
  title: Size of the cut along the span
  symbol: l_x
  for: cuts
  unit: in
  is: diameter if kind == "round-hole" else length

- value: start
  section: 302.2.4
  title: Left edge of the cut
  symbol: x_L
  for: cuts
  unit: in
  cases:
    - {when: position == "left-support", is: 0 in}
    - {when: position == "right-support", is: beam.between_supports - width}
    - {is: position - width / 2}
  typical: {kind: notch, length: 4 in, beam.span: 18 ft}
  examples:
    - {given: {position: left-support}, is: 0 in}
    - {given: {position: right-support}, is: 212 in}
    - {given: {position: 30 in}, is: 28 in}
    - {given: {position: 30 in, kind: round-hole, diameter: 2 in}, is: 29 in}

- value: end
  section: 302.2.4
  title: Right edge of the cut
  symbol: x_R
  for: cuts
  unit: in
  cases:
    - {when: position == "left-support", is: width}
    - {when: position == "right-support", is: beam.between_supports}
    - {is: position + width / 2}
  typical: {kind: notch, length: 4 in, beam.span: 18 ft}
  examples:
    - {given: {position: left-support}, is: 4 in}
    - {given: {position: right-support}, is: 216 in}
    - {given: {position: 30 in}, is: 32 in}

- {value: on_bays, since: 0.5.0, section: 302.2.4, title: Its beam has an overhang or several spans, for: cuts, shown: false,
   is: known(beam) and beam.has_bays}

- value: covers
  since: 0.5.0
  section: 302.2.4
  title: The cut takes in this place
  for: cuts
  takes: {x: in}
  shown: false
  is: start <= x and end >= x
  typical: {start: 4 in, end: 8 in}
  examples: [{with: {x: 4 in}, is: true}, {with: {x: 8 in}, is: true}, {with: {x: 9 in}, is: false}]

- {value: over_support, since: 0.5.0, section: 302.2.4, title: The cut runs to a support, for: cuts, shown: false,
   is: any(covers(each.position) for each in beam.seats) if on_bays else at_left or at_right}

- value: at_left
  section: 302.2.4
  title: The cut runs to the left support
  for: cuts
  shown: false
  is: covers(0 in) if on_bays else start <= 0 in
  examples:
    - {given: {start: 0 in}, is: true}
    - {given: {start: 1/64 in}, is: false}
    - {given: {on_bays: true, start: -4 in, end: 0 in}, is: true}
    - {given: {on_bays: true, start: -4 in, end: -1 in}, is: false}

- value: at_right
  section: 302.2.4
  title: The cut runs to the right support
  for: cuts
  shown: false
  is: covers(beam.between_supports) if on_bays else end >= beam.span
  examples: [{given: {end: 8 ft, beam.span: 8 ft}, is: true}, {given: {end: 95 in, beam.span: 8 ft}, is: false}]

- value: reach
  section: 302.2.4.4
  title: How far the cut reaches from the nearer support
  symbol: x_far
  for: cuts
  unit: in
  cases:
    - {when: 'position in ("left-support", "right-support")', is: width}
    - {when: on_bays, is: "min(max(abs(start - each.position), abs(end - each.position)) for each in beam.seats)"}
    - {is: "min(end, beam.span - start)"}
  examples: [{given: {position: 9 ft, on_bays: true, start: 106 in, end: 110 in, beam.seats: [{position: 0 in}, {position: 10 ft}]}, is: 14 in}]

- value: at_support
  section: 302.2.4.4
  title: The notch is at a support
  for: cuts
  is: >-
    (position in ("left-support", "right-support") or over_support)
    and reach <= beam.log.member_depth
  readings: support-notch
  typical: {kind: notch, length: 4 in, beam: {span: 18 ft, log.member_depth: 12 in}}
  examples:
    - {given: {position: left-support, length: 12 in}, is: true}
    - {given: {position: right-support, length: 12 1/64 in}, is: false}
    - {given: {position: 2 in}, is: true}
    - {given: {position: 2 1/64 in}, is: false}
    - {given: {position: 214 in}, is: true}
    - {given: {position: 213 63/64 in}, is: false}

- value: in_middle_third
  section: 302.2.4.6
  title: The hole lies wholly in the middle third
  for: cuts
  cases:
    - {when: on_bays, is: not bay.is_overhang and start >= bay.start + bay.length / 3 and end <= bay.end - bay.length / 3}
    - {is: start >= beam.span / 3 and end <= 2 * beam.span / 3}
  readings: hole-across-third
  typical: {kind: rectangular-hole, length: 6 in, beam.span: 18 ft}
  examples:
    - {given: {position: 75 in}, is: true}
    - {given: {position: 74 63/64 in}, is: false}
    - {given: {position: 141 in}, is: true}
    - {given: {position: 141 1/64 in}, is: false}
    - {given: {position: 143 in, on_bays: true, bay: {is_overhang: false, start: 100 in, end: 220 in, length: 120 in}}, is: true}
    - {given: {position: 142.9 in, on_bays: true, bay: {is_overhang: false, start: 100 in, end: 220 in, length: 120 in}}, is: false}
    - {given: {position: 177 in, on_bays: true, bay: {is_overhang: false, start: 100 in, end: 220 in, length: 120 in}}, is: true}
    - {given: {position: 177.1 in, on_bays: true, bay: {is_overhang: false, start: 100 in, end: 220 in, length: 120 in}}, is: false}

- value: cope_depth
  section: 302.2.4.5
  title: Depth of the cope, if any
  for: logs
  unit: in
  is: cope.depth if has_cope else 0 in
  examples:
    - {given: {cope.depth: 2 in}, is: 2 in}
    - {given: {bearing: coped}, is: unknown}
    - {given: {}, is: 0 in}

- value: depth_starts_at
  section: 302.2.4.5
  title: Height above the bottom face from which the member's depth is measured
  for: logs
  unit: in
  # A stack height starts where the log beneath rises into the cope. A height between faces takes the cope in.
  cases:
    - {when: not has_cope or stated(height) or has_flats, is: 0 in}
    - {when: is_round, is: "max(min(cope_depth - otherwise(cope.air_space, 0 in), diameter - member_depth), 0 in)"}
    - {is: "max(cope_depth - otherwise(cope.air_space, 0 in), 0 in)"}
  typical: {shape: d-log, cope.depth: 2 in}
  examples:
    - {given: {}, is: 2 in}
    - {given: {cope.air_space: 1/2 in}, is: 1.5 in}
    - {given: {cope.air_space: 3 in}, is: 0 in}
    - {given: {height: 10 in}, is: 0 in}
    - {given: {bearing: flat}, is: 0 in}
    - {given: {shape: round, diameter: 12 in, stack_height: 10.8 in}, is: 1.2 in}
    - {given: {shape: round, diameter: 12 in, stack_height: 12 in}, is: 0 in}
    - {given: {shape: round, diameter: 12 in, stack_height: 9 in, cope.air_space: 1/2 in}, is: 1.5 in}

- value: edge_distance
  section: 302.2.4.5
  title: Wood between the hole and the nearer edge
  symbol: c_edge
  for: cuts
  unit: in
  cases:
    - when: beam.log.has_cope
      is: min(elevation - beam.log.cope_depth, beam.log.depth_starts_at + beam.log.member_depth - elevation) - hole_size / 2
    - when: stated(beam.log.groove_depth)
      is: min(elevation - beam.log.groove_depth, beam.log.member_depth - elevation) - hole_size / 2
    - {is: "min(elevation, beam.log.member_depth - elevation) - hole_size / 2"}
  typical: {kind: round-hole, diameter: 2 in, beam.log: {shape: round, diameter: 12 in, stack_height: 9 in, cope.depth: 1 1/2 in}}
  examples:
    - {given: {elevation: 3 in}, is: 0.5 in}
    - {given: {elevation: 8 in}, is: 1.5 in}
    - {given: {elevation: 3 in, beam.log.cope: none}, is: 2 in}
    - {given: {elevation: 3 in, beam.log: {shape: rectangular, height: 8 in, groove_depth: 1/2 in}}, is: 1.5 in}

- value: clear_of
  section: 302.2.4.7
  title: Clear distance along the span
  symbol: c_cut
  for: cuts
  takes: {other: cuts}
  unit: in
  is: max(other.start - end, start - other.end, 0 in)
  readings: clear-distance
  typical: {start: 30 in, end: 34 in}
  examples:
    - {with: {other: {start: 20 in, end: 22 in}}, is: 8 in}
    - {with: {other: {start: 40 in, end: 42 in}}, is: 6 in}
    - {with: {other: {start: 31 in, end: 33 in}}, is: 0 in}
