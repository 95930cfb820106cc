# yaml-language-server: $schema=../../schemas/building.schema.json
# A made-up handcrafter's log system: green, tapered logs that are scribed to fit. No figure here is a real product's.
system: Example Log Works, handcrafted scribed log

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
  - id: scribed13
    species: Douglas Fir-Larch
    agency: TP
    grade: Unsawn
    shape: round
    diameter: 13 in
    butt_diameter: 16 in
    stack_height: 12 in
    min_width: 4 in
    bearing: coped
    bearing_width: 1 in
    cope: {depth: 1 1/4 in, width: 4 in, air_space: 1/2 in, contoured: false}
    kerf: {depth: 3 in, width: 1/4 in, covered: true, opposite_cope: true}
    joint_movement: 3/8 in
    treatment: none
    treatment_required: false
    interlocking_notches: {self_locking: true}
    design_moisture: green
  - &round
    id: round10
    species: Douglas Fir-Larch
    agency: TP
    grade: Unsawn
    shape: round
    diameter: 10 in
    butt_diameter: 11 in
    kerf: none
    treatment: none
    treatment_required: false
  - {<<: *round, id: round14, diameter: 14 in, butt_diameter: 15 in}

fasteners:
  - {id: through-bolts, wall: all, kind: bolt, standard: ANSI/ASME B18.2.1, angle_from_vertical: 0 deg,
     head_depth: 1 in, exposed: false, accommodates_settling: true, attaches_abutment: false}
  - {id: partition-screws, wall: all, kind: screw, standard: ANSI/ASME B18.6.1, angle_from_vertical: 90 deg,
     attaches_abutment: true, slot_travel: 7 1/2 in, oversized_washer: true, washer_turns: true,
     involved_height: 10 ft, notes: The top screw is no more than 10 ft above its floor.}
dowels: none
cuts:
  - {id: saddle-notch, member: all walls, kind: joint, removed: 50%}

typical:
  walls: {fire: none, holds_logs_in_place: false}
  openings:
    head_height: 6'-8"
    frame_allowance: {width: 8 in, height: 6 in}
    settling_space: 6 in
    sliding_joint: true
    counter_flashing: true
    u_factor: U-0.30
  abutments: {settling_space: 7 1/2 in, sliding_joint: true, counter_flashing: true}
  stairs: {adjustment: 7 1/2 in}
  services: {movement: 14 in, counter_flashing: true}
  beams: {bearing_length: 8 in, bearing_width: 6 in, inner_bearing_length: 12 in, ceiling: other, fire: none}
  posts:
    log: round14
    fire: none
    settling_device: {travel: 14 in, adjustable: true, accessible: true, engineered: true}
