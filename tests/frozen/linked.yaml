project: {name: Teton lodge}
site: {climate_zone: dry}
declarations: {settling_on_drawings: yes}
logs:
  - {Mark: W10, species: Lodgepole pine, agency: Timber Products, grade: Wall Log 40, shape: d-log, stack_height: 8", area: 62 in2, inscribed: {width: 6.5", height: 8"}, bearing: flat, cope: none, kerf: none, treatment: none}
  - {Mark: R8, species: Lodgepole pine, agency: TP, grade: Unsawn, shape: round, diameter: 8" dia., kerf: none, treatment: none}
  - {Mark: R16, species: Lodgepole pine, agency: TP, grade: Unsawn, shape: round, diameter: 16", butt_diameter: 19", kerf: none, treatment: none}
  - {Mark: GL, product: glulam, species: Douglas fir, specific_gravity: 0.5, gravity_source: nds, shape: square, width: 5 1/8", height: 12", design_moisture: 12%,
     design_values: {fb: 2400 psi, fv: 265 psi, fc_perp: 650 psi, e: 1800000 psi, document: APA Y117}}
walls:
  - {Mark: Eave, Qty: 2, log: W10, height: 10', length: 30'}
  - {Mark: Gable, Qty: 2, log: W10, height: 20', eave_height: 10', length: 24', floor_load: 0}
openings:
  - {Mark: D1, wall: Eave, kind: door, width: 6-0, height: 6/8, sill_height: 0}
  - {Mark: G1, wall: Eave, kind: garage door, width: 12', height: 8', sill_height: 0, lintel: H1}
  - {Mark: W1, wall: Gable, kind: window, width: 5-0, height: 5-0}
beams:
  - {Mark: Rafters, use: rafter, log: R8, span: 12', cantilever: {left: 2'-6"}, pitch: 10/12, spacing: 48" o.c., dead_load: 15#/sf, snow_load: 70 psf, ceiling: none, sits on: "Eave, Ridge", bearing_length: 4", bearing_width: 4"}
  - {Mark: Ridge, use: purlin, log: R16, spans: 2 @ 15', overhangs: {left: 3', right: 3'}, ceiling: none, sits on: "Gable at 12', King, Gable at 12'", bearing_length: 8", bearing_width: 8"}
  - {Mark: Balcony, use: joist, log: R8, span: 6', cantilever: {right: 6'}, spacing: 32" o.c., dead_load: 10 psf, live_load: 60 psf, sits on: "slab, Eave", bearing_length: 4", bearing_width: 4"}
  - {Mark: H1, use: lintel, log: GL, span: 12', bearing_length: 6", bearing_width: 5"}
posts:
  - {Mark: King, log: R8, length: 19', wall: Gable, involved_height: 20', eccentricity: 1", settling_device: {travel: 15", adjustable: yes, accessible: yes, plate_width: 6", adjustments: 4}}
