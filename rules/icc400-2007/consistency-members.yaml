# What is believed of posts, seats, cuts and dowels. A beam's span and loads are in shared/doubts-beams.yaml.

- {doubt: length, for: posts, least: 30 in, most: 45 ft,
   ground: "In our judgement a shorter post is inches typed for feet, and no log house has a longer."}

- doubt: dead_load
  for: posts
  least: max(25 lb, 0.9 * otherwise(log.density * log.whole_area * length, 0 lb), (live_load + snow_load) / 20)
  most: 200000 lb
  ground: It includes the post's own weight, and in our judgement a floor or roof weighs over a twentieth of what it carries.

- doubt: live_load
  for: posts
  least: 100 lb
  most: 200000 lb
  or_zero: true
  ground: In our judgement a smaller figure is in kips or kN, and no house has a greater.

- {doubt: snow_load, for: posts, least: 50 lb, most: 200000 lb, or_zero: true,
   ground: "In our judgement a smaller figure is in kips or kN, and no house has a greater."}

- doubt: dead_load
  name: post-load-balance
  title: Dead load against the live and snow loads
  for: posts
  when: live_load + snow_load > 0 lb
  most: 5 * (live_load + snow_load) + 500 lb
  ground: In our judgement a floor or roof does not weigh five times what it carries, so one of the loads may have lost a digit.
  typical: {live_load: 0 lb, snow_load: 0 lb}
  examples:
    - {given: {dead_load: 2000 lb, live_load: 100 lb, snow_load: 200 lb}, is: pass}
    - {given: {dead_load: 2001 lb, live_load: 100 lb, snow_load: 200 lb}, is: needs_info}
    - {given: {dead_load: 2000 lb, snow_load: 0.5 lb}, is: needs_info}
    - {given: {dead_load: 2000 lb}, is: not_applicable}

- {doubt: bearing_length, for: beams, title: Length of the seat, least: 1 in, most: "min(24 in, longest_span / 2)",
   ground: "In our judgement no seat is shorter, or longer than a wall is thick."}
- {doubt: inner_bearing_length, for: beams, title: Length of an inner seat, least: 1 in, most: 36 in,
   ground: "In our judgement no seat is shorter, or longer than any post is wide."}
- {doubt: bearing_width, for: beams, title: Width of the seat, least: 1 in, most: 36 in,
   ground: "In our judgement no seat is narrower, or wider than any log."}
- {doubt: unbraced_length, for: beams, least: 12 in, or_zero: true,
   ground: In our judgement a smaller figure is inches typed for feet. Write 0 for a top that is held throughout.}
- {doubt: unbraced_bottom, for: beams, least: 12 in, or_zero: true,
   ground: In our judgement a smaller figure is inches typed for feet. Write 0 for a bottom that is held throughout.}
- {doubt: hold_down, for: beams, most: 20000 lb, ground: In our judgement no hold-down in a house is stronger.}

- {doubt: eccentricity, for: posts, least: 1/4 in, most: 30 in, or_zero: true,
   ground: "In our judgement a smaller figure has a slipped decimal point, and no bracket is longer."}
- {doubt: settling_device.plate_width, for: posts, title: Width of the plate, least: 2 in, most: 24 in,
   ground: "In our judgement no jack's plate is smaller, or larger."}
- {doubt: settling_device.plate_length, for: posts, title: Length of the plate, least: 2 in, most: 24 in,
   ground: "In our judgement no jack's plate is smaller, or larger."}
- {doubt: settling_device.adjustments, for: posts, title: Adjustments of the jack, most: 24,
   ground: In our judgement nobody comes back to lower a jack more often.}

- doubt: bears_on
  name: seat-place
  title: Place on its support
  for: [beams, posts]
  when: known(bears_on) and any(has(each.at) and each.at > 0 in for each in seats)
  expect: at_worst(each.at >= each.support_length / 18 for each in seats if has(each.at) and each.at > 0 in)
  ground: In our judgement a place so near the end may be inches typed for feet. Write 0 for the very end.
  typical: {bears_on: [{}]}
  examples:
    - {given: {seats: [{at: 8 in, support_length: 12 ft}, {at: 0 in, support_length: 12 ft}]}, is: pass}
    - {given: {seats: [{at: 7.9 in, support_length: 12 ft}]}, is: needs_info}
    - {given: {seats: [{at: 1/2 in, support_length: 12 ft}]}, is: needs_info}
    - {given: {seats: [{at: 0 in, support_length: 12 ft}]}, is: not_applicable}

- doubt: fire.connection_cover
  title: Wood over the connectors
  for: [beams, posts]
  most: min(8 in, otherwise(log.member_width / 2, 8 in))
  ground: A connector has no more cover than half the width of its member.

- doubt: position
  title: Position of the cut
  for: cuts
  when: has(beam) and start > 0 in
  least: beam.longest_span / 18
  ground: In our judgement a cut so near the support may be one at midspan, with inches typed for feet.
  typical: {beam.span: 18 ft, kind: notch, length: 2 in}
  examples:
    - {given: {position: 12 in}, is: pass}
    - {given: {position: 1.01 in}, is: needs_info}
    - {given: {position: 1 in}, is: not_applicable}

- {doubt: depth, for: cuts, title: Depth of the cut, least: 1/4 in,
   ground: In our judgement a smaller figure has a slipped decimal point.}
- doubt: depth
  name: hole-depth
  title: Depth of the hole
  for: cuts
  when: kind == "rectangular-hole"
  least: 3/4 in
  ground: In our judgement a smaller figure has a slipped decimal point.
  examples:
    - {given: {kind: rectangular-hole, depth: 3/4 in}, is: pass}
    - {given: {kind: rectangular-hole, depth: 1/2 in}, is: needs_info}
    - {given: {kind: notch, depth: 1/2 in}, is: not_applicable}

- {doubt: length, for: cuts, title: Length of the cut, least: 5/8 in,
   ground: In our judgement a smaller figure has a slipped decimal point.}
- {doubt: diameter, for: cuts, title: Diameter of the hole, least: 5/16 in,
   ground: In our judgement a smaller figure has a slipped decimal point.}
- {doubt: removed, for: cuts, title: Share cut away, least: 10%,
   ground: In our judgement a smaller figure has a slipped decimal point.}

- {doubt: load, for: dowels, least: 50 lb, ground: In our judgement a smaller figure is in kips or kN.}
- {doubt: dowel_gravity, for: dowels, title: Specific gravity of the dowel, least: 0.28, most: 0.95,
   ground: "In our judgement, from the lightest cedar to the heaviest oak."}
- {doubt: timber_gravity, for: dowels, title: Specific gravity of the timber, least: 0.28, most: 0.95,
   ground: "In our judgement, from the lightest cedar to the heaviest oak."}
