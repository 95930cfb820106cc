# Shear, bending and deflection of a simple span under uniform load.

- value: reaction
  section: reactions
  title: End reaction, taken as the shear
  symbol: V
  for: beams
  unit: lb
  is: total_load * span / 2
  examples: [{given: {total_load: 300 plf, span: 20 ft}, is: 3000 lb}]

- value: shear_stress
  section: shear
  title: Average shear stress
  symbol: f_v
  for: beams
  unit: psi
  is: reaction / log.section_area
  readings: average-shear
  examples: [{given: {reaction: 3000 lb, log.diameter: 12 in}, is: 26.53 psi}]

- rule: shear-stress
  section: shear
  schedule: Shear
  title: Average shear stress
  summary: The end reaction over the area of the pole is at most the allowable shear stress of its species.
  for: beams
  when: log.shape == "round" and supports == "simple"
  require: shear_stress <= log.fv
  review:
    when: not within_method
    because: >-
      That is for a whole pole under the uniform load alone, and this beam lies outside the method.
      Its finding under scope says why.
  fix: Use a thicker pole, a shorter span or a closer spacing.
  typical: {span: 20 ft, log: {shape: round, diameter: 12 in, species: Alaska spruce}}
  examples:
    - {given: {shear_stress: 164 psi}, is: pass}
    - {given: {shear_stress: 164.1 psi}, is: fail}
    - {given: {shear_stress: 164 psi, point_loads: [{dead: 500 lb}]}, is: review}
    - {given: {shear_stress: 164.1 psi, point_loads: [{dead: 500 lb}]}, is: fail}
    - {given: {log.shape: sawn-round}, is: not_applicable}
    - {given: {given.supports: cantilever}, is: not_applicable}

- value: moment
  section: bending
  title: Moment at midspan
  symbol: M
  for: beams
  unit: lb-in
  is: total_load * span ** 2 / 8
  examples: [{given: {total_load: 300 plf, span: 20 ft}, is: 180000 lb-in}]

- value: bending_stress
  section: bending
  title: Bending stress
  symbol: f_b
  for: beams
  unit: psi
  is: moment / log.section_modulus
  readings: bending-formula
  examples: [{given: {moment: 180000 lb-in, log.diameter: 12 in}, is: 1061 psi}]

- rule: bending-stress
  section: bending
  title: Bending stress
  summary: The midspan moment over the section modulus is at most the allowable bending stress of the species.
  for: beams
  schedule: Bending
  when: log.shape == "round" and supports == "simple"
  require: bending_stress <= log.fb
  review:
    when: not within_method
    because: >-
      That is for a whole pole under the uniform load alone, and this beam lies outside the method.
      Its finding under scope says why.
  fix: Use a thicker pole, a shorter span or a closer spacing.
  typical: {span: 20 ft, log: {shape: round, diameter: 12 in, species: Alaska spruce}}
  examples:
    - {given: {bending_stress: 1285 psi}, is: pass}
    - {given: {bending_stress: 1286 psi}, is: fail}
    - {given: {bending_stress: 1285 psi, log.kerf.depth: 3 in}, is: review}
    - {given: {given.supports: continuous}, is: not_applicable}

- value: total_deflection
  section: deflection
  title: Deflection under all load
  symbol: Δ_all
  for: beams
  unit: in
  is: 5 * total_load * span ** 4 / (384 * log.e * log.inertia)
  beside: allowable_load
  readings: all-load
  examples:
    - {given: {total_load: 200 plf, span: 20 ft, log: {species: Alaska cottonwood, diameter: 6 in}}, is: 11.01 in}

- value: total_limit
  section: deflection
  title: Limit on deflection under all load
  symbol: Δ_all,max
  for: beams
  unit: in
  is: span / 240
  examples: [{given: {span: 20 ft}, is: 1 in}]

- rule: total-deflection
  section: deflection
  title: Deflection under all load
  summary: Under dead load, live or snow load and its own weight, a pole sags at most 1/240 of its span.
  for: beams
  schedule: Deflection
  when: log.shape == "round" and supports == "simple"
  require: total_deflection <= total_limit
  review:
    when: not within_method
    because: >-
      That is for a whole pole under the uniform load alone, and this beam lies outside the method.
      Its finding under scope says why.
  fix: Use a thicker pole, a shorter span or a closer spacing.
  typical: {span: 20 ft, log: {shape: round, diameter: 12 in, species: Alaska spruce}}
  examples:
    - {given: {total_deflection: 1 in}, is: pass}
    - {given: {total_deflection: 1.001 in}, is: fail}
    - {given: {total_deflection: 1 in, cuts: [{kind: notch}]}, is: review}
    - {given: {log.shape: rectangular}, is: not_applicable}

- value: uniform_live_deflection
  section: live-load-deflection
  title: Deflection under live or snow load
  symbol: Δ_LL
  for: beams
  unit: in
  is: 5 * uniform_live * span ** 4 / (384 * log.e * log.inertia)
  readings: [live-deflection-formula, clear-span]
  examples:
    - {given: {uniform_live: 200 plf, span: 20 ft, log: {species: Alaska spruce, diameter: 12 in}}, is: 0.5994 in}

# Reported only where the formula describes the beam, since elsewhere it would understate the deflection.
- value: live_deflection
  section: live-load-deflection
  title: Deflection under live or snow load
  for: beams
  unit: in
  report: true
  when: log.shape == "round" and supports == "simple" and whole_section and not has_point_loads
  is: uniform_live_deflection
  typical: {uniform_live: 200 plf, span: 20 ft, log: {shape: round, species: Alaska spruce, diameter: 13 in}}
  examples:
    - {given: {}, is: 0.4352 in}
    - {given: {point_loads: [{live: 500 lb}]}, is: none}
    - {given: {log.kerf.depth: 3 in}, is: none}
    - {given: {given.supports: cantilever}, is: none}
    - {given: {log.shape: sawn-round}, is: none}

