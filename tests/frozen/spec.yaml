# What cabin.ifc cannot say of itself. All but `model` is an ordinary building file.
site: {climate_zone: moist}
logs:
  - {id: d8, species: Eastern white pine, agency: TP, grade: Premium, shape: d-log, stack_height: 8 in, area: 56 in2,
     bearing: flat, cope: none, kerf: none}
  # It has no size, so each member takes its own from the model.
  - {id: pole, species: Lodgepole pine, agency: TP, grade: Unsawn, kerf: none}

model:
  log_walls:
    - {type: Log 8*, log: d8}
  facts:
    - {for: walls, set: {fire: none}}
    - {for: openings, set: {counter_flashing: true}}
    - {name: Window, set: {settling_space: 2 1/2 in, sliding_joint: true}}    # too small, for 4 ft of green logs
    - type: Round 10
      set: {log: pole, use: floor, span: 12'-10", spacing: 5 ft, dead_load: 10 psf, live_load: 40 psf,
            bearing_length: 7 in, bearing_width: 4 in, fire: none}
    - {for: posts, set: {log: pole, wall: South, involved_height: 9 ft}}
