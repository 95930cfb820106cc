- value: is_round
  section: 302.2.3.4
  title: The log is round or sawn-round
  for: logs
  shown: false
  is: shape in ("round", "sawn-round")

- value: has_cope
  section: 302.2.3.4
  title: The file shows that the log is coped
  for: logs
  shown: false
  is: known(cope) or otherwise(bearing, "flat") == "coped"

- value: has_flats
  section: 302.2.3.5
  title: The file shows that the log bears on flat faces
  for: logs
  shown: false
  is: otherwise(bearing, "coped") == "flat"

- value: is_plain_course
  since: 0.6.0
  section: 302.2.3.5
  title: The log is a rectangle with no cope, and only its stack height gives its depth
  for: logs
  shown: false
  cases:
    - {when: stated(height) or gives_inscribed, is: "false"}
    - {is: 'otherwise(shape == "rectangular", false) and stated(stack_height) and not has_cope'}

- value: member_depth
  section: 302.2.4
  title: Depth of the member
  symbol: h
  for: logs
  unit: in
  report: true
  cases:
    - when: is_round and (stated(stacked_height) or has_cope or has_flats)
      is: min(profile_depth, stacked_height)
      readings: member-depth
    - {is: profile_depth}
  examples:
    - {given: {shape: round, diameter: 12 in, stack_height: 10.8 in}, is: 10.8 in}
    - {given: {shape: round, diameter: 12 in, cope.depth: 2 in}, is: unknown}
    - {given: {shape: round, diameter: 12 in, bearing: flat}, is: unknown}
    - {given: {shape: round, diameter: 12 in, bearing: coped}, is: unknown}
    - {given: {shape: sawn-round, diameter: 12 in, stack_height: 11 in}, is: 10.2 in}
    - {given: {shape: rectangular, height: 8 in, stack_height: 7 in}, is: 8 in}
    - {given: {diameter: 12 in}, is: unknown}

- value: profile_depth
  section: 302.2.4
  title: Depth of the member
  symbol: h
  for: logs
  unit: in
  cases:
    - {when: stated(height), is: height}
    - {when: shape == "round", is: diameter}
    - when: shape == "sawn-round"
      is: 0.85 * diameter
      assumes: A sawn-round log is 0.85 of its diameter deep, the most sawing that Table 302.2(2) allows.
    - {section: 302.2.3.5, when: has_flats and stated(stack_height), is: stack_height, readings: member-depth}
    - {when: known(inscribed_height), is: between_flats, readings: member-depth}
    - {when: is_plain_course, is: stack_height, readings: member-depth}
    - {when: shape == "rectangular" and not stated(inscribed.height), ask: height}
    - {is: inscribed.height, readings: member-depth}
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 12 in}
    - {given: {shape: round, diameter: 12 in, height: 8 in}, is: 8 in}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 10.2 in}
    - {given: {shape: sawn-round, diameter: 12 in, height: 11 in}, is: 11 in}
    - {given: {shape: rectangular, height: 12 in}, is: 12 in}
    - {given: {shape: d-log, stack_height: 8 in, inscribed.height: 7 in}, is: 7 in}
    - {given: {shape: d-log, stack_height: 8 in, inscribed.height: 7 in, bearing: flat}, is: 8 in}
    - {given: {shape: d-log, stack_height: 8 in}, is: unknown}
    - {given: {shape: d-log, stack_height: 8 in, width: 8 in, flat_width: 5 in}, is: 8 in}
    - {given: {shape: rectangular, stack_height: 8 in}, is: 8 in}
    - {given: {shape: rectangular, stack_height: 8 in, bearing: coped}, is: unknown}
    - {given: {shape: rectangular}, is: unknown}
    - {given: {shape: rectangular, inscribed.height: 7 in}, is: 7 in}
    - {given: {diameter: 12 in}, is: unknown}

- value: member_width
  section: 302.2.4
  title: Width of the member
  symbol: b
  for: logs
  unit: in
  cases:
    - {when: is_round, is: diameter}
    # A member bears on its flat, which may be narrower than its inscribed rectangle.
    - {when: known(inscribed_height), is: outline_flat}
    - {when: stated(flat_width), is: "min(flat_width, otherwise(inscribed.width, flat_width))"}
    - {when: shape == "rectangular" and (stated(width) or not stated(inscribed.width)), is: width}
    - {is: inscribed.width}
  examples:
    - {given: {shape: sawn-round, diameter: 12 in}, is: 12 in}
    - {given: {shape: rectangular, width: 6 in, inscribed.width: 5 in}, is: 6 in}
    - {given: {shape: rectangular, inscribed.width: 5 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in}, is: unknown}
    - {given: {shape: d-log, width: 8 in, stack_height: 8 in, bearing_width: 5 in}, is: 5 in}
    - {given: {shape: d-log, flat_width: 5 in, inscribed.width: 6 in}, is: 5 in}
    - {given: {shape: rectangular, width: 6 in, flat_width: 5 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in, inscribed.width: 6 in}, is: 6 in}

- value: walls_known
  section: "302.2"
  title: Every wall names its log type
  for: building
  shown: false
  is: stated(walls) and all(stated(each.log) for each in walls)

- value: wall_log
  section: "302.2"
  title: The log type is, or may be, used in a wall
  for: logs
  shown: false
  is: has(walls) or not (has(beams) or has(posts) or building.walls_known)
  typical: {walls: none, beams: none, posts: none}
  examples:
    - {given: {walls: [{}]}, is: true}
    - {given: {building: {}}, is: true}
    - {given: {building.walls: [{}]}, is: true}
    - {given: {building.walls: [{log: {}}]}, is: false}
    - {given: {beams: [{}]}, is: false}
    - {given: {posts: [{}]}, is: false}
