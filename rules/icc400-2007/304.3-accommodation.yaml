- rule: settling-gap
  section: 304.3.1
  title: Settling gap
  summary: The gap above an opening's frame, or above anything that does not settle, takes up the settling there.
  for: [openings, abutments]
  schedule: settling
  require: settling_space >= required_allowance
  unless: slight-settling
  fix: Leave a gap of at least {limit}.
  typical: {settling_rate: 6%, involved_height: 80 in}
  examples:
    - {given: {settling_space: 4.8 in}, is: pass}
    - {given: {settling_space: 4.79 in}, is: fail}
    - {given: {settling_space: 0 in, settling_rate: 0.5%, involved_height: 100 in}, is: exempt}
    - {given: {settling_space: 0 in, settling_rate: 0.5%, involved_height: 100.1 in}, is: fail}
    - {given: {settling_space: 0 in, settling_rate: 0.501%, involved_height: 48 in}, is: fail}
    - {given: {}, is: needs_info}

- rule: penetration-gap
  section: 304.3.1
  title: Settling gap at a conduit or duct
  summary: What passes through a log wall has a gap that takes up the settling there, or moves with the wall.
  for: penetrations
  schedule: settling
  when: kind != "pipe"
  require: settling_space >= required_allowance or flexible_connections
  unless: slight-settling
  fix: Leave a gap of at least {limit}, or fit a flexible connection at each end.
  readings: other-penetrations
  typical: {kind: duct, required_allowance: 2 in, flexible_connections: false, settling_space: 0 in}
  examples:
    - {given: {settling_space: 2 in}, is: pass}
    - {given: {settling_space: 1.99 in}, is: fail}
    - {given: {flexible_connections: true}, is: pass}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {kind: pipe}, is: not_applicable}

- rule: sliding-joint
  section: 304.3.2
  title: Sliding joint
  summary: Bucks, trim and other vertical joints against a log wall do not hinder its settling.
  for: [openings, abutments]
  require: sliding_joint
  unless: slight-settling
  fix: Detail the joint and its trim to slide, for example with a spline or slotted holes.
  typical: {sliding_joint: false}
  examples:
    - {given: {sliding_joint: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}

- rule: settling-device
  section: 304.3.3
  title: Settling device at a post
  summary: A post that must settle with a log wall has a device that can be reached and adjusted.
  for: posts
  when: with_wall
  require: has(settling_device) and settling_device.adjustable and settling_device.accessible
  unless: slight-settling
  fix: Fit an adjustable device, such as a screw jack, where it can be reached.
  typical: {wall: {}, settling_device: none}
  examples:
    - {given: {settling_device: {adjustable: true, accessible: true}}, is: pass}
    - {given: {settling_device: {adjustable: false, accessible: true}}, is: fail}
    - {given: {settling_device: {adjustable: true, accessible: false}}, is: fail}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {wall: none}, is: not_applicable}

- rule: device-travel
  section: 304.3.3
  title: Travel of a settling device
  summary: A settling device can be lowered by the settling over the post's involved height.
  for: posts
  schedule: settling
  when: with_wall and has(settling_device)
  require: settling_device.travel >= required_allowance
  unless: slight-settling
  fix: Use a device with at least {limit} of travel.
  typical: {wall: {}, required_allowance: 6 in, settling_device.travel: 0 in}
  examples:
    - {given: {settling_device.travel: 6 in}, is: pass}
    - {given: {settling_device.travel: 5.99 in}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}

- rule: stair-adjustment
  section: 304.3.4
  title: Adjustment of a stair
  summary: A stair can take up the settling between its floors or landings.
  for: stairs
  schedule: settling
  require: adjustment >= required_allowance
  unless: slight-settling
  fix: Detail the stair to take up at least {limit}.
  typical: {required_allowance: 6 in, adjustment: 0 in}
  examples:
    - {given: {adjustment: 6 in}, is: pass}
    - {given: {adjustment: 5.99 in}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}

- value: exterior
  section: 304.3.5
  title: It passes through the outside of the building
  for: [openings, penetrations]
  shown: false
  is: any(each.exterior for each in wall)

- rule: counter-flashing
  section: 304.3.5
  title: Counter-flashing
  summary: Whatever passes through the outside of the building has counter-flashing that lets it move.
  for: [openings, penetrations, abutments, services]
  when: exterior
  require: counter_flashing
  unless: slight-settling
  fix: Add counter-flashing that lets the wall move.
  readings: exterior-penetrations
  typical: {wall.exterior: true, counter_flashing: false}
  examples:
    - {given: {counter_flashing: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {wall.exterior: false}, is: not_applicable}

- rule: service-movement
  section: 304.3.7.1
  title: Movement allowed in a vertical service
  summary: Vertical plumbing and ducts have flexible connections, and wiring has slack or room, for the settling.
  for: services
  schedule: settling
  require: movement >= required_allowance
  unless: slight-settling
  fix: Provide a flexible connection or slack for at least {limit}.
  typical: {required_allowance: 6 in, movement: 0 in}
  examples:
    - {given: {movement: 6 in}, is: pass}
    - {given: {movement: 5.99 in}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}

- rule: pipe-direction
  section: 304.3.7.2
  title: Direction of a pipe through a log wall
  summary: A plumbing pipe crosses a log wall square to the logs, and level or nearly so.
  for: penetrations
  when: kind == "pipe"
  require: perpendicular and level
  unless: slight-settling
  fix: Run the pipe straight through the wall, level and at a right angle to the logs.
  typical: {kind: pipe, perpendicular: false, level: true}
  examples:
    - {given: {perpendicular: true}, is: pass}
    - {given: {perpendicular: true, level: false}, is: fail}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {kind: conduit}, is: not_applicable}

- rule: pipe-movement
  section: 304.3.7.2
  title: Settling gap at a pipe
  summary: A pipe through a log wall has a flexible connection at each end, or a gap that takes up the settling.
  for: penetrations
  schedule: settling
  when: kind == "pipe"
  require: settling_space >= required_allowance or flexible_connections
  unless: slight-settling
  fix: Leave a gap of at least {limit}, or fit a flexible connection at each end.
  typical: {kind: pipe, required_allowance: 2 in, flexible_connections: false, settling_space: 0 in}
  examples:
    - {given: {settling_space: 2 in}, is: pass}
    - {given: {settling_space: 1.99 in}, is: fail}
    - {given: {flexible_connections: true}, is: pass}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
