# What is believed of the things that settle with a wall.

- doubt: height
  for: openings
  least: 5 ft if mentions(otherwise(kind, ""), "door") and not is_hatch else 12 in
  most: 30 ft
  ground: In our judgement a smaller figure is inches typed for feet, and no opening in a house is greater.

- doubt: width
  for: openings
  least: 20 in if mentions(otherwise(kind, ""), "door") and not is_hatch else 12 in
  most: 30 ft
  ground: In our judgement a smaller figure is inches typed for feet, and no opening in a house is greater.

- value: is_hatch
  section: consistency
  title: It is not a door for people
  for: openings
  shown: false
  is: mentions(kind, "pet", "dog", "cat", "access", "hatch", "crawl", "wood box", "sidelight", "sidelite", "transom")

- doubt: position
  name: overlap
  title: Place of the opening
  for: openings
  expect: not has(overlapping)
  ground: It runs into another opening in the same wall.
  examples: [{given: {overlapping: none}, is: pass}, {given: {overlapping: [{}]}, is: needs_info}]

- doubt: sill_height
  name: above-rake
  title: Top of the opening in its gable
  for: openings
  when: sum(1 for each in wall) == 1 and all(stated(each.eave_height) for each in wall)
  expect: >-
    all(sill_height + min(height, involved_height) <= min(each.height_at(position - width / 2), each.height_at(position + width / 2)) + 6 in
        for each in wall)
  ground: Its corner stands more than 6 in above the rake of its gable, whose peak is at mid-length unless the wall says where.
  typical: {wall: {height: 20 ft, eave_height: 8 ft, length: 24 ft}, width: 4 ft, height: 4 ft, position: 6 ft}
  examples:
    - {given: {sill_height: 102 in}, is: pass}
    - {given: {sill_height: 102.1 in}, is: needs_info}
    - {given: {sill_height: 102.1 in, position: 18 ft}, is: needs_info}
    - {given: {sill_height: 14 ft, position: 12 ft}, is: pass}
    - {given: {sill_height: 54 in, position: 1 ft}, is: pass}
    - {given: {sill_height: 14 ft, wall.eave_height: null}, is: not_applicable}

- doubt: sill_height
  name: window-sill
  title: Height of a window's sill
  for: openings
  when: mentions(kind, "window")
  least: 6 in
  or_zero: true
  ground: In our judgement a smaller figure is inches typed for feet, which would count too many courses over the window.
  examples:
    - {given: {kind: Bath window, sill_height: 6 in}, is: pass}
    - {given: {kind: Bath window, sill_height: 5.9 in}, is: needs_info}
    - {given: {kind: door, sill_height: 2 in}, is: not_applicable}

- {doubt: u_factor, for: openings, title: U-factor, least: 0.1 Btu/h-ft2-F, most: 1.3 Btu/h-ft2-F,
   ground: "In our judgement, from the best triple glazing to single glass in metal."}

- doubt: involved_height
  name: stair-height
  for: stairs
  least: max(each.floor_level for each in wall) / 2
  ground: In our judgement, under half of the height that it must span is usually inches typed for feet.
  typical: {wall: [{height: 9 ft}, {height: 21 ft, eave_height: 8 ft}]}
  examples: [{given: {involved_height: 54 in}, is: pass}, {given: {involved_height: 53.9 in}, is: needs_info}]

- value: height_to_span
  since: 0.6.0
  section: consistency
  title: Height of its walls, to the eaves unless it goes through the roof
  symbol: H_span
  for: [abutments, services]
  unit: in
  cases:
    - when: not through_roof and otherwise(any(each.rises_past_floor for each in wall), false)
      is: max(sum(each.floor_level for each in stack.walls) for stack in stacks)
    - {is: stacked_height}
  typical: {stacked_height: 21 ft, wall: {is_gable: true}, stacks.walls: [{height: 21 ft, eave_height: 9 ft}]}
  examples: [{given: {through_roof: false}, is: 9 ft}, {given: {through_roof: true}, is: 21 ft}]

