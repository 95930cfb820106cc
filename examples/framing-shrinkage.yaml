# yaml-language-server: $schema=../schemas/building.schema.json
# A made-up four-story apartment house on a slab, with brick veneer and a masonry elevator shaft.
format: 1
project: {name: Alder Court apartments, address: "40 Alder Court, Portland, OR", designer: Example Architects, permit: B-0312}
standards: [wwpa-tn10]

shrinkage_details:
  floors_on_studs: 3
  analysis: "Shrinkage analysis, sheet S-9"
  door_gap: 1/8 in
  door_openings_detailed: true
  stored_dry: true
  finishes_detailed: true
  holdowns_retightened: true
  timber_connections_detailed: true

# Each story runs from its floor to the floor above, so it includes the joists overhead.
framing_levels:
  - &story
    id: story-1
    sheet: S-2
    species: Douglas fir-larch
    location: "Portland, OR"
    exposure: indoor
    movement_allowance: 1/2 in
    members:
      - {role: plate, size: 3x6, count: 1, condition: S-GRN}    # the treated sill
      - &studs {role: stud, size: 2x6, count: 1, condition: S-DRY, length: 92 1/4 in}
      - {role: plate, size: 2x6, count: 2, condition: S-DRY}
      - &joists {role: joist, size: 2x10, count: 1, condition: S-DRY}
  - &upper
    <<: *story
    id: story-2
    sheet: S-3
    movement_allowance: 3/8 in
    members:
      - &plates {role: plate, size: 2x6, count: 3, condition: S-DRY}
      - *studs
      - *joists
  - {<<: *upper, id: story-3}
  - {<<: *upper, id: story-4, sheet: S-4, members: [*plates, *studs]}

framing_stacks:
  - id: bearing-wall
    sheet: S-9
    levels: [story-1, story-2, story-3, story-4]
    movement_allowance: 1 1/2 in

movement_joints:
  - id: top-window-sill
    kind: window
    sheet: A-8
    notes: The veneer stands on the foundation and rises as the framing drops.
    levels: [story-1, story-2, story-3]
    other_growth: 1/4 in
    movement_allowance: 1 1/2 in
  - id: elevator-threshold
    kind: shaft
    sheet: A-9
    levels: [story-1, story-2, story-3]
    other_growth: 0
    movement_allowance: 1 1/4 in
  - id: second-floor-drain
    kind: service
    sheet: P-2
    levels: story-1
    moisture_when_fitted: 15%
    other_growth: 1/8 in
    movement_allowance: 5/8 in
