id: uaf-poles
title: Allowable Loads for Round Timber Poles, University of Alaska Fairbanks Cooperative Extension Service, 2018
cite: UAF Round Timber Poles
caution: >-
  This is guidance, not a building code or a standard. Its figures are for wood grown in Alaska, and it advises
  that the building department be consulted and that a professional engineer review the design before it is built.
shares: [beam-basis, doubts-beams, engineered-members]
looks_at: [logs, beams, cuts]
outside:
  - Point loads, cantilevers, continuous spans, shapes other than round, and kerfed, coped, notched or bored poles.
    Such beams need an engineer's design.
  - Bearing at the seats, connections, and the posts and walls that carry the reactions.
  - Wind, earthquake, axial load, drifting or unbalanced snow, and whether the stated loads suit the site.
  - Grading, decay, and adjustments for load duration, moisture, temperature or treatment.
  - Creep, vibration and fire resistance.
symbols:
  logs.diameter: D
  beams.span: L
  beams.spacing: s
  beams.dead_load: DL
  properties.fv: F_v
  properties.fb: F_b
  properties.e: E
  densities.density: ρ
  beams.snow_load: SL
  beams.deflection_limit: n_δ
