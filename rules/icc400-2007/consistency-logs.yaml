# What is believed of a log type. A profile that cannot exist is refused when the file is read.

- {doubt: butt_diameter, for: logs, most: 48 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: width, for: logs, least: 1 1/2 in, most: 30 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: height, for: logs, least: 1 1/2 in, most: 48 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: stack_height, for: logs, least: 3 in, most: 36 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: min_width, for: logs, title: Narrowest width, least: 1 in, most: 30 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: flat_width, for: logs, title: Width of the flats, least: 1 in, most: 30 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: groove_depth, for: logs, title: Depth of the grooves, least: 1/8 in, most: 2 in, or_zero: true,
   ground: In our judgement of how logs are milled.}
- {doubt: inscribed.width, for: logs, least: 2 in, most: 30 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}
- {doubt: inscribed.height, for: logs, least: 2 in, most: 36 in,
   ground: "In our judgement, from the sizes that logs and timbers are sold in."}

- doubt: stack_height
  name: stack-within-diameter
  for: logs
  when: is_round
  most: mean_diameter
  ground: A log adds no more to a wall than its average diameter. If it tapers, give its butt_diameter.

- doubt: stack_height
  name: stack-near-depth
  for: logs
  least: (mean_diameter if is_round else height) / 2
  ground: In our judgement a cope or a flat takes less than half of a log's depth.

- doubt: area
  name: area-of-profile
  for: logs
  when: states_face or not has_arcs
  least: 0.7 * profile_area
  most: 1.1 * profile_area
  ground: In our judgement it lies that near the area that its sizes give. If it tapers, give its butt_diameter.

- doubt: area
  name: area-of-course
  for: logs
  least: stacked_height ** 2 / 4
  most: 2 * stacked_height ** 2
  ground: In our judgement a wall log is from a quarter as thick as its course is high, to twice as thick.

- doubt: area
  name: area-of-inscribed
  for: logs
  when: not is_round
  most: 2 * inscribed.width * inscribed.height
  ground: In our judgement its inscribed rectangle holds at least half of a milled log, as it does of a round one.

- doubt: inscribed.width
  name: inscribed-within-faces
  for: logs
  when: has_arcs and states_face
  most: width_within(inscribed.height) + 1/8 in
  ground: No wider rectangle of that height fits, if each round face is a circular arc.
  typical: {shape: double-d, width: 10 in, stack_height: 8 in, flat_width: 6 in, inscribed.height: 6 in}
  examples:
    - {given: {inscribed.width: 8.125 in}, is: pass}
    - {given: {inscribed.width: 8.13 in}, is: needs_info}
    - {given: {inscribed.width: 9 in, flat_width: null, bearing_width: 6 in}, is: not_applicable}

- value: greatest_rise
  since: 0.6.0
  section: 302.2.3.6
  title: Furthest that a round face can stand out from the stated flat, bearing or narrowest width
  symbol: s_max
  for: logs
  unit: in
  is: (width + 1/8 in - max(otherwise(flat_width, 0 in), otherwise(bearing_width, 0 in), otherwise(min_width, 0 in))) / round_faces
  examples: [{given: {shape: double-d, width: 8 in}, is: 4.0625 in}]

- doubt: diameter
  name: face-leaves-seam
  for: logs
  title: Diameter of the face
  when: known(flat_by_diameter) and greatest_rise < between_flats / 2
  least: between_flats ** 2 / (4 * greatest_rise) + greatest_rise
  ground: A face of that diameter leaves flats that are narrower than the stated flat, bearing or narrowest width.
  typical: {shape: d-log, width: 8 in, stack_height: 8 in, diameter: 10 in}
  examples:
    - {given: {flat_width: 6.125 in}, is: pass}
    - {given: {flat_width: 6.13 in}, is: needs_info}
    - {given: {bearing_width: 6.13 in}, is: needs_info}
    - {given: {min_width: 6.13 in}, is: needs_info}
    - {given: {flat_width: 4.125 in}, is: not_applicable}
    - {given: {flat_width: 4.13 in}, is: pass}

- doubt: bearing_width
  for: logs
  most: min(24 in, 1.05 * otherwise(thickness, 24 in))
  ground: In our judgement logs touch over no more than their average thickness.

