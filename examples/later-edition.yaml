# yaml-language-server: $schema=../schemas/building.schema.json
# A made-up unheated bunkhouse of green logs, with a porch post on a screw jack.
project: {name: Creekside bunkhouse}
standards: [icc400-later]
site: {climate_zone: dry, wind_exposure: B, wind_speed_up: false}
energy: none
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
  - &lodgepole
    id: pole
    species: Lodgepole pine
    agency: TP
    grade: Unsawn
    shape: round
    diameter: 10 in
    kerf: none
    treatment: none
    treatment_required: false
  - <<: *lodgepole
    id: scribed
    grade: Select
    diameter: 12 in
    stack_height: 10 3/4 in
    area: 108 in2
    bearing: coped
    cope: {depth: 1 in, width: 5 in, air_space: 1/2 in, contoured: false}
    kerf: {depth: 3 in, covered: true}
    interlocking_notches: {self_locking: true}
    joint_movement: 3/8 in

walls:
  - &wall {id: front, log: scribed, height: 9 ft, length: 20 ft, exterior: true, floor_load: 0, roof_load: 450 plf,
           holds_logs_in_place: false, fire: none}
  - {<<: *wall, id: back}
  - {<<: *wall, id: left, length: 14 ft}
  - {<<: *wall, id: right, length: 14 ft}
openings:
  - &door {id: door, wall: front, kind: door, width: 3'-3", height: 7'-4", position: 6 ft, sill_height: 0,
           settling_space: 5 1/2 in, sliding_joint: true, counter_flashing: true}
  - {<<: *door, id: window, kind: window, height: 4 ft, position: 14 ft, sill_height: 3 ft, settling_space: 3 in}
posts:
  - {id: porch-post, log: pole, count: 2, length: 9 ft, dead_load: 700 lb, live_load: 0, snow_load: 2400 lb, fire: none,
     wall: front, involved_height: 9 ft, settling_device: {travel: 7 in, adjustable: true, accessible: true, engineered: true}}
fasteners:
  - {id: through-bolts, wall: front, kind: bolt, standard: ANSI/ASME B18.2.1, angle_from_vertical: 0 deg,
     head_depth: 1 in, exposed: false, accommodates_settling: true}
cuts:
  - {id: saddle-notch, member: [front, back, left, right], kind: joint, removed: 50%}
abutments: none
stairs: none
services: none
penetrations: none
dowels: none
beams: none
