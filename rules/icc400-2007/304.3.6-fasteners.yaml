- value: tilt
  section: 304.3.6
  title: Angle from the vertical, whichever way it points
  symbol: θ_v
  for: fasteners
  unit: deg
  is: min(abs(angle_from_vertical), 180 deg - abs(angle_from_vertical))
  examples:
    - {given: {angle_from_vertical: -30 deg}, is: 30 deg}
    - {given: {angle_from_vertical: 176 deg}, is: 4 deg}

- value: is_vertical
  section: 304.3.6.2
  title: The fastener is vertical
  for: fasteners
  is: tilt <= 5 deg
  examples: [{given: {tilt: 5 deg}, is: true}, {given: {tilt: 5.02 deg}, is: false}]

- value: is_horizontal
  section: 304.3.6.3
  title: The fastener is horizontal
  for: fasteners
  is: tilt >= 85 deg
  examples: [{given: {tilt: 85 deg}, is: true}, {given: {tilt: 84.9 deg}, is: false}]

- exception: logs-held-vertically
  section: 304.3.6.2
  summary: the fastening system holds each log at its height as it dries
  when: all(each.holds_logs_in_place for each in wall)

- {exception: logs-held-horizontally, section: 304.3.6.3,
   summary: the fastening system holds each log at its height as it dries,
   when: all(each.holds_logs_in_place for each in wall)}

- rule: slanted-fastener
  section: 304.3.6
  title: Fastener that is neither vertical nor horizontal
  summary: The standard provides for vertical and horizontal fasteners. A person judges any other in a wall that settles.
  for: fasteners
  when: with_wall and not is_vertical and not is_horizontal
  review:
    because: It lies {tilt} from the vertical. Check that it lets the wall settle.
  unless: [slight-settling, logs-held-vertically]
  readings: slanted-fasteners
  typical: {wall: {}, tilt: 30 deg}
  examples:
    - {given: {}, is: review}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {wall.holds_logs_in_place: true}, is: exempt}
    - {given: {tilt: 0 deg}, is: not_applicable}
    - {given: {tilt: 90 deg}, is: not_applicable}

- rule: head-depth
  section: 304.3.6.1
  title: Depth of a vertical fastener's head
  summary: The head of a vertical fastener is at least 1/16 in below the surface of the log.
  for: fasteners
  when: with_wall and is_vertical
  require: head_depth >= 1/16 in
  unless: slight-settling
  fix: Sink the head at least {limit} below the surface.
  typical: {wall: {}, tilt: 0 deg, head_depth: 0 in}
  examples:
    - {given: {head_depth: 1/16 in}, is: pass}
    - {given: {head_depth: 0.0624 in}, is: fail}
    - {given: {wall.holds_logs_in_place: true}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {tilt: 30 deg}, is: not_applicable}
    - {given: {wall: none}, is: not_applicable}

- rule: exposed-head
  section: 304.3.6.1
  title: Protection of an exposed head
  summary: A vertical fastener's head that is out of doors is protected so that water cannot collect.
  for: fasteners
  when: with_wall and is_vertical and exposed
  require: moisture_protected
  unless: slight-settling
  fix: Plug or seal the counterbore so that it cannot hold water.
  typical: {wall: {}, tilt: 0 deg, exposed: true, moisture_protected: false}
  examples:
    - {given: {moisture_protected: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {exposed: false}, is: not_applicable}

- rule: vertical-fastener
  section: 304.3.6.2
  title: Vertical fastener lets the wall settle
  summary: A fastener within 5 degrees of the vertical lets the logs settle.
  for: fasteners
  when: with_wall and is_vertical
  require: accommodates_settling
  unless: [slight-settling, logs-held-vertically]
  fix: Let the upper log slide on the fastener, for example through an oversized hole.
  typical: {wall: {}, tilt: 0 deg, accommodates_settling: false}
  examples:
    - {given: {accommodates_settling: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {wall: [{holds_logs_in_place: true}, {holds_logs_in_place: false}]}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {wall.holds_logs_in_place: true}, is: exempt}

- rule: slot-travel
  section: 304.3.6.3
  title: Travel in a slotted hole
  summary: A horizontal fastener that fixes something unsettling to the wall starts high in a slot long enough for the settling.
  for: fasteners
  schedule: settling
  when: with_wall and is_horizontal and attaches_abutment
  require: slot_travel >= required_allowance
  unless: [slight-settling, logs-held-horizontally]
  fix: Set the fastener near the top of a vertical slot with at least {limit} of travel.
  typical: {wall: {}, tilt: 90 deg, attaches_abutment: true, required_allowance: 3 in, slot_travel: 0 in}
  examples:
    - {given: {slot_travel: 3 in}, is: pass}
    - {given: {slot_travel: 2.99 in}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {wall.holds_logs_in_place: true}, is: exempt}
    - {given: {attaches_abutment: false}, is: not_applicable}

- rule: slot-washer
  section: 304.3.6.3
  title: Washer at a slotted hole
  summary: Such a fastener has an oversized washer that can turn under its head.
  for: fasteners
  when: with_wall and is_horizontal and attaches_abutment
  require: oversized_washer and washer_turns
  unless: [slight-settling, logs-held-horizontally]
  fix: Fit an oversized washer, and leave it loose enough to turn.
  typical: {wall: {}, tilt: 90 deg, attaches_abutment: true, oversized_washer: true, washer_turns: false}
  examples:
    - {given: {washer_turns: true}, is: pass}
    - {given: {washer_turns: true, oversized_washer: false}, is: fail}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}
    - {given: {wall.holds_logs_in_place: true}, is: exempt}
