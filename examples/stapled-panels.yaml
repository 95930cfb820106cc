# yaml-language-server: $schema=../schemas/building.schema.json
# A made-up one-story workshop, 48 ft by 24 ft, with stapled plywood on its roof and end walls.
format: 1
project: {name: Pecan Lane workshop, address: "7 Pecan Lane", designer: Example Engineering, permit: B-0288}
standards: [ibc-wood]
site: {termite_hazard: very-heavy}

wood_frame:
  floors_near_ground: {termite_protection: treated}
  decks: {termite_protection: resistant-species}
  retaining_walls: none
  attics: {ventilated: true}
  crawl_spaces: {ventilated: true}
  shear_panels:
    designed_to_sdpws: true
    openings: {detailed: true, reinforced: true}

masonry_supports:
  - id: porch-lintel
    sheet: S-3
    notes: A 6x12 under brick veneer. The designer's limit is 1/600 of the span.
    seasoned: false
    uniform_span:
      length: 10 ft
      modulus: 1,300,000 psi
      moment_of_inertia: 697 in4
      sustained_load: 220 plf
      transient_load: 120 plf
    max_deflection: 0.2 in
  - id: washroom-joists
    sheet: S-1
    count: 6
    horizontal: true
    carries: surfacing
    surfacing_thickness: 1 1/2 in

diaphragms:
  - id: roof
    sheet: S-2
    length: 48 ft
    width: 24 ft
    unit_shear: 220 plf
    chord_area: 8.25 in2
    chord_modulus: 1,600,000 psi
    panel_rigidity: 25000 lb/in
    staple: 14-gauge x 2 in
    staple_spacing: 6 in
    structural_i: false
    seasoned: true
    blocked: true
    uniformly_fastened: true
    splices:    # two in each chord
      - &splice {distance: 16 ft, slip: 1/32 in}
      - *splice
      - *splice
      - *splice
    max_deflection: 1/2 in

shear_walls:
  - &wall
    id: east-wall
    sheet: S-4
    height: 9 ft
    length: 18 ft
    unit_shear: 300 plf
    post_area: 16.5 in2
    post_modulus: 1,400,000 psi
    panel_rigidity: 35000 lb/in
    staple: 14-gauge x 2 in
    staple_spacing: 4 in
    structural_i: true
    seasoned: true
    blocked: true
    uniformly_fastened: true
    anchorage_elongation: 1/8 in
    max_deflection: 3/8 in
  - {<<: *wall, id: west-wall, length: 24 ft, unit_shear: 220 plf, staple_spacing: 6 in}