- {doubt: cope.depth, for: logs, least: 1/4 in, or_zero: true,
   ground: In our judgement a smaller figure has a slipped decimal point.}
- {doubt: cope.width, for: logs, least: 1 in, most: 24 in, ground: In our judgement of how logs are coped.}
- {doubt: cope.air_space, for: logs, title: Air space in the cope, least: 1/16 in, most: 3 in, or_zero: true,
   ground: In our judgement of how logs are coped.}
- {doubt: kerf.depth, for: logs, least: 1/2 in, or_zero: true,
   ground: In our judgement a smaller figure has a slipped decimal point.}
- {doubt: kerf.width, for: logs, least: 1/16 in, most: 2 in, ground: In our judgement no saw cuts a finer or a wider kerf.}

- doubt: joint_movement
  for: logs
  most: max(3/4 in, otherwise(chinking.height, 0 in) / 2)
  ground: In our judgement no gasket or sealant follows more, and chinking stretches by no more than half its width.

- {doubt: chinking.height, for: logs, least: 1/2 in, most: 12 in, ground: In our judgement of how walls are chinked.}
- doubt: chinking.r_value
  title: R-value of the chinking
  for: logs
  most: 7 h-ft2-F/Btu * (otherwise(thickness, 8 in) / 1 in)
  ground: In our judgement no filling does better than foam, at about R-7 an inch, through the whole wall.

- {doubt: design_moisture, for: logs, least: 6%, ground: In our judgement no kiln dries a log further.}
- {doubt: service_moisture, for: logs, least: 4%, most: 25%,
   ground: "In our judgement, from the 8% to 17% of Table 304.2(4)."}
- {doubt: radial_shrinkage, for: logs, least: 1.5%, most: 9%,
   ground: "In our judgement, from the 2.1% to 7.4% of Table 304.2(2)."}
- {doubt: tangential_shrinkage, for: logs, least: 3%, most: 14%,
   ground: "In our judgement, from the 4.4% to 11.9% of Table 304.2(2)."}

- doubt: specific_gravity
  name: gravity-of-species
  for: logs
  least: 0.85 * lightest_listed
  most: 1.15 * dried(heaviest_listed)
  ground: In our judgement it lies within 15% of the species' tabulated figure, unseasoned or dried.
  typical: {species: White oak, service_moisture: 13%}
  examples:
    - {given: {given.specific_gravity: 0.527}, is: pass}
    - {given: {given.specific_gravity: 0.526}, is: needs_info}
    - {given: {given.specific_gravity: 0.786}, is: pass}
    - {given: {given.specific_gravity: 0.787}, is: needs_info}
    - {given: {given.specific_gravity: 0.31, species: Northern red oak}, is: needs_info}
    - {given: {given.specific_gravity: 0.31, species: Other}, is: not_applicable}

- {doubt: specific_gravity, for: logs, least: 0.28, most: 0.95,
   ground: "In our judgement, from the lightest cedar to the heaviest oak."}

- {doubt: design_values.fb, for: logs, title: Design value in bending, least: 200 psi, most: 3000 psi,
   ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.ft, for: logs, title: Design value in tension, least: 100 psi, most: 2500 psi,
   ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.fv, for: logs, title: Design value in shear, least: 60 psi, most: 350 psi,
   ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.fc_perp, for: logs, title: Design value across the grain, least: 150 psi, most: 1400 psi,
   ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.fc, for: logs, title: Design value in compression, least: 150 psi, most: 2400 psi,
   ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.e, for: logs, title: Modulus of elasticity, least: 400000 psi, most: 2500000 psi,
   ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.fb_negative, for: logs, title: Design value in bending with the top in tension, least: 200 psi,
   most: 3000 psi, ground: "In our judgement, from the range of Tables 302.2(3) and (5), widened for glulam."}
- {doubt: design_values.e_min, for: logs, title: Modulus of elasticity for stability, least: 100000 psi, most: 0.6 * e,
   ground: In our judgement it is between a third and a little over half of the average modulus.}
- {doubt: temperature_factor, for: logs, least: 0.4,
   ground: In our judgement neither heat nor treatment takes much more than half of the strength.}
- {doubt: treatment.strength_factor, for: logs, least: 0.4,
   ground: In our judgement neither heat nor treatment takes much more than half of the strength.}
