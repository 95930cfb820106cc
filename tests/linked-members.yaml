# Every field that joins one member to another, for the tests of reading and writing.
project: {name: Linked members}
logs:
  - {id: round12, shape: round, diameter: 12 in}
  - id: glulam
    design_values: {fb: 2400 psi, fb_negative: 1850 psi, e_min: 950000 psi}
walls:
  - {id: north, log: round12, length: 32 ft, height: 9 ft}
  - {id: "gable, west", log: round12, length: 24 ft, height: 9 ft}
openings:
  - {id: garage-door, wall: north, width: 16 ft, header: garage-header}
  - {id: picture-window, wall: north, width: 6 ft, engineering: {by: A. Engineer, document: Sheet S2}}
posts:
  - id: king-post
    log: round12
    length: 8 ft
    bears_on: {beam: girder, at: 4 ft}
    eccentricity: 1 in
    braced: false
    settling_device: {plate_width: 6 in, plate_length: 8 in, at_top: true, adjustments: 3}
beams:
  - id: ridge
    log: round12
    spans: [16 ft, 14'-6"]
    overhangs: {left: 3 ft, right: 0}
    supports: continuous
    bears_on: [{wall: "gable, west", at: 12 ft}, king-post, none]
    partial_loads:
      - {start: -2 ft, end: 5 ft, dead: 40 plf, live: 0, snow: 120 plf}
    inner_bearing_length: 8 in
    hold_down: 1,500 lb
    unbraced_bottom: 8 ft
  - id: rafter
    log: round12
    span: 12 ft
    overhangs: none
    slope: "12:12"
    thrust: false
    bears_on: [north, {beam: ridge, at: -1 ft}]
  - {id: girder, log: glulam, span: 12 ft, slope: level, partial_loads: none}
  - {id: garage-header, log: glulam, span: 16 ft, bears_on: [north, north]}
