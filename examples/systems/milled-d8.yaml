# yaml-language-server: $schema=../../schemas/building.schema.json
# A made-up maker's log system, written once and included by each house. No figure here is a real product's.
system: Example Log Homes, milled 8 in D-log

declarations:
  installed_to_instructions: true
  logs_graded: true
  grade_marks_complete: true
  profiles_drawn: true
  logs_stored_safely: true
  connections_to_nds: true
  fire_blocking: true
  settling_on_drawings: true
  weather_protection: true
  resists_air_and_moisture: true
  joint_instructions: true
  sealants_compatible: true

logs:
  - id: d8
    species: Eastern white pine
    agency: TP
    grade: Premium
    shape: d-log
    width: 8 in
    stack_height: 8 in
    flat_width: 6 in
    groove_depth: 3/8 in
    bearing: flat
    bearing_width: 5 in
    cope: none
    kerf: none
    joint_movement: 1/8 in
    treatment: none
    treatment_required: false
    interlocking_notches: {self_locking: false, fastened: true}
    design_moisture: 19%
    moisture_certified_by: Grading agency certificate 114
  - &round
    id: round10
    species: Lodgepole pine
    agency: TP
    grade: Unsawn
    shape: round
    diameter: 10 in
    butt_diameter: none
    kerf: none
    treatment: none
    treatment_required: false
  - {<<: *round, id: round12, diameter: 12 in}
  - {<<: *round, id: round14, diameter: 14 in}

fasteners:
  - {id: wall-lags, wall: all, kind: lag-screw, standard: ANSI/ASME B18.2.1, angle_from_vertical: 0 deg,
     head_depth: 1/2 in, exposed: false, accommodates_settling: true, attaches_abutment: false}
  - {id: partition-screws, wall: all, kind: screw, standard: ANSI/ASME B18.6.1, angle_from_vertical: 90 deg,
     attaches_abutment: true, slot_travel: 1 1/2 in, oversized_washer: true, washer_turns: true,
     involved_height: 10 ft, notes: The top screw is no more than 10 ft above its floor.}
dowels: none
cuts:
  - {id: corner-notch, member: all walls, kind: joint, removed: 50%}

typical:
  walls: {fire: none, holds_logs_in_place: false}
  openings: {head_height: 6'-8", settling_space: 1 1/2 in, sliding_joint: true, counter_flashing: true, u_factor: U-0.30}
  abutments: {settling_space: 3 in, sliding_joint: true, counter_flashing: true}
  stairs: {adjustment: 1 1/2 in}
  services: {movement: 3 in, counter_flashing: true}
  beams: {bearing_length: 6 in, bearing_width: 6 in, inner_bearing_length: 8 in, ceiling: other, fire: none}
  posts:
    log: round12
    fire: none
    settling_device: {travel: 4 in, adjustable: true, accessible: true, engineered: true}
