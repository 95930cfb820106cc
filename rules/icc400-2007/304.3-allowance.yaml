- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: openings
  unit: in
  report: true
  cases:
    - {when: stated(given.involved_height), is: given.involved_height}
    - {is: height, assumes: An opening's involved height is its own height.}
  examples:
    - {given: {height: 80 in}, is: 80 in}
    - {given: {height: 80 in, given.involved_height: 90 in}, is: 90 in}

- rule: stated-involved-height
  section: "304.3"
  title: Involved height stated for an opening
  summary: The logs beside an opening settle over its whole height, so its involved height is no less than its frame's.
  for: openings
  when: stated(given.involved_height) and stated(height)
  require: involved_height >= height - settling_space or involved_height >= height
  review_otherwise: That lessens the gap required. Check that only so much of the opening is in logs.
  typical: {height: 80 in, settling_space: 5 in}
  examples:
    - {given: {given.involved_height: 75 in}, is: pass}
    - {given: {given.involved_height: 74.9 in}, is: review}
    - {given: {given.involved_height: 80 in, settling_space: null}, is: pass}
    - {given: {given.involved_height: 79.9 in, settling_space: null}, is: needs_info}
    - {given: {}, is: not_applicable}

- value: with_wall
  section: "304.3"
  title: It settles with a log wall
  for: [posts, fasteners]
  shown: false
  is: has(wall) and (stated(wall) or has(building.walls))
  examples:
    - {given: {wall: {}}, is: true}
    - {given: {wall: none}, is: false}
    - {given: {building.walls: none}, is: false}
    - {given: {building.walls: [{}]}, is: unknown}

- value: stacked_height
  section: "304.3"
  title: Height of the tallest stack, counting only the walls that it names
  for: &attached [openings, abutments, posts, stairs, services, penetrations, fasteners]
  unit: in
  is: max(each.height + sum(below.height for below in each.walls_below if among(below, wall)) for each in wall)
  examples:
    - {given: {wall: [{id: a, height: 9 ft, walls_below: none}, {id: b, height: 8 ft, walls_below: none}]}, is: 9 ft}
    - given: {wall: [{id: a, height: 9 ft, walls_below: [{id: b, height: 8 ft}, {id: c, height: 4 ft}]},
                     {id: b, height: 8 ft, walls_below: none}]}
      is: 17 ft

- value: run_height
  section: "304.3"
  title: Height of logs that the fastener runs through
  for: fasteners
  unit: in
  cases:
    - {when: all(stated(each.stands_on) for each in wall), is: stacked_height}
    - is: sum(each.height for each in wall)
      assumes: The heights of a fastener's walls add up, unless each states stands_on, if only as none.
  typical: {stacked_height: 9 ft}
  examples:
    - {given: {wall: [{height: 9 ft, stands_on: none}, {height: 8 ft, stands_on: none}]}, is: 9 ft}
    - {given: {wall: [{height: 9 ft, stands_on: none}, {height: 8 ft}]}, is: 17 ft}

- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: fasteners
  unit: in
  report: true
  cases:
    - {when: is_horizontal, is: given.involved_height}
    - {when: stated(given.involved_height), is: "max(given.involved_height, run_height)"}
    - {is: run_height}
  typical: {run_height: 17 ft, angle_from_vertical: 0 deg}
  examples:
    - {given: {}, is: 17 ft}
    - {given: {given.involved_height: 1 ft}, is: 17 ft}
    - {given: {given.involved_height: 18 ft}, is: 18 ft}
    - {given: {given.involved_height: 1 ft, angle_from_vertical: 90 deg}, is: 1 ft}

- value: settling_rate
  section: "304.3"
  title: Settling as a share of height, in the wall that settles most
  symbol: rate
  for: *attached
  unit: "%"
  is: max(each.settling_rate for each in wall)
  examples: [{given: {wall: [{settling_rate: 2%}, {settling_rate: 3%}]}, is: 3%}]

- value: stack_rate
  section: "304.3"
  title: Settling as a share of height, in the wall of its stack that settles most
  for: walls
  unit: "%"
  is: >-
    max(settling_rate,
    otherwise(max(each.settling_rate for each in walls_above if known(each.settling_rate)), settling_rate),
    otherwise(max(each.settling_rate for each in walls_below if known(each.settling_rate)), settling_rate))
  typical: {settling_rate: 2%, walls_above: none, walls_below: none}
  examples:
    - {given: {}, is: 2%}
    - {given: {walls_above: [{settling_rate: 1%}, {settling_rate: 3%}]}, is: 3%}
    - {given: {walls_below: [{settling_rate: 6%}]}, is: 6%}

- rule: walls-left-out
  section: "304.3"
  title: Involved height beyond its walls
  summary: What is taller than the walls that it names also settles with those above or below them.
  for: *attached
  when: shown(has(wall) and involved_height > stacked_height and any(each.stack_rate > settling_rate for each in wall))
  review:
    because: >-
      Its involved height of {involved_height} runs past its walls, and a wall above or below them settles
      {max(each.stack_rate for each in wall)}, against their {settling_rate}.
      List that wall too, or check that it plays no part.
  typical: {involved_height: 18 ft, stacked_height: 9 ft, wall: {settling_rate: 1%, stack_rate: 6%}}
  examples:
    - {given: {}, is: review}
    - {given: {involved_height: 9 ft}, is: not_applicable}
    - {given: {wall.stack_rate: 1%}, is: not_applicable}

- value: required_allowance
  section: "304.3"
  title: Settling to allow for
  symbol: allowance
  for: *attached
  unit: in
  report: true
  is: settling_rate * involved_height
  notes: allowance
  examples: [{given: {settling_rate: 6%, involved_height: 80 in}, is: 4.8 in}]

- value: required_allowance
  section: "304.3"
  title: Settling to allow for
  symbol: allowance
  for: walls
  unit: in
  is: total_settling

- value: settles_slightly
  section: "304.3"
  title: It settles at most 0.5%, and at most 1/2 in
  for: [walls, openings, abutments, posts, stairs, services, penetrations, fasteners]
  is: settling_rate <= 0.5% and required_allowance <= 1/2 in
  typical: {settling_rate: 0.5%, required_allowance: 1/2 in}
  examples:
    - {given: {}, is: true}
    - {given: {settling_rate: 0.501%}, is: false}
    - {given: {required_allowance: 0.501 in}, is: false}

- exception: slight-settling
  section: "304.3"
  summary: the wall settles at most 0.5%, and at most 1/2 in at this height
  when: settles_slightly
  notes: slight-settling

- exception: slight-settling-throughout
  section: "304.3"
  summary: settling is at most 0.5%, and at most 1/2 in, at every wall and all that settles with one
  when: >-
    all(each.settles_slightly for each in walls) and all(each.settles_slightly for each in openings)
    and all(each.settles_slightly for each in abutments) and all(each.settles_slightly for each in stairs)
    and all(each.settles_slightly for each in services) and all(each.settles_slightly for each in penetrations)
    and all(each.settles_slightly for each in posts if each.with_wall)
    and all(each.settles_slightly for each in fasteners if each.with_wall)
  notes: slight-settling

- rule: allowances-on-drawings
  section: "304.3"
  title: Settling allowances on the drawings
  summary: The construction documents state the settling allowance at each place that needs one.
  for: building
  when: has_walls
  require: declarations.settling_on_drawings
  unless: slight-settling-throughout
  fix: State each settling allowance on the drawings.
  typical: {declarations.settling_on_drawings: false, walls: [{settles_slightly: false}], openings: none, abutments: none,
            stairs: none, services: none, penetrations: none, posts: [{wall: none}], fasteners: none}
  examples:
    - {given: {declarations.settling_on_drawings: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {walls: [{settles_slightly: true}]}, is: exempt}
    - {given: {walls: [{settles_slightly: true}], abutments: [{settles_slightly: false}]}, is: fail}

- value: gable_settling
  section: "304.3"
  title: How much more the peak settles than the eaves
  for: walls
  unit: in
  report: true
  when: stated(eave_height)
  is: settling_rate * (height - eave_height)
  examples: [{given: {settling_rate: 6%, height: 200 in, eave_height: 100 in}, is: 6 in}]

- rule: log-gable
  section: "304.3"
  title: Uneven settling of a log gable
  summary: The structure takes up settling, which in a log gable is greater at the peak than at the eaves.
  for: walls
  when: stated(eave_height) and eave_height < height
  review:
    because: The peak settles {gable_settling} more than the eaves. Check that the roof is detailed to follow it.
  unless: slight-settling
  notes: log-gable
  typical: {height: 100 in, eave_height: 50 in}
  examples:
    - {given: {}, is: review}
    - {given: {settling: {method: test, total: 0.5%}}, is: exempt}
    - {given: {eave_height: 100 in}, is: not_applicable}
    - {given: {eave_height: null}, is: not_applicable}
