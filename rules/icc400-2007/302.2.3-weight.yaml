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
  cases:
    - when: is_member_only and sum(1 for row in species_combinations if belongs_to(row)) == 1
      is: unseasoned_gravities(species=combinations)
      readings: member-species
    - {is: unseasoned_gravities(species=species)}

- value: dried
  section: 302.2.3.3.3
  title: Specific gravity at the service moisture
  symbol: G_S
  for: logs
  takes: {unseasoned_gravity: number}
  unit: number
  is: unseasoned_gravity / (1 - 0.265 * dryness * unseasoned_gravity)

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
      assumes: The specific gravity is the tabulated one, converted to the service moisture.
      readings: source-of-gravity
    - when: known(weighed_combinations)
      ask: specific_gravity
      because: The tables give none for this species.
      suggests: They give one for {weighed_combinations}. Name that as the species, if the logs are graded under it.
    - {ask: specific_gravity, because: The tables give none for this species.}
  examples:
    - {given: {species: Eastern white pine, service_moisture: 13%}, is: 0.3694}
    - {given: {species: White oak, service_moisture: 6%}, is: 0.7138}
    - {given: {species: Eastern white pine, given.specific_gravity: 0.4}, is: 0.4}
    - {given: {species: Douglas fir, service_moisture: 13%}, is: unknown}
    - {given: {species: Northern red oak, service_moisture: 13%, fiber_saturation: 26%}, is: 0.6166}
    - {given: {species: Jack pine, service_moisture: 13%}, is: unknown}

- value: mean_diameter
  section: 302.2.3.6
  title: Average diameter
  symbol: d_avg
  for: logs
  unit: in
  is: (diameter + butt_diameter) / 2 if known(butt_diameter) else diameter

- value: profile_area
  section: 302.2.3.6
  title: Area of the profile, from its sizes
  symbol: A_p
  for: logs
  unit: in2
  readings: area-from-sizes
  cases:
    - {when: has_arcs, is: "outline_flat * between_flats + round_faces * round_area(2 * face_radius, 0 in, face_rise)"}
    - when: shape == "rectangular" and stated(flat_width)
      is: width * between_flats - (width - flat_width) ** 2 / 2
      assumes: A rectangular log with narrower flats has four chamfers at 45 degrees.
    - when: shape == "rectangular" and stated(stack_height)
      is: width * min(otherwise(height, stack_height), stack_height)
    - {when: shape == "rectangular", is: width * height}
    - when: shape == "sawn-round" and not (has_cope or stated(stacked_height))
      is: round_area(mean_diameter, 0 in, profile_depth + (mean_diameter - diameter))
    - when: is_round and stated(stacked_height) and stacked_height < mean_diameter
      is: >-
        round_area(mean_diameter, (mean_diameter - stacked_height) / 2, (mean_diameter + stacked_height) / 2)
        if shape == "round" or has_cope or has_flats else round_area(mean_diameter, 0 in, stacked_height)
    - {when: is_round, is: pi * mean_diameter ** 2 / 4}
  examples:
    - {given: {shape: rectangular, width: 6 in, height: 12 in}, is: 72 in2}
    - {given: {shape: rectangular, width: 6 in, height: 8 in, stack_height: 7 1/2 in}, is: 45 in2}
    - {given: {shape: rectangular, width: 6 in, stack_height: 8 in}, is: 48 in2}
    - {given: {shape: round, diameter: 8 in, stack_height: 8 in}, is: 50.27 in2}
    - {given: {shape: round, diameter: 10 in, butt_diameter: 14 in}, is: 113.1 in2}
    # The circle, less two segments 1 in high: 50.27 - 2 x 3.627.
    - {given: {shape: round, diameter: 8 in, stack_height: 6 in}, is: 43.01 in2}
    - {given: {shape: sawn-round, diameter: 8 in, stack_height: 7 in}, is: 46.64 in2}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 102.46 in2}
    - {given: {shape: d-log, width: 8 in, stack_height: 8 in}, is: none}
    # A 4 by 8 in rectangle and half of an 8 in circle.
    - {given: {shape: d-log, width: 8 in, stack_height: 8 in, bearing_width: 4 in}, is: 57.13 in2}
    - {given: {shape: double-d, width: 8 in, diameter: 8 in, stack_height: 6 in}, is: 43.01 in2}
    - {given: {shape: rectangular, width: 6 in, stack_height: 8 in, flat_width: 4 in}, is: 46 in2}

- value: area
  section: 302.2.3.6
  title: Average area of the cross-section
  symbol: A_avg
  for: logs
  unit: in2
  cases:
    - {when: stated(given.area), is: given.area}
    - {when: not known(profile_area), is: given.area}
    - {when: has_arcs, is: profile_area, assumes: "A log's tongues fill its grooves, and take nothing from its area."}
    - {is: profile_area, assumes: "A log's area is that of its rectangle or its circle, less any flats or cope."}
  examples:
    - {given: {shape: rectangular, width: 6 in, height: 12 in}, is: 72 in2}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, given.area: 70 in2}, is: 70 in2}
    - {given: {shape: d-log}, is: unknown}

- value: thickness
  section: 302.2.3.6
  title: Log thickness
  symbol: W_L
  for: logs
  unit: in
  report: true
  is: area / stacked_height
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
  symbol: q_w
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
  is: weight_per_area * stacked_height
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
