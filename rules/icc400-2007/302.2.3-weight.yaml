- value: dryness
  section: 302.2.3.3.3
  title: Share of the way from fiber saturation to oven-dry
  symbol: a
  for: logs
  unit: number
  is: (fiber_saturation - service_moisture) / fiber_saturation

- value: unseasoned
  section: 302.2.3.3.1
  title: Row that gives the unseasoned specific gravity
  for: logs
  is: unseasoned_gravities(species=species)

- value: specific_gravity
  section: 302.2.3.3
  title: Specific gravity
  symbol: G
  for: logs
  unit: number
  report: true
  input: specific_gravity
  cases:
    - section: 302.2.3.3.3
      when: has(unseasoned)
      is: unseasoned.gravity / (1 - 0.265 * dryness * unseasoned.gravity)
      notes: source-of-gravity
    - {ask: specific_gravity, because: The tables give none for this species.}
  examples:
    - {given: {species: Eastern white pine, service_moisture: 13%}, is: 0.3694}
    - {given: {species: White oak, service_moisture: 6%}, is: 0.7138}
    - {given: {species: Eastern white pine, given.specific_gravity: 0.4}, is: 0.4}
    - {given: {species: Douglas fir, service_moisture: 13%}, is: unknown}

- value: thickness
  section: 302.2.3.6
  title: Log thickness
  symbol: W_L
  for: logs
  unit: in
  report: true
  is: area / stack_height
  examples: [{given: {area: 56 in2, stack_height: 8 in}, is: 7 in}]

- value: density
  section: 302.2.3.7
  title: Density
  symbol: ρ
  for: logs
  unit: pcf
  report: true
  is: >-
    62.4 pcf * (specific_gravity / (1 + 0.009 * specific_gravity * (design_moisture / 1%)))
    * (1 + design_moisture)
  examples:
    - {given: {specific_gravity: 0.3694, design_moisture: 19%}, is: 25.80 pcf}
    - {given: {specific_gravity: 0.7, design_moisture: 30%}, is: 47.76 pcf}

- value: weight_per_area
  section: 302.2.3.8
  title: Weight of wall per area
  symbol: w
  for: logs
  unit: psf
  is: density * thickness
  examples: [{given: {density: 24 pcf, thickness: 7 in}, is: 14 psf}]

- value: weight_per_length
  section: 302.2.3.8
  title: Weight of one wall log per length
  for: logs
  unit: plf
  report: true
  is: weight_per_area * stack_height
  examples: [{given: {weight_per_area: 15 psf, stack_height: 8 in}, is: 10 plf}]

- value: weight
  section: 302.2.3.8
  title: Weight of the wall per length
  symbol: W
  for: walls
  unit: plf
  report: true
  is: log.weight_per_area * height
  examples: [{given: {log.weight_per_area: 15 psf, height: 9 ft}, is: 135 plf}]