- doubt: involved_height
  name: height-spanned
  for: abutments
  when: >-
    (is_chimney or mentions(kind, "wall", "partition", "framing", "pipe", "vent")
     or (mentions(kind, "fireplace", "heater", "stove") and exterior))
    and not mentions(kind, "half wall", "pony wall", "knee wall", "direct vent", "cabinet", "shelf", "shelving")
  expect: involved_height >= height_to_span / 2
  ground: In our judgement, under half of the height that it must span is usually inches typed for feet.
  typical: {kind: frame-wall, stacked_height: 17 ft}
  examples:
    - {given: {involved_height: 102 in}, is: pass}
    - {given: {involved_height: 101.9 in}, is: needs_info}
    - {given: {involved_height: 3 ft, kind: Stone fireplace, exterior: true}, is: needs_info}
    - {given: {involved_height: 3 ft, kind: Stone fireplace, exterior: false}, is: not_applicable}
    - {given: {involved_height: 3 ft, kind: Wall cabinets}, is: not_applicable}
    - {given: {involved_height: 3 ft, kind: Knee wall}, is: not_applicable}

- doubt: involved_height
  name: service-height
  for: services
  expect: involved_height >= height_to_span / 2
  ground: In our judgement, under half of the height that it must span is usually inches typed for feet.
  typical: {stacked_height: 9 ft}
  examples: [{given: {involved_height: 54 in}, is: pass}, {given: {involved_height: 53.9 in}, is: needs_info}]

- doubt: involved_height
  name: post-height
  for: posts
  when: not stated(length)
  expect: involved_height >= stacked_height / 2
  ground: In our judgement, under half of the height that it must span is usually inches typed for feet.
  typical: {stacked_height: 9 ft}
  examples: [{given: {involved_height: 54 in}, is: pass}, {given: {involved_height: 53.9 in}, is: needs_info}]

- doubt: involved_height
  name: height-under-gable
  for: [abutments, services]
  when: through_roof
  expect: involved_height >= stacked_height
  ground: It goes through the roof over a log gable, which settles most at its peak. Say where it stands, if not there.
  typical: {through_roof: true, stacked_height: 21 ft}
  examples: [{given: {involved_height: 21 ft}, is: pass}, {given: {involved_height: 20 ft}, is: needs_info}]

- value: height_unnamed_above
  section: consistency
  title: Height of the walls above, where it names none of them
  symbol: H_above
  for: [abutments, services]
  unit: in
  is: >-
    max(sum(otherwise(other.eave_height, other.height) for other in each.walls_above)
        if not any(among(other, wall) for other in each.walls_above) else 0 in for each in wall)
  examples:
    - {given: {wall: [{id: a, walls_above: [{id: c, height: 8 ft}]}, {id: b, walls_above: none}]}, is: 8 ft}
    - {given: {wall: [{id: a, walls_above: [{id: b, height: 8 ft}]}, {id: b, walls_above: none}]}, is: 0 ft}

- value: leaves_out_more
  section: consistency
  title: It skips a wall of its stack, or leaves out one above that settles faster
  for: [abutments, services]
  shown: false
  is: >-
    any(any(among(other, wall) for other in each.walls_below) and not any(among(other, wall) for other in each.stands_on)
        for each in wall)
    or (height_unnamed_above > 0 in and any(each.stack_rate > settling_rate for each in wall))
  typical: {height_unnamed_above: 0 in, settling_rate: 2%, wall: {id: top, walls_below: none, stack_rate: 3%}}
  examples:
    - {given: {}, is: false}
    - {given: {height_unnamed_above: 1 in}, is: true}
    - {given: {height_unnamed_above: 1 in, settling_rate: 3%}, is: false}
    - {given: {wall: [{id: foot, walls_below: none},
                      {id: top, walls_below: [{id: foot, walls_below: none}], stands_on: {id: middle}}]},
       is: true}
    - {given: {wall: [{id: foot, walls_below: none},
                      {id: top, walls_below: [{id: foot, walls_below: none}],
                       stands_on: {id: foot, walls_below: none}}]},
       is: false}

- doubt: wall
  name: wall-above
  title: Walls that it settles with
  for: [abutments, services]
  when: through_roof
  expect: >-
    not leaves_out_more and (is_zero(height_unnamed_above) or involved_height >= least_involved + height_unnamed_above)
  ground: It goes through the roof, and does not name every log wall of its stack.
  typical: {through_roof: true, leaves_out_more: false, least_involved: 9 ft, height_unnamed_above: 8 ft, involved_height: 17 ft}
  examples:
    - {given: {}, is: pass}
    - {given: {involved_height: 16.9 ft}, is: needs_info}
    - {given: {involved_height: 9 ft, height_unnamed_above: 0 ft}, is: pass}
    - {given: {leaves_out_more: true}, is: needs_info}
    - {given: {through_roof: false}, is: not_applicable}

