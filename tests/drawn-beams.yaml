# One beam of each sort that the drawings must show.
project: {name: Drawn beams}
site: {climate_zone: moist}
logs:
  - &round {id: round10, diameter: 10 in, species: Lodgepole pine, agency: TP, grade: Unsawn, shape: round, butt_diameter: none,
            kerf: none, treatment: none}
  - {<<: *round, id: round14, diameter: 14 in}
  - {<<: *round, id: course, stack_height: 9 in, cope: none}
walls:
  - {id: north, log: course, length: 30 ft, height: 9 ft, floor_load: 0 plf, roof_load: 900 plf}
  - {id: "<b>#gable</b> & *[west]* wall_with_a_name_that_runs_on_and_on_and_on_without_any_break", log: course, length: 24 ft,
     height: 9 ft}
openings:
  - {id: door, wall: north, width: 6 ft, height: 80 in, sill_height: 0 in, position: 10 ft, header: header}
posts:
  - {id: post, log: round10, length: 8 ft, bears_on: girder at 9 ft, dead_load: 300 lb, live_load: 0 lb, snow_load: 900 lb}
beams:
  - &floor {id: joist, log: round10, use: floor, span: 12 ft, spacing: 4 ft, dead_load: 15 psf, live_load: 40 psf,
            bearing_length: 4 in, bearing_width: 5 in, fire: none}
  - {<<: *floor, id: same-joist}
  - {<<: *floor, id: drilled-joist}
  - &roof {id: rafter, log: round10, use: roof, span: 12 ft, overhangs: {left: 2 ft}, slope: "12:12", spacing: 4 ft,
           dead_load: 15 psf, snow_load: 50 psf, ceiling: none, bears_on: [north, ridge], bearing_length: 4 in,
           bearing_width: 5 in, fire: none}
  - {<<: *roof, id: ridge, log: round14, span: null, spans: [16 ft, 12 ft], overhangs: {left: 3 ft, right: 3 ft}, slope: null,
     spacing: 1 ft,
     bears_on: [{wall: "<b>#gable</b> & *[west]* wall_with_a_name_that_runs_on_and_on_and_on_without_any_break", at: 12 ft}, none, none]}
  - {<<: *floor, id: ten-spans, span: null, spans: [12 ft, 12 ft, 12 ft, 10'-6", 8 ft, 14 ft, 12 ft, 12 ft, 9 ft, 12 ft]}
  - {<<: *floor, id: trimmer, bears_on: [girder at 4 ft, none]}
  - {<<: *floor, id: girder, log: round14, span: 14 ft, point_loads: [{position: 11 ft, dead: 200 lb, live: 500 lb}],
     partial_loads: [{start: 1 ft, end: 6 ft, dead: 50 plf}, {start: 5 ft, end: 10 ft, live: 80 plf}]}
  - {<<: *floor, id: balcony, span: 6 ft, overhangs: {right: 6 ft}}
  - {id: header, log: round14, use: header, span: 6'-3", bearing_length: 8 in, bearing_width: 6 in, ceiling: none,
     fire: none}
  - {<<: *floor, id: unknown-live, live_load: null}
  - {<<: *floor, id: stub, log: round14, span: 2 ft}
  - {<<: *floor, id: truss, supports: truss}
cuts:
  - {id: hole, member: drilled-joist, kind: round-hole, position: 2 ft, diameter: 1 in, elevation: 5 in}
  - {id: mid-span, member: ridge, kind: notch, face: top, position: 22 ft, depth: 1 in, length: 4 in}
  - {id: end-seat, member: ridge, kind: notch, face: bottom, position: right-support, depth: 1 in, length: 4 in}
  - {id: in-tail, member: [ridge, rafter], kind: round-hole, position: -1 ft, diameter: 2 in, elevation: 5 in}
  - {id: far-hole, member: ten-spans, kind: round-hole, position: 100 ft, diameter: 2 in, elevation: 5 in}