- value: laxest_ratio
  section: live-load-deflection
  title: Span over the most deflection that the guide allows
  for: beams
  unit: number
  is: 360 if otherwise(ceiling, "none") == "plaster" else 240

- value: span_ratio
  section: live-load-deflection
  title: Span over the deflection allowed
  symbol: n
  for: beams
  unit: number
  readings: live-limit
  cases:
    - when: stated(deflection_limit) and deflection_limit < laxest_ratio
      is: laxest_ratio
      overrules: The stated limit of L/{deflection_limit} is laxer than the guide's L/{laxest_ratio}, which is used.
    - {when: stated(deflection_limit), is: deflection_limit}
    - when: stated(ceiling) and ceiling == "plaster"
      is: 360
      assumes: A beam that carries plaster is held to L/360 under live or snow load.
    - when: stated(ceiling) and ceiling == "none" and use == "roof"
      is: 240
      assumes: A roof beam with no ceiling is held to L/240 under live or snow load.
    - {is: "max(deflection_limit, 240)"}
  typical: {use: roof}
  examples:
    - {given: {deflection_limit: 480}, is: 480}
    - {given: {deflection_limit: 180}, is: 240}
    - {given: {ceiling: plaster}, is: 360}
    - {given: {ceiling: plaster, deflection_limit: 240}, is: 360}
    - {given: {ceiling: plaster, deflection_limit: 960}, is: 960}
    - {given: {ceiling: none}, is: 240}
    - {given: {ceiling: none, deflection_limit: 480}, is: 480}
    - {given: {ceiling: none, use: floor}, is: unknown}
    - {given: {ceiling: other}, is: unknown}
    - {given: {}, is: unknown}

- value: live_limit
  section: live-load-deflection
  title: Limit on deflection under live or snow load
  symbol: Δ_LL,max
  for: beams
  unit: in
  is: span / span_ratio
  examples: [{given: {span: 20 ft, deflection_limit: 480}, is: 0.5 in}]

- rule: live-deflection
  section: live-load-deflection
  title: Deflection under live or snow load
  summary: >-
    Under live or snow load a pole sags no more than the designer's limit, which is no looser than 1/240 of the span,
    or 1/360 under a brittle finish.
  for: beams
  schedule: Deflection
  when: log.shape == "round" and supports == "simple"
  require: uniform_live_deflection <= live_limit
  review:
    when: not within_method
    because: >-
      That is for a whole pole under the uniform load alone, and this beam lies outside the method.
      Its finding under scope says why.
  fix: Use a thicker pole, a shorter span or a closer spacing.
  typical: {span: 20 ft, log: {shape: round, diameter: 12 in, species: Alaska spruce}}
  examples:
    - {given: {uniform_live_deflection: 0.5 in, deflection_limit: 480}, is: pass}
    - {given: {uniform_live_deflection: 0.501 in, deflection_limit: 480}, is: fail}
    - {given: {uniform_live_deflection: 0.5 in, deflection_limit: 480, span: 34 ft}, is: review}
    - {given: {uniform_live_deflection: 1 in}, is: needs_info}
    - {given: {uniform_live_deflection: 1.001 in}, is: fail}
    - {given: {given.supports: cantilever}, is: not_applicable}

# The same three limits solved for the load, as Tables 4 to 7 give them.

- value: shear_load
  section: allowable-load
  title: Net load that shear allows
  symbol: w_shear
  for: beams
  unit: plf
  is: 2 * log.fv * log.section_area / span - self_weight
  examples:
    - {given: {span: 6 ft, log: {shape: round, species: Alaska birch, diameter: 14 in}}, is: 7357 plf}

- value: bending_load
  section: allowable-load
  title: Net load that bending allows
  symbol: w_bending
  for: beams
  unit: plf
  is: 8 * log.fb * log.section_modulus / span ** 2 - self_weight
  examples:
    - {given: {span: 20 ft, log: {shape: round, species: Alaska spruce, diameter: 20 in}}, is: 1619 plf}

- value: deflection_load
  section: allowable-load
  title: Net load that deflection allows
  symbol: w_deflection
  for: beams
  unit: plf
  is: 384 * log.e * log.inertia * total_limit / (5 * span ** 4) - self_weight
  readings: deflection-load-units
  examples:
    - {given: {span: 33 ft, log: {shape: round, species: Alaska birch, diameter: 24 in}}, is: 1155 plf}

- value: allowable_load
  section: allowable-load
  title: Allowable net load, to compare with Tables 4 to 7
  symbol: w_allow
  for: beams
  unit: plf
  report: true
  when: log.shape == "round" and supports == "simple" and whole_section and not has_point_loads
  is: min(shear_load, bending_load, deflection_load)
  typical: {span: 20 ft, log: {shape: round, species: Alaska spruce, diameter: 12 in}}
  examples:
    - {given: {}, is: 310.9 plf}
    - {given: {log.diameter: 20 in}, is: 1619 plf}
    - {given: {log.diameter: 24 in, span: 6 ft}, is: 24639 plf}
    - {given: {log.diameter: 21 in, span: 28 ft, log.species: Alaska hemlock}, is: 1022 plf}
    - {given: {point_loads: [{live: 500 lb}]}, is: none}
    - {given: {cuts: [{kind: notch}]}, is: none}
    - {given: {given.supports: cantilever}, is: none}
    - {given: {log.shape: sawn-round}, is: none}
