- rule: engineered-device
  section: 304.3.3
  title: Engineering of a settling device
  summary: A settling device is engineered, as well as adjustable and accessible.
  for: posts
  when: with_wall and has(settling_device)
  require: settling_device.engineered
  unless: slight-settling
  fix: Use an engineered settling device.
  typical: {wall: {}, settling_device.engineered: false}
  examples:
    - {given: {settling_device.engineered: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {settling_rate: 0.5%, required_allowance: 1/2 in}, is: exempt}

# The excerpt prints what the 2007 pack has to correct, so only the notes change.

- reading: bearing-width
  section: 304.2.2.2.2
  text: The excerpt asks for B ≥ B_r. The stress in the formula for B_r is compression perpendicular to grain.

- reading: method-b-sign
  section: 304.2.2.3.2
  text: The excerpt gives the change in moisture as MC_D − MC_S.

- reading: allowance
  section: "304.3"
  text: >-
    The excerpt multiplies total settling by the involved height. Total settling is taken there as a share of the wall's
    height, so that height is applied once.
