# yaml-language-server: $schema=../schemas/building.schema.json
# Example 1 of Allowable Loads for Round Timber Poles: the roof of a 20 ft by 30 ft building near Fairbanks.
# A 12 in pole is strong enough, but sags 0.60 in under snow where 0.50 in is allowed. A 13 in pole passes.
format: 1
project: {name: Pole roof near Fairbanks}
standards: [uaf-poles]

logs:
  - id: spruce-13
    species: White spruce
    shape: round
    diameter: 13 in
    kerf: none

beams:
  - id: roof-pole
    log: spruce-13
    use: roof
    supports: simple
    span: 20 ft
    spacing: 4 ft
    dead_load: 15 psf
    snow_load: 50 psf
    deflection_limit: L/480

cuts: none