- doubt: involved_height
  for: [abutments, stairs, services, posts]
  expect: involved_height >= 2 ft
  ground: In our judgement a smaller figure is inches typed for feet.
  examples: [{given: {involved_height: 2 ft}, is: pass}, {given: {involved_height: 23.9 in}, is: needs_info}]

- doubt: involved_height
  for: [penetrations, fasteners, openings]
  expect: involved_height >= 12 in
  ground: In our judgement a smaller figure is inches typed for feet.
  examples: [{given: {involved_height: 12 in}, is: pass}, {given: {involved_height: 11.9 in}, is: needs_info}]

- value: has_settling_wall
  section: consistency
  title: Some wall settles more than slightly
  for: building
  is: any(not otherwise(each.settles_slightly, false) for each in walls)
  examples:
    - {given: {walls: [{settles_slightly: true}, {settles_slightly: false}]}, is: true}
    - {given: {walls: [{settles_slightly: true}]}, is: false}
    - {given: {walls: [{}]}, is: true}

- doubt: wall
  name: post-with-no-wall
  title: Wall that the post settles with
  for: posts
  when: (carries_members or live_load > 0 lb or snow_load > 0 lb or dead_load > 500 lb) and building.has_settling_wall
  expect: has(wall)
  ground: It carries a floor or roof in a house whose walls settle, and 304.3.3 asks for a settling device at such a post.
  typical: {wall: none, dead_load: 500 lb, live_load: 0 lb, snow_load: 0 lb, building.walls: [{settles_slightly: false}]}
  examples:
    - {given: {live_load: 0.5 lb, wall: {}}, is: pass}
    - {given: {snow_load: 0.5 lb}, is: needs_info}
    - {given: {dead_load: 501 lb}, is: needs_info}
    - {given: {}, is: not_applicable}
    - {given: {live_load: 1 lb, building.walls: [{settles_slightly: true}]}, is: not_applicable}

- doubt: involved_height
  name: post-past-its-walls
  for: posts
  when: >-
    any(any(not among(other, wall) for other in each.walls_above)
        or (not known(bears_on) and any(not among(other, wall) for other in each.walls_below)) for each in wall)
  expect: involved_height >= length * 2 / 3
  ground: The post is much longer, so it may run past a story of logs that it does not name.
  typical: {length: 15 ft, wall: {id: upper, walls_above: none, walls_below: [{id: lower}]}}
  examples:
    - {given: {involved_height: 10 ft}, is: pass}
    - {given: {involved_height: 9.9 ft}, is: needs_info}
    - {given: {involved_height: 9 ft, wall.walls_below: none}, is: not_applicable}

- value: generous_gap
  section: consistency
  title: Most room for settling that is believed
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  takes: {least: in}
  unit: in
  shown: false
  is: max(least, involved_height / 8, 2 * otherwise(required_allowance, 0 in))
  examples:
    - {given: {involved_height: 8 ft}, with: {least: 8 in}, is: 12 in}
    - {given: {involved_height: 4 ft}, with: {least: 8 in}, is: 8 in}
    - {given: {involved_height: 4 ft, required_allowance: 5 in}, with: {least: 8 in}, is: 10 in}

- {doubt: settling_space, for: openings, most: "max(generous_gap(8 in), 15% * involved_height)",
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}
- {doubt: settling_space, for: abutments, most: generous_gap(12 in),
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}
- {doubt: settling_space, for: penetrations, most: generous_gap(4 in),
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}
- {doubt: settling_device.travel, for: posts, title: Travel of the device, most: generous_gap(12 in),
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}
- {doubt: adjustment, for: stairs, most: generous_gap(12 in),
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}
- {doubt: movement, for: services, most: generous_gap(18 in),
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}
- {doubt: slot_travel, for: fasteners, most: generous_gap(8 in),
   ground: "In our judgement a gap so far beyond any settling has a slipped decimal point, or the wrong unit."}

- doubt: head_depth
  for: fasteners
  most: min(4 in, otherwise(min(each.log.stacked_height for each in wall), 8 in) * 3 / 4)
  ground: In our judgement no counterbore is deeper, or goes most of the way through its log.

- doubt: wood_cover
  for: fasteners
  most: min(12 in, otherwise(max(each.log.thickness for each in wall), 12 in))
  ground: A fastener has no more cover than its wall is thick.
