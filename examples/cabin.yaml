# yaml-language-server: $schema=../schemas/building.schema.json
# A made-up two-story house, 36 ft by 28 ft, with framed gables and an attached garage.
format: 1
project: {name: Larch Hollow cabin, address: "Lot 12, Larch Hollow", designer: Example Log Homes, permit: B-0147}
site: {climate_zone: moist, wind_exposure: C, wind_speed_up: false, termite_hazard: slight}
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
energy: {method: overall-u, overall_u: U-0.15}  # the limit comes from the adopted energy code

logs:
  - id: d8
    sheet: A-7
    species: Eastern white pine
    agency: TP
    grade: Premium
    shape: d-log
    stack_height: 8 in
    area: 58 in2
    inscribed: {width: 6 in, height: 8 in}
    min_width: 6 in
    bearing: flat
    bearing_width: 4 in
    cope: none
    kerf: {depth: 2 in, width: 1/4 in, covered: true}
    joint_movement: 1/8 in
    treatment: none
    treatment_required: false
    interlocking_notches: {self_locking: false, fastened: true}
    design_moisture: 23%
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
  - {<<: *round, id: round14, diameter: 14 in}
  - {<<: *round, id: flatted12, grade: No. 1, shape: sawn-round, diameter: 12 in}

walls:
  - &lower
    id: north
    sheet: A-2
    log: d8
    height: 9'-4"
    length: 36 ft
    exterior: true
    roof_load: 480 plf  # the roof between the eave and the purlin. The floor comes from the joists that bear on it
    stands_on: none
    holds_logs_in_place: false
    settling: {method: calculated}
    fire: none
  - {<<: *lower, id: south}
  - {<<: *lower, id: west, length: 28 ft, floor_load: 200 plf, roof_load: 900 plf}
  - {<<: *lower, id: east, length: 8 ft, floor_load: 50 plf, roof_load: 900 plf}
  - <<: *lower
    id: garage-wall
    length: 20 ft
    exterior: false
    floor_load: 250 plf
    roof_load: 900 plf
    fire: {required_rating: 1 hr, sealant_standard: UL 2079}
  - &upper {<<: *lower, id: north-upper, sheet: A-3, stands_on: north, height: 8 ft, floor_load: 0}
  - {<<: *upper, id: south-upper, stands_on: south}
  - {<<: *upper, id: west-upper, stands_on: west, length: 28 ft, roof_load: 900 plf}
  - {<<: *upper, id: east-upper, stands_on: east, length: 8 ft, roof_load: 900 plf}
  - {<<: *upper, id: over-garage, stands_on: garage-wall, length: 20 ft, roof_load: 900 plf}

