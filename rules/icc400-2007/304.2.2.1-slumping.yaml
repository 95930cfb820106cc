- value: untapered
  section: 304.2.2.1.2.2
  title: The log has one size throughout
  for: logs
  cases:
    - {when: stated(butt_diameter), is: not has(butt_diameter) or butt_diameter == diameter}
    - {when: not is_round, is: "true"}
    - {is: not has(butt_diameter)}
  examples:
    - {given: {butt_diameter: none}, is: true}
    - {given: {butt_diameter: 12 in, diameter: 12 in}, is: true}
    - {given: {butt_diameter: 15 in, diameter: 12 in}, is: false}
    - {given: {shape: d-log}, is: true}
    - {given: {shape: round}, is: unknown}

- value: kerf_stops_slumping
  section: 304.2.2.1.2.2
  title: The seasoning kerf meets all four conditions
  for: logs
  is: >-
    has(kerf) and kerf.opposite_cope
    and design_moisture > service_moisture
    and kerf.depth >= stacked_height / 8 and (untapered or kerf.depth > butt_diameter / 8)
    and kerf.depth < stacked_height / 2
    and stacked_height - kerf.depth - cope.depth >= cope.depth + kerf.depth
    and cope.depth <= stacked_height / 4
  readings: kerf-relief
  typical: {design_moisture: 30%, service_moisture: 13%, stack_height: 8 in, butt_diameter: none,
            kerf: {depth: 2 in, opposite_cope: true}, cope.depth: 1 in}
  examples:
    - {given: {kerf.depth: 1 in}, is: true}
    - {given: {kerf.depth: 63/64 in}, is: false}
    - {given: {kerf.depth: 2 1/64 in, butt_diameter: 16 in, diameter: 10 in}, is: true}
    - {given: {butt_diameter: 16 in, diameter: 10 in}, is: false}
    - {given: {kerf.depth: 3 63/64 in, cope.depth: 0 in}, is: true}
    - {given: {kerf.depth: 4 in, cope.depth: 0 in}, is: false}
    - {given: {kerf.depth: 3 in}, is: true}
    - {given: {kerf.depth: 3 1/64 in}, is: false}
    - {given: {kerf.depth: 1 in, cope.depth: 2 in}, is: true}
    - {given: {kerf.depth: 1 in, cope.depth: 2 1/64 in}, is: false}
    - {given: {design_moisture: 13%}, is: false}
    - {given: {kerf.opposite_cope: false}, is: false}
    - {given: {kerf: none}, is: false}

- value: circumference
  section: 304.2.2.1.3
  title: Circumference
  symbol: p
  for: logs
  unit: in
  is: pi * diameter

- value: girth_shrinkage
  section: 304.2.2.1.3
  title: Tangential shrinkage of the circumference
  symbol: Δ_ST
  for: logs
  unit: in
  is: >-
    circumference * moisture_loss
    / (fiber_saturation * 100% / tangential_shrinkage - fiber_saturation + starting_moisture)
  examples:
    - {given: {diameter: 12 in, species: Lodgepole pine, service_moisture: 13%}, is: 1.431 in}
    - {given: {diameter: 12 in, species: Lodgepole pine, design_moisture: 19%, service_moisture: 13%}, is: 0.5179 in}

- value: slumping_coefficient
  section: 304.2.2.1.3
  title: Slumping coefficient
  symbol: C_SL
  for: logs
  unit: number
  is: diameter / (circumference - cope.width - girth_shrinkage)
  readings: slumping-formula
  examples: [{given: {diameter: 12 in, cope.width: 5 in, girth_shrinkage: 1.431 in}, is: 0.3838}]

- value: slumping_method
  section: 304.2.2.1
  title: How slumping is found
  for: walls
  cases:
    - {when: stated(settling.slumping), is: settling.slumping}
    - {when: seeks_least, is: '"calculated" if formula_slumps_less else "prescribed"'}
    - {section: 304.2.2.1.1, is: '"prescribed"', assumes: Slumping is the prescribed figure.}

- value: slumping
  section: 304.2.2.1
  title: Settling from slumping
  symbol: Δ_SL
  for: walls
  unit: in
  report: true
  when: calculates_settling
  cases:
    - {section: 304.2.2.1.2.3, when: proven(log.bearing == "noncontact"), is: 0 in}
    - {section: 304.2.2.1.2.1, when: proven(resists_compaction), is: 0 in}
    - section: 304.2.2.1.2.2
      when: proven(log.is_coped and log.design_moisture <= log.service_moisture)
      is: 0 in
    - {section: 304.2.2.1.2.2, when: proven(log.is_coped and log.kerf_stops_slumping), is: 0 in}
    - section: 304.2.2.1.1
      when: slumping_method == "prescribed"
      is: 3/16 in * (height / 1 ft)
      readings: fraction-per-foot
    - section: 304.2.2.1.3
      when: log.is_coped
      is: log.cope.air_space * (courses - 1) * log.slumping_coefficient
    - {ask: settling.slumping, because: "The slumping formula is for coped logs, so choose prescribed."}
  typical:
    settling.method: calculated
    height: 9 ft
    courses: 10
    resists_compaction: false
    log: {bearing: coped, design_moisture: 19%, service_moisture: 13%, kerf_stops_slumping: false,
          cope.air_space: 1/2 in, slumping_coefficient: 0.4}
  examples:
    - {given: {}, is: 1.6875 in}
    - {given: {resists_compaction: null}, is: 1.6875 in}
    - {given: {log.bearing: noncontact}, is: 0 in}
    - {given: {resists_compaction: true}, is: 0 in}
    - {given: {log.design_moisture: 13%}, is: 0 in}
    - {given: {log.kerf_stops_slumping: true}, is: 0 in}
    - {given: {log.is_coped: false, log.design_moisture: 13%, log.kerf_stops_slumping: true}, is: 1.6875 in}
    - {given: {settling.slumping: calculated}, is: 1.8 in}
    - {given: {settling.slumping: calculated, log.is_coped: false}, is: unknown}
    - {given: {settling.method: prescriptive}, is: none}
