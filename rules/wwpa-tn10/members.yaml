- value: stamp
  section: moisture-designations
  title: Moisture designation
  for: FramingMember
  is: conditions(name=condition)

# An unknown moisture is still no less than the driest stamp's, which may be enough to prove a failure.
- value: starting_moisture
  section: moisture-designations
  title: Moisture content as graded
  symbol: MC_0
  for: FramingMember
  unit: "%"
  is: stamp.moisture if stated(condition) else max(min(row.moisture for row in conditions), stamp.moisture)
  examples: [{given: {condition: S-DRY}, is: 19%}, {given: {}, is: unknown}]

- value: nominal
  section: Table 2
  title: Nominal size
  for: FramingMember
  is: nominal_sizes(size=size)

- value: dressed_size
  section: Table 2
  title: Dressed size across the grain, as the piece lies
  symbol: D
  for: FramingMember
  unit: in
  shown: false
  cases:
    - {when: (role == "plate" or (has(nominal) and nominal.width == nominal.thickness)) and stamp.green, is: thicknesses(nominal=nominal.thickness).green}
    - {when: role == "plate", is: thicknesses(nominal=nominal.thickness).dry}
    - {when: stamp.green, is: widths(nominal=nominal.width).green}
    # Timbers have no dry size.
    - {when: has(thicknesses(nominal=nominal.thickness).dry), is: widths(nominal=nominal.width).dry}
  examples:
    - {given: {role: plate, size: 2x6, condition: S-GRN}, is: 1.563 in}
    - {given: {role: plate, size: 3x6, condition: KD 15}, is: 2.5 in}
    - {given: {role: joist, size: 2x10, condition: S-GRN}, is: 9.5 in}
    - {given: {role: joist, size: 2 x 10, condition: S-DRY}, is: 9.25 in}
    - {given: {role: joist, size: 6x6, condition: S-GRN}, is: 5.5 in}
    - {given: {role: joist, size: 8x12, condition: S-GRN}, is: none}
    - {given: {role: joist, size: 6x10, condition: S-DRY}, is: none}
    - {given: {role: joist, size: 2x14, condition: S-DRY}, is: none}

- value: dry_size
  section: Table 2
  title: Dry size across the grain, as the piece lies
  symbol: D_dry
  for: FramingMember
  unit: in
  is: thicknesses(nominal=nominal.thickness).dry if role == "plate" else widths(nominal=nominal.width).dry
  examples:
    - {given: {size: 2x10, role: plate}, is: 1.5 in}
    - {given: {size: 2x10, role: joist}, is: 9.25 in}

- value: dimension
  section: calculating
  title: Height of one piece
  symbol: D
  for: FramingMember
  unit: in
  cases:
    - {when: role == "stud", is: length}
    # With no stamp the piece is at least its dry size.
    - when: not stated(condition) and not stated(given.dimension) and known(dry_size)
      is: max(dry_size, dressed_size)
    - when: stated(given.dimension) and known(dressed_size) and given.dimension < dressed_size
      is: dressed_size
      overrules: The stated dimension of {given.dimension} is less than the {dressed_size} of a {size}, which is used.
    - {when: stated(given.dimension) and known(dressed_size), is: given.dimension}
    - when: >-
        known(nominal) and stated(given.dimension)
        and given.dimension < (nominal.thickness if role == "plate" else nominal.width) - 1 in
      ask: dimension
      because: The one given is over an inch less than the nominal size. Give a joist's depth, or a plate's thickness.
    - {when: stated(given.dimension), is: given.dimension}
    - {when: has(dressed_size), is: dressed_size}
    - {ask: dimension, because: Table 2 has no dressed size for this piece.}
  typical: {role: joist, size: 2x10, condition: S-DRY}
  examples:
    - {given: {}, is: 9.25 in}
    - {given: {role: stud, length: 92.25 in}, is: 92.25 in}
    - {given: {role: stud}, is: unknown}
    - {given: {given.dimension: 9 in}, is: 9.25 in}
    - {given: {given.dimension: 9.5 in}, is: 9.5 in}
    - {given: {size: 2x14}, is: unknown}
    - {given: {size: 2x14, given.dimension: 13.25 in}, is: 13.25 in}
    - {given: {size: 2x14, given.dimension: 13 in}, is: 13 in}
    - {given: {size: 2x14, given.dimension: 12.99 in}, is: unknown}
