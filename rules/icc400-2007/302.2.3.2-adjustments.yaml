# Table 302.2(6). The wet service, flat use, repetitive member and buckling stiffness factors never apply to logs.

- value: seasoned
  section: 302.2.3.2
  citation: NDS 2018 4.1.4 (second-hand)
  title: The logs are seasoned
  for: logs
  is: known(given.design_moisture) and design_moisture <= 19% and design_moisture < fiber_saturation
  readings: seasoned
  typical: {fiber_saturation: 30%}
  examples:
    - {given: {given.design_moisture: 19%}, is: true}
    - {given: {given.design_moisture: 19.1%}, is: false}
    - {given: {given.design_moisture: 18%, fiber_saturation: 18%}, is: false}
    - {given: {fiber_saturation: 18%}, is: false}

- value: condition_factor
  section: 302.2.3.2
  citation: NDS 2018 2.3.3 and 4.3.8 (second-hand)
  title: Factors for temperature, incising and fire retardant
  symbol: C_ti
  for: logs
  unit: number
  cases:
    - when: known(treatment) and (treatment.incised or treatment.fire_retardant or stated(treatment.strength_factor))
      is: otherwise(temperature_factor, 1) * treatment.strength_factor
    - {when: stated(temperature_factor), is: temperature_factor}
    - {is: 1, assumes: "The wood is not weakened by sustained heat, incising or fire retardant."}
  examples:
    - {given: {}, is: 1}
    - {given: {temperature_factor: 0.7}, is: 0.7}
    - {given: {treatment: {incised: true, strength_factor: 0.8}}, is: 0.8}
    - {given: {temperature_factor: 0.5, treatment: {fire_retardant: true, strength_factor: 0.8}}, is: 0.4}
    - {given: {treatment.incised: true}, is: unknown}

- value: size_factor
  section: 302.2.3.2
  title: Size factor
  symbol: C_F
  for: logs
  unit: number
  cases:
    - section: 302.2.3.4
      when: as_square and has(inscribed_squares(diameter=diameter))
      is: inscribed_squares(diameter=diameter).factor
    - {when: not is_log, is: "min((12 in / section_depth) ** (1 / 9), 1)", readings: lumber-and-glulam}
    - {when: as_rectangle, is: "min((12 in / section_depth) ** (1 / 9), 1)", readings: size-factors}
    - {when: "otherwise(round_size_factor, false)", is: (2.2568 in / diameter) ** (1 / 9), readings: size-factors}
    - {is: 1, readings: size-factors}
  examples:
    - {given: {shape: round, grade: Header, diameter: 8 in}, is: 1.07}
    - {given: {shape: round, grade: Header, diameter: 30 in}, is: 0.9387}
    - {given: {shape: rectangular, height: 8 in}, is: 1}
    - {given: {shape: rectangular, height: 18 in}, is: 0.9559}
    - {given: {shape: rectangular, height: 18 in, product: sawn-lumber}, is: 0.9559}
    - {given: {shape: rectangular, height: 8 in, product: sawn-lumber}, is: 1}
    - {given: {shape: round, diameter: 12 in, round_size_factor: true}, is: 0.8305}
    - {given: {shape: round, diameter: 12 in}, is: 1}

- value: stiffness
  section: 302.2.3.2
  title: Adjusted modulus of elasticity
  symbol: E′
  for: logs
  unit: psi
  is: e * condition_factor
  examples: [{given: {e: 1000000 psi, condition_factor: 0.9}, is: 900000 psi}]

- value: least_stiffness
  section: 302.2.3.2
  citation: NDS 2018 Appendix D (second-hand)
  title: Modulus of elasticity for stability
  symbol: E_min
  for: logs
  unit: psi
  cases:
    - {when: known(design_values.e_min), is: design_values.e_min * condition_factor}
    - {is: 1.03 * stiffness * (1 - 1.645 * 0.25) / 1.66}
  readings: stability
  examples: [{given: {stiffness: 1000000 psi}, is: 365309 psi}, {given: {design_values.e_min: 580000 psi}, is: 580000 psi}]

- value: compression_strength
  section: 302.2.3.2
  title: Compression strength, for its moisture
  symbol: F_c0
  for: logs
  unit: psi
  is: fc * condition_factor if seasoned else 0.91 * fc * condition_factor
  typical: {fc: 1000 psi, condition_factor: 0.8}
  examples: [{given: {seasoned: true}, is: 800 psi}, {given: {seasoned: false}, is: 728 psi}]

- value: stability
  section: 302.2.3.2
  citation: NDS 2018 Eq. 3.3-6 and 3.7.1 (second-hand)
  title: Stability factor, for a beam or a column
  symbol: C_st
  for: [beams, posts]
  takes: {ratio: number, c: number}
  unit: number
  is: (1 + ratio) / (2 * c) - sqrt(((1 + ratio) / (2 * c)) ** 2 - ratio / c)
  readings: stability
  examples:
    - {with: {ratio: 1, c: 0.8}, is: 0.6910}
    - {with: {ratio: 2, c: 0.95}, is: 0.9563}
