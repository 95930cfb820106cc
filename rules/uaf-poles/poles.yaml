# The material and the cross-section of a pole.

- table: species_names
  citation: Species index
  columns: {name: text, aliases: text}
  keys: {name: exact}

- vocabulary: logs.species
  table: species_names
  help: uaf-poles has figures only for spruce, hemlock, birch and cottonwood grown in Alaska.

- table: properties
  citation: Table 2
  columns: {species: text, fv: psi, fb: psi, e: psi}
  keys: {species: exact}
  readings: [species, pole-quality]

- table: densities
  citation: From the weights in Tables 4 to 7
  columns: {species: text, density: pcf}
  keys: {species: exact}
  readings: densities

- value: wood
  section: materials
  title: Row that gives the material properties
  for: logs
  shown: false
  is: properties(species=species)

- value: fv
  section: materials
  title: Allowable shear stress
  symbol: F_v
  for: logs
  unit: psi
  shown: false
  is: wood.fv
  examples:
    - {given: {species: Alaska spruce}, is: 164 psi}
    - {given: {species: Alaska hemlock}, is: 145 psi}
    - {given: {species: Alaska birch}, is: 144 psi}
    - {given: {species: Alaska cottonwood}, is: 133 psi}

- value: fb
  section: materials
  title: Allowable bending stress
  symbol: F_b
  for: logs
  unit: psi
  shown: false
  is: wood.fb
  examples:
    - {given: {species: Alaska spruce}, is: 1285 psi}
    - {given: {species: Alaska hemlock}, is: 1589 psi}
    - {given: {species: Alaska birch}, is: 1561 psi}
    - {given: {species: Alaska cottonwood}, is: 1160 psi}

- value: e
  section: materials
  title: Modulus of elasticity
  symbol: E
  for: logs
  unit: psi
  shown: false
  is: wood.e
  examples:
    - {given: {species: Alaska spruce}, is: 1180000 psi}
    - {given: {species: Alaska hemlock}, is: 1130000 psi}
    - {given: {species: Alaska birch}, is: 1240000 psi}
    - {given: {species: Alaska cottonwood}, is: 1028000 psi}

- value: density
  section: materials
  title: Density
  symbol: ρ
  for: logs
  unit: pcf
  shown: false
  is: densities(species=species).density

- value: section_area
  section: section-properties
  title: Area at the small end
  symbol: A
  for: logs
  unit: in2
  is: pi * diameter ** 2 / 4
  readings: small-end
  examples: [{given: {diameter: 12 in}, is: 113.1 in2}]

- value: section_modulus
  section: section-properties
  title: Section modulus at the small end
  symbol: S
  for: logs
  unit: in3
  is: pi * diameter ** 3 / 32
  readings: small-end
  examples: [{given: {diameter: 12 in}, is: 169.6 in3}]

- value: inertia
  section: section-properties
  title: Moment of inertia at the small end
  symbol: I
  for: logs
  unit: in4
  is: pi * diameter ** 4 / 64
  readings: small-end
  examples: [{given: {diameter: 12 in}, is: 1018 in4}]
