# The height of logs whose settling an element must take up. Other facts may prove more than the file states.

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

- value: height
  section: "304.3"
  title: Height of the walls that stand one on another
  symbol: H_stack
  for: Stack
  unit: in
  is: sum(each.height for each in walls)

- value: stacked_height
  section: "304.3"
  title: Height of the tallest stack, counting only the walls that it names
  symbol: H_walls
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  unit: in
  is: max(each.height for each in stacks)
  examples:
    - {given: {stacks: [{walls: {height: 9 ft}}, {walls: {height: 8 ft}}]}, is: 9 ft}
    - {given: {stacks: [{walls: [{height: 9 ft}, {height: 8 ft}]}, {walls: {height: 12 ft}}]}, is: 17 ft}

- value: height_in_logs
  section: "304.3"
  title: Height of the opening that lies within its walls
  symbol: H_open
  for: openings
  unit: in
  is: min(height, stacked_height - otherwise(sill_height, 0 in)) if known(stacked_height) else height
  typical: {height: 4 ft, stacked_height: 9 ft}
  examples:
    - {given: {}, is: 4 ft}
    - {given: {sill_height: 7 ft}, is: 2 ft}
    - {given: {stacked_height: 3 ft}, is: 3 ft}

- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: openings
  unit: in
  report: true
  cases:
    - when: stated(frame_height) and not stated(given.involved_height)
      is: max(height, frame_height / (1 - settling_rate))
      assumes: An opening's involved height is the height of its frame plus its settling gap. The required gap is used if it is larger.
    - {when: not stated(given.involved_height), is: height, assumes: An opening's involved height is its own height.}
    - when: stated(height) and given.involved_height < height_in_logs - otherwise(settling_space, 0 in)
      is: height_in_logs
      overrules: The stated involved height of {given.involved_height} is not used, as the opening is {height_in_logs} high.
    - {is: given.involved_height}
  typical: {height: 80 in}
  examples:
    - {given: {}, is: 80 in}
    - {given: {frame_height: 78 in, settling_rate: 2%}, is: 80 in}
    - {given: {frame_height: 79.9 in, settling_rate: 6%}, is: 85 in}
    - {given: {given.involved_height: 90 in}, is: 90 in}
    - {given: {given.involved_height: 75 in, settling_space: 5 in}, is: 75 in}
    - {given: {given.involved_height: 74.9 in, settling_space: 5 in}, is: 80 in}
    - {given: {given.involved_height: 79.5 in}, is: 80 in}

- rule: stated-involved-height
  section: "304.3"
  title: Involved height stated for an opening
  summary: The logs beside an opening settle over its whole height, so its involved height is no less than its frame's.
  for: openings
  when: stated(given.involved_height) and stated(height)
  require: given.involved_height >= height - settling_space or given.involved_height >= height
  review_otherwise: The gap is worked out for {involved_height}. Check how much of the opening is in logs.
  typical: {height: 80 in, settling_space: 5 in}
  examples:
    - {given: {given.involved_height: 75 in}, is: pass}
    - {given: {given.involved_height: 74.9 in}, is: review}
    - {given: {given.involved_height: 80 in, settling_space: null}, is: pass}
    - {given: {given.involved_height: 79.9 in, settling_space: null}, is: needs_info}
    - {given: {}, is: not_applicable}

- value: is_chimney
  section: "304.3"
  title: It is a chimney or a stack
  for: abutments
  shown: false
  is: mentions(kind, "chimney", "flue", "stovepipe", "stove pipe", "stack", "chase")
  examples: [{given: {kind: Stone chimney}, is: true}, {given: {kind: Dryer vent}, is: false}]

- value: through_roof
  section: "304.3"
  title: It goes through the roof
  for: abutments
  is: otherwise(exterior and is_chimney, false)

- value: through_roof
  section: "304.3"
  title: It goes through the roof
  for: services
  is: otherwise(exterior, false)

- value: least_involved
  section: "304.3"
  title: Height of its walls, up to their eaves
  symbol: H_least
  for: [abutments, services]
  unit: in
  when: through_roof
  is: max(sum(otherwise(each.eave_height, each.height) for each in stack.walls) for stack in stacks)
  readings: least-involved-height
  typical: {through_roof: true}
  examples:
    - {given: {stacks.walls: [{height: 9 ft}, {height: 8 ft}]}, is: 17 ft}
    - {given: {stacks.walls: [{height: 9 ft}, {height: 20 ft, eave_height: 8 ft}]}, is: 17 ft}
    - {given: {through_roof: false}, is: none}

- value: least_involved
  section: "304.3"
  title: The lesser of the post's length and the height of its walls
  symbol: H_least
  for: posts
  unit: in
  cases:
    - {when: known(logs_under_members) and known(stacked_height), is: "min(length, max(stacked_height, logs_under_members))"}
    - {is: "min(length, stacked_height)"}
  readings: least-involved-height
  typical: {stacked_height: 9 ft}
  examples: [{given: {length: 8 ft}, is: 8 ft}, {given: {length: 12 ft}, is: 9 ft},
             {given: {length: 20 ft, logs_under_members: 18 ft}, is: 18 ft}]

- value: logs_under_members
  since: 0.5.0
  section: "304.3"
  title: Greatest height of logs under a beam that it carries
  symbol: H_logs
  for: posts
  unit: in
  # A post that stands on something else may come down with it.
  when: carries_members and not any(each.is_described for each in seats)
  is: max(each.beam.logs_under_seats for each in carried if has(each.beam) and known(each.beam.logs_under_seats))

- {value: logs_under_seats, since: 0.5.0, section: "304.3", title: Greatest height of logs under one of its seats, symbol: H_logs,
   for: beams, unit: in, is: max(each.logs_beneath for each in seats if has(each.on_wall) and not each.in_own_wall)}

- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: [posts, abutments, services]
  unit: in
  report: true
  cases:
    - {when: not known(least_involved), is: given.involved_height}
    - when: stated(given.involved_height) and given.involved_height < least_involved
      is: least_involved
      overrules: >-
        The stated involved height of {given.involved_height} is not used, as at least {least_involved} of logs settle
        beside it.
    - {is: "max(given.involved_height, least_involved)"}
  typical: {least_involved: 8 ft}
  examples:
    - {given: {given.involved_height: 8 in}, is: 8 ft}
    - {given: {given.involved_height: 9 ft}, is: 9 ft}
    - {given: {given.involved_height: 8 in, least_involved: none}, is: 8 in}
    - {given: {}, is: unknown}

- value: run_height
  section: "304.3"
  title: Height of logs that the fastener runs through
  for: fasteners
  unit: in
  cases:
    - {when: all(stated(each.stands_on) for each in wall), is: stacked_height}
    - is: sum(each.height for each in wall)
      assumes: The walls that a fastener runs through stand on one another. Their heights are added.
  typical: {stacked_height: 9 ft}
  examples:
    - {given: {wall: [{height: 9 ft, stands_on: none}, {height: 8 ft, stands_on: none}]}, is: 9 ft}
    - {given: {wall: [{height: 9 ft, stands_on: none}, {height: 8 ft}]}, is: 17 ft}

# With no angle stated, the greater height serves for any angle, so a wall that is exempt at that height needs none.
- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: fasteners
  unit: in
  report: true
  cases:
    - {when: "otherwise(is_horizontal, false)", is: given.involved_height}
    - {when: stated(given.involved_height), is: "max(given.involved_height, run_height)"}
    - {is: run_height, assumes: A fastener's involved height is the height of the walls that it is in.}
  typical: {run_height: 17 ft, angle_from_vertical: 0 deg}
  examples:
    - {given: {}, is: 17 ft}
    - {given: {given.involved_height: 1 ft}, is: 17 ft}
    - {given: {given.involved_height: 18 ft}, is: 18 ft}
    - {given: {given.involved_height: 1 ft, angle_from_vertical: 90 deg}, is: 1 ft}
    - {given: {given.involved_height: 1 ft, angle_from_vertical: null}, is: 17 ft}
