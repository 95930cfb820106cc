- value: dowel_shear_stress
  section: 302.3.6
  title: Allowable shear stress in the dowel
  symbol: F_vp
  for: dowels
  unit: psi
  is: 1365 psi * dowel_gravity ** 0.926 * timber_gravity ** 0.778
  examples: [{given: {dowel_gravity: 0.68, timber_gravity: 0.5}, is: 557.0 psi}]

- value: mode_v_capacity
  section: 302.3.6
  title: Lateral design value in yield mode V
  symbol: Z_v
  for: dowels
  unit: lb
  report: true
  cases:
    - {when: shear_planes == 1, is: dowel_shear_stress * pi * diameter ** 2 / 4}
    - {is: dowel_shear_stress * pi * diameter ** 2 / 2}
  readings: dowel-area
  typical: {dowel_shear_stress: 500 psi, diameter: 1 1/2 in}
  examples:
    - {given: {shear_planes: 1}, is: 883.6 lb}
    - {given: {shear_planes: 2}, is: 1767 lb}

- rule: dowel-diameter
  section: 302.3.6
  title: Diameter of a wood dowel
  summary: A wood dowel is from 3/4 in to 1 1/2 in across.
  for: dowels
  require: diameter >= either(3/4 in, 19 mm) and diameter <= 1 1/2 in
  fix: Use a dowel from 3/4 in to 1 1/2 in across.
  examples:
    - {given: {diameter: 3/4 in}, is: pass}
    - {given: {diameter: 19 mm}, is: pass}
    - {given: {diameter: 18.9 mm}, is: fail}
    - {given: {diameter: 1 1/2 in}, is: pass}
    - {given: {diameter: 1 33/64 in}, is: fail}

- rule: dowel-gravity
  section: 302.3.6
  title: Specific gravity of a wood dowel
  summary: A wood dowel is denser than the timber that it joins.
  for: dowels
  require: dowel_gravity > timber_gravity
  fix: Use a dowel whose specific gravity is above {timber_gravity}.
  typical: {timber_gravity: 0.5}
  examples:
    - {given: {dowel_gravity: 0.51}, is: pass}
    - {given: {dowel_gravity: 0.5}, is: fail}

- rule: dowel-load
  section: 302.3.6
  title: Load on a wood dowel
  summary: The load on a dowel is within the least of NDS yield modes I to IV and this section's mode V.
  for: dowels
  require: load <= mode_v_capacity
  review:
    because: That is mode V alone. Check the designer's calculation of NDS yield modes I to IV.
  fix: Use more or larger dowels, so that each carries no more than its capacity, here {limit}.
  typical: {mode_v_capacity: 400 lb}
  examples:
    - {given: {load: 400 lb}, is: review}
    - {given: {load: 401 lb}, is: fail}
    - {given: {load: 786 lb, mode_v_capacity: null, dowel_shear_stress: 500 psi, diameter: 1 in}, is: fail}
    - {given: {load: 785 lb, mode_v_capacity: null, dowel_shear_stress: 500 psi, diameter: 1 in}, is: needs_info}
