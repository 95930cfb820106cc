# How much of a beam bears on each support.

- value: seat_flat
  section: 302.2.3.2
  title: Width of the flat that a seat notch leaves on a round log
  symbol: b_flat
  for: cuts
  unit: in
  when: beam.log.is_round and tension_notch and over_support
  is: 2 * sqrt(max(seat_rise * (beam.log.diameter - seat_rise), 0 in2))
  readings: seat-flat
  typical: {kind: notch, face: bottom, position: left-support, length: 1 in, beam: {span: 8 ft, log: {shape: round, diameter: 12 in}}}
  examples:
    - {given: {depth: 1/4 in}, is: 3.428 in}
    - {given: {depth: 3 in, position: right-support}, is: 10.39 in}
    - {given: {depth: 13 in}, is: 0 in}
    - {given: {depth: 1 in, beam.log.bearing: flat, beam.log.stack_height: 10 in}, is: 8.944 in}
    - {given: {depth: 1 in, face: top}, is: none}
    - {given: {depth: 1 in, position: 1 in}, is: none}

- value: seat_rise
  section: 302.2.3.2
  title: Height of the seat above the bottom of the log's circle
  symbol: y_seat
  for: cuts
  unit: in
  is: depth + (beam.log.diameter - beam.log.member_depth) / 2 if beam.log.has_flats or beam.log.has_cope else depth

- value: left_wood
  section: 302.2.3.2
  title: Width of wood at the left support
  symbol: b_wL
  for: beams
  unit: in
  cases:
    - when: known(cuts) and any(each.at_left and has(each.seat_flat) for each in cuts)
      is: min(each.seat_flat for each in cuts if each.at_left and has(each.seat_flat))
    - when: log.is_round
      is: log.member_width
      assumes: Where no notch is cut at a support, a round beam bears on the whole of its stated seat, as in a saddle.
    - {is: log.member_width}
  typical: {log: {shape: round, diameter: 12 in}}
  examples:
    - {given: {cuts: [{at_left: true, seat_flat: 4 in}, {at_left: false, seat_flat: 3 in}]}, is: 4 in}
    - {given: {cuts: none}, is: 12 in}

- value: left_seat
  section: 302.2.3.2
  title: Width that bears at the left support
  symbol: b_left
  for: beams
  unit: in
  cases:
    - when: stated(bearing_width) and bearing_width > left_wood
      is: left_wood
      overrules: The left seat is stated as {bearing_width} wide, but only {left_wood} of wood bears on it.
    - {is: "min(bearing_width, left_wood)"}

- value: right_wood
  section: 302.2.3.2
  title: Width of wood at the right support
  symbol: b_wR
  for: beams
  unit: in
  cases:
    - when: known(cuts) and any(each.at_right and has(each.seat_flat) for each in cuts)
      is: min(each.seat_flat for each in cuts if each.at_right and has(each.seat_flat))
    - when: log.is_round
      is: log.member_width
      assumes: Where no notch is cut at a support, a round beam bears on the whole of its stated seat, as in a saddle.
    - {is: log.member_width}
  typical: {log: {shape: round, diameter: 12 in}}
  examples:
    - {given: {cuts: [{at_right: true, seat_flat: 4 in}, {at_right: false, seat_flat: 3 in}]}, is: 4 in}
    - {given: {cuts: none}, is: 12 in}

- value: right_seat
  section: 302.2.3.2
  title: Width that bears at the right support
  symbol: b_right
  for: beams
  unit: in
  cases:
    - when: stated(bearing_width) and bearing_width > right_wood
      is: right_wood
      overrules: The right seat is stated as {bearing_width} wide, but only {right_wood} of wood bears on it.
    - {is: "min(bearing_width, right_wood)"}
