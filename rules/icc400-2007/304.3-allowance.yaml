- value: settling_rate
  section: "304.3"
  title: Settling as a share of height, in the wall that settles most
  symbol: r_g
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  unit: "%"
  is: max(each.settling_rate for each in wall)
  examples: [{given: {wall: [{settling_rate: 2%}, {settling_rate: 3%}]}, is: 3%}]

- value: stack_rate
  section: "304.3"
  title: Settling as a share of height, in the wall of its stack that settles most
  symbol: r_stack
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
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  when: proven(has(wall) and involved_height > stacked_height and any(each.stack_rate > settling_rate for each in wall))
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

- {value: fastest, section: "304.3", title: Rate of the wall that settles most, symbol: r_max, for: Stack, unit: "%",
   is: max(each.settling_rate for each in walls)}
- {value: slowest, section: "304.3", title: Rate of the wall that settles least, symbol: r_min, for: Stack, unit: "%",
   is: min(each.settling_rate for each in walls)}
- {value: total_settling, section: "304.3", title: Settling of the walls that stand one on another, symbol: Δ_stack,
   for: Stack, unit: in, is: sum(each.total_settling for each in walls)}

- value: settling_over
  section: "304.3"
  title: Settling of a stack over an involved height
  symbol: Δ
  for: Stack
  takes: {involved: in}
  unit: in
  readings: stacked-walls
  cases:
    - {when: fastest == slowest, is: fastest * involved}
    - {when: involved == height, is: total_settling}
    - {when: involved > height, is: total_settling + fastest * (involved - height)}
    - {is: "min(fastest * involved, total_settling - slowest * (height - involved))"}
  typical:
    walls: [{height: 100 in, settling_rate: 1%, total_settling: 1 in}, {height: 100 in, settling_rate: 6%, total_settling: 6 in}]
  examples:
    - {with: {involved: 200 in}, is: 7 in}
    - {with: {involved: 250 in}, is: 10 in}
    - {with: {involved: 150 in}, is: 6.5 in}
    - {with: {involved: 50 in}, is: 3 in}
    - {given: {walls: {height: 100 in, settling_rate: 2%}}, with: {involved: 300 in}, is: 6 in}

- value: has_unlike_stack
  section: "304.3"
  title: Walls that it names stand on one another, and settle unequally
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  shown: false
  is: known(stacks) and any(otherwise(each.fastest > each.slowest and known(each.height), false) for each in stacks)

- value: required_allowance
  section: "304.3"
  title: Settling to allow for
  symbol: Δ_req
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  unit: in
  report: true
  cases:
    - {when: has_unlike_stack, is: max(each.settling_over(involved_height) for each in stacks)}
    - {is: settling_rate * involved_height}
  readings: allowance
  examples:
    - {given: {settling_rate: 6%, involved_height: 80 in}, is: 4.8 in}
    - given: {involved_height: 200 in, settling_rate: 6%,
              stacks: [{fastest: 6%, slowest: 1%, height: 200 in, total_settling: 7 in}, {fastest: 2%, slowest: 2%}]}
      is: 7 in

- value: required_allowance
  section: "304.3"
  title: Settling to allow for
  symbol: Δ_req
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
  readings: slight-settling

- exception: slight-settling-throughout
  section: "304.3"
  summary: settling is at most 0.5%, and at most 1/2 in, at every wall and all that settles with one
  when: >-
    all(each.settles_slightly for each in walls) and all(each.settles_slightly for each in openings)
    and all(each.settles_slightly for each in abutments) and all(each.settles_slightly for each in stairs)
    and all(each.settles_slightly for each in services) and all(each.settles_slightly for each in penetrations)
    and all(each.settles_slightly for each in posts if each.with_wall)
    and all(each.settles_slightly for each in fasteners if each.with_wall)
  readings: slight-settling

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