openings:
  - &door {id: front-door, sheet: A-6, wall: south, kind: door, width: 3'-3", height: 7'-0", position: 18 ft,
           sill_height: 0, settling_space: 1 1/2 in, sliding_joint: true, counter_flashing: true, u_factor: U-0.30}
  - {<<: *door, id: back-door, wall: north, position: 30 ft}
  - {<<: *door, id: patio-door, wall: west, width: 6'-3", position: 8 ft, header: patio-header}
  - {<<: *door, id: garage-door, wall: garage-wall, position: 4 ft}
  - &window {id: living-1, sheet: A-6, wall: south, kind: window, width: 4'-3", height: 4'-4", position: 6 ft,
             sill_height: 2'-8", settling_space: 1 in, sliding_joint: true, counter_flashing: true, u_factor: U-0.32}
  - {<<: *window, id: living-2, position: 12 ft}
  - {<<: *window, id: dining, position: 28 ft}
  - {<<: *window, id: den, wall: west, position: 21 ft}
  - {<<: *window, id: kitchen, wall: north, height: 3'-4", sill_height: 3'-8", position: 22 ft}
  - {<<: *window, id: bath, wall: north, width: 2'-3", height: 3'-4", sill_height: 3'-8", position: 8 ft}
  - &bedroom {<<: *window, id: bedroom-1, wall: south-upper, sill_height: 2 ft, position: 8 ft}
  - {<<: *bedroom, id: bedroom-2, position: 28 ft}
  - {<<: *bedroom, id: bedroom-3, wall: north-upper}
  - {<<: *bedroom, id: landing, wall: north-upper, width: 2'-3", position: 26 ft}
  - {<<: *bedroom, id: loft, wall: west-upper, position: 14 ft}

abutments:
  - &partition {id: bath-partition, sheet: A-8, wall: north, kind: frame-wall, involved_height: 9'-4",
                settling_space: 1 1/2 in, sliding_joint: true, exterior: false}
  - {<<: *partition, id: bedroom-partition, wall: south-upper, involved_height: 8 ft}
  - {<<: *partition, id: kitchen-cabinets, kind: cabinet, involved_height: 7 ft, settling_space: 1 in}
  - {<<: *partition, id: chimney, wall: [west, west-upper], kind: chimney, involved_height: 17'-4",
     settling_space: 2 1/2 in, exterior: true, counter_flashing: true}

posts:
  - &post
    id: girder-post
    sheet: S-2
    log: round10
    count: 2
    length: 8 ft
    fire: none
    wall: [north, south]
    involved_height: 9'-4"
    settling_device: {travel: 2 in, adjustable: true, accessible: true, engineered: true}
  - {<<: *post, id: porch-post, count: 4, dead_load: 600 lb, live_load: 0, snow_load: 1600 lb, wall: south}
  - {<<: *post, id: ridge-post, sheet: S-3, length: 14 ft, bears_on: girder-post, wall: [west-upper, over-garage], involved_height: 8 ft}
  - &tall {<<: *post, id: north-post, sheet: S-3, length: 20 ft, wall: [west, west-upper], involved_height: 17'-4",
           settling_device: {travel: 3 in, adjustable: true, accessible: true, engineered: true, plate_width: 6 in}}
  - {<<: *tall, id: south-post}

stairs:
  - {id: stair, sheet: A-9, wall: [north, south], involved_height: 9'-4", adjustment: 1 1/2 in}

services:
  - {id: soil-stack, wall: [north, north-upper], kind: plumbing, involved_height: 17'-4", movement: 3 in,
     exterior: true, counter_flashing: true}
  - {id: supply-duct, wall: north, kind: duct, involved_height: 9'-4", movement: 2 in, exterior: false}
  - {id: upstairs-wiring, wall: [south, south-upper], kind: wiring, involved_height: 17'-4", movement: 6 in, exterior: false}

penetrations:
  - &pipe {id: hose-bib, wall: north, kind: pipe, material: copper, involved_height: 2 ft, perpendicular: true,
           level: true, flexible_connections: false, settling_space: 1/2 in, counter_flashing: true}
  - {<<: *pipe, id: dryer-vent, kind: duct, material: steel}
  - {<<: *pipe, id: garage-water, wall: garage-wall, material: plastic, flexible_connections: true,
     firestop: {standard: UL 1479, f_rating: 1 hr}}

fasteners:
  - &lag {id: wall-lags, sheet: A-7, kind: lag-screw, standard: ANSI/ASME B18.2.1,
          wall: [north, south, west, east, north-upper, south-upper, west-upper, east-upper, over-garage],
          angle_from_vertical: 0 deg, head_depth: 1/2 in, exposed: false, accommodates_settling: true,
          attaches_abutment: false}
  - {<<: *lag, id: garage-lags, wall: garage-wall, wood_cover: 2 1/2 in}
  - {<<: *lag, id: corner-bolts, wall: [north, north-upper], kind: bolt, exposed: true, moisture_protected: true}
  - {id: partition-screws, sheet: A-8, wall: north, kind: screw, standard: ANSI/ASME B18.6.1,
     angle_from_vertical: 90 deg, attaches_abutment: true, involved_height: 9 ft, slot_travel: 1 1/2 in,
     oversized_washer: true, washer_turns: true}

dowels:
  - {id: brace-peg, sheet: S-4, diameter: 1 in, dowel_gravity: 0.68, timber_gravity: 0.42, shear_planes: 2, load: 450 lb}

beams:
  - &joist {id: joist-1, sheet: S-2, log: flatted12, use: floor, span: 13'-6", spacing: 4 ft, dead_load: 15 psf,
            live_load: 40 psf, bears_on: [north, girder], bearing_length: 4 in, bearing_width: 5 in, deflection_limit: L/360,
            fire: none}
  - {<<: *joist, id: joist-2}
  - {<<: *joist, id: joist-3}
  - {<<: *joist, id: joist-4, count: 6}
  - &south {<<: *joist, id: joist-5, bears_on: [south, girder]}
  - {<<: *south, id: joist-6}
  - {<<: *south, id: joist-7}
  - {<<: *south, id: joist-8, count: 6}
  - {id: girder, sheet: S-2, log: round14, use: floor, spans: [12 ft, 12 ft, 12 ft], bearing_length: 5 in, bearing_width: 8 in,
     inner_bearing_length: 8 in, bears_on: [west at 14 ft, girder-post, girder-post, garage-wall at 14 ft], fire: none}
  - &purlin {id: ridge, sheet: S-3, log: round10, use: roof, spans: [12 ft, 12 ft, 12 ft], overhangs: {left: 2 ft, right: 2 ft},
             spacing: 7 ft, dead_load: 15 psf, snow_load: 40 psf, bearing_length: 6 in, bearing_width: 6 in,
             bears_on: [west-upper at 14 ft, ridge-post, ridge-post, over-garage at 14 ft], deflection_limit: L/240, fire: none}
  - {<<: *purlin, id: purlin-north, bears_on: [west-upper at 21 ft, north-post, north-post, east-upper at 1 ft]}
  - {<<: *purlin, id: purlin-south, bears_on: [west-upper at 7 ft, south-post, south-post, over-garage at 7 ft]}
  - {id: patio-header, sheet: S-2, log: round10, use: header, span: 6'-3", bearing_length: 8 in, bearing_width: 4 in, fire: none}

cuts:
  - {id: corner-notch, sheet: A-7, member: [north, south, west, east], kind: joint, removed: 50%}
  - {id: joist-pocket, sheet: S-2, member: [north, south], kind: joint, removed: 40%}
  - {id: joist-seat, sheet: S-2, member: [joist-1, joist-2, joist-3, joist-4, joist-5, joist-6, joist-7, joist-8],
     kind: notch, face: bottom, position: left-support, depth: 1 1/2 in, length: 1 in}
  - {id: wire-hole, sheet: E-1, member: [joist-1, joist-2, joist-3, joist-4], kind: round-hole, position: 2 ft,
     diameter: 1 in, elevation: 6 in}
  - {id: drain-notch, sheet: P-1, member: joist-2, kind: notch, face: top, position: 3'-6", depth: 1 1/2 in, length: 3 in}
  - {id: duct-hole, sheet: M-1, member: joist-6, kind: rectangular-hole, position: 6'-9", depth: 3 in, length: 5 in,
     elevation: 5 in}
  - {id: light-hole, sheet: E-1, member: ridge, kind: round-hole, position: 8'-6", diameter: 1 in, elevation: 7 in}
