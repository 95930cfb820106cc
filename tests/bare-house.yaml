# A made-up house with only its dimensions, logs and loads: no gap, jack, seat or diameter.
site: {postal_code: "59715"}
logs:
  - {id: d8, species: Eastern white pine, shape: d-log, stack_height: 8 in}
  - {id: pole, species: Lodgepole pine, agency: TP, grade: Unsawn, shape: round}
house:
  length: 32 ft
  width: 24 ft
  log: d8
  stories: [9 ft]
  roof:
    pitch: "12:12"
    gables: log
    eave_overhang: 3 ft
    gable_overhang: 3 ft
    dead_load: 15 psf
    snow_load: 50 psf
    ridge: {log: pole, posts: {at: [16 ft], log: pole}}
    purlins: {log: pole, each_side: 1, posts: {at: [16 ft], log: pole}}
openings:
  - {id: D1, wall: front, size: "3068"}
  - {id: W1, wall: front, size: "3040"}
stairs:
  - {id: stair, stories: 1}
