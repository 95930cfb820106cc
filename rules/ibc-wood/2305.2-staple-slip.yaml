- table: staple_slips
  citation: Table 2305.2(1)
  label: "{load} lb"
  columns: {load: lb, slip: in}
  keys: {load: next-up}

- value: tabulated_staple
  section: Table 2305.2(1)
  title: The staple is the tabulated one, 14-gauge x 2 in
  for: [diaphragms, shear_walls]
  is: staple == "14-gauge x 2 in"
  examples:
    - {given: {staple: 14-gauge x 2 in}, is: true}
    - {given: {staple: 16-gauge x 2 in}, is: false}
    - {given: {staple: 14-gauge x 1 1/2 in}, is: false}

- value: staple_load
  section: Table 2305.2(1)
  title: Load on one staple (note b)
  symbol: P
  for: [diaphragms, shear_walls]
  unit: lb
  is: unit_shear * staple_spacing
  examples: [{given: {unit_shear: 300 plf, staple_spacing: 4 in}, is: 100 lb}]

- value: row_above
  section: Table 2305.2(1)
  title: The row at or above the load
  for: [diaphragms, shear_walls]
  is: staple_slips(load=staple_load)

- value: row_below
  section: Table 2305.2(1)
  title: The row below the load
  for: [diaphragms, shear_walls]
  is: staple_slips(load=max(row.load for row in staple_slips if row.load < staple_load))
  examples: [{given: {staple_load: 100 lb}, is: 80 lb}, {given: {staple_load: 60 lb}, is: none}]

- value: load_below
  section: Table 2305.2(1)
  title: Load in the row below
  symbol: P_1
  for: [diaphragms, shear_walls]
  unit: lb
  is: row_below.load

- value: slip_below
  section: Table 2305.2(1)
  title: Slip in the row below
  symbol: e_1
  for: [diaphragms, shear_walls]
  unit: in
  is: row_below.slip

- value: load_above
  section: Table 2305.2(1)
  title: Load in the row above
  symbol: P_2
  for: [diaphragms, shear_walls]
  unit: lb
  is: row_above.load

- value: slip_above
  section: Table 2305.2(1)
  title: Slip in the row above
  symbol: e_2
  for: [diaphragms, shear_walls]
  unit: in
  is: row_above.slip

- value: table_slip
  section: Table 2305.2(1)
  title: Slip from the table
  symbol: e_table
  for: [diaphragms, shear_walls]
  unit: in
  cases:
    # An unknown slip is still no less than the first row's, which may be enough to prove a failure.
    - {when: not stated(staple_load), is: "max(min(row.slip for row in staple_slips), row_above.slip)"}
    - {when: not has(row_above), is: row_above.slip}
    - {when: not has(row_below), is: row_above.slip, readings: slip-between-rows}
    - {when: staple_load == row_above.load, is: row_above.slip}
    - is: slip_below + (slip_above - slip_below) * (staple_load - load_below) / (load_above - load_below)
      readings: slip-between-rows
  examples:
    - {given: {staple_load: 30 lb}, is: 0.011 in}
    - {given: {staple_load: 60 lb}, is: 0.011 in}
    - {given: {staple_load: 65 lb}, is: 0.01275 in}
    - {given: {staple_load: 80 lb}, is: 0.018 in}
    - {given: {staple_load: 100 lb}, is: 0.028 in}
    - {given: {staple_load: 110 lb}, is: 0.034 in}
    - {given: {staple_load: 120 lb}, is: 0.04 in}
    - {given: {staple_load: 140 lb}, is: 0.053 in}
    - {given: {staple_load: 160 lb}, is: 0.068 in}
    - {given: {staple_load: 160.1 lb}, is: none}
    - {given: {}, is: unknown}

- value: grade_factor
  section: Table 2305.2(1)
  title: Factor for the panel grade (note a)
  symbol: k_a
  for: [diaphragms, shear_walls]
  cases:
    - {when: structural_i, is: 1}
    - {is: 1.2, readings: slip-factors}
  examples: [{given: {structural_i: true}, is: 1}, {given: {structural_i: false}, is: 1.2}]

- value: seasoning_factor
  section: Table 2305.2(1)
  title: Factor for seasoned lumber (note c)
  symbol: k_c
  for: [diaphragms, shear_walls]
  cases:
    - {when: seasoned, is: 0.5, readings: seasoned-lumber}
    - {is: 1}
  examples: [{given: {seasoned: true}, is: 0.5}, {given: {seasoned: false}, is: 1}]

- value: has_tested_slip
  section: Table 2305.2(1)
  title: A tested slip is given
  for: [diaphragms, shear_walls]
  shown: false
  is: stated(tested_slip) and has(tested_slip)

- value: slip_available
  section: Table 2305.2(1)
  title: There is a slip for this staple at this load
  for: [diaphragms, shear_walls]
  shown: false
  is: has(row_above) if tabulated_staple else has_tested_slip

- value: staple_slip
  section: Table 2305.2(1)
  title: Staple slip
  symbol: e_n
  for: [diaphragms, shear_walls]
  unit: in
  cases:
    - {when: has_tested_slip and not tabulated_staple, is: tested_slip.slip, readings: other-staples}
    - {is: table_slip * grade_factor * seasoning_factor}
  typical: {tabulated_staple: true, table_slip: 0.04 in, structural_i: false, seasoned: true}
  examples:
    - {given: {}, is: 0.024 in}
    - {given: {tested_slip.slip: 0.01 in}, is: 0.024 in}
    - {given: {tested_slip.slip: 0.01 in, tabulated_staple: false}, is: 0.01 in}

- value: uniform
  section: "2305.2"
  title: The fastening is uniform
  for: [diaphragms, shear_walls]
  cases:
    - {when: stated(uniformly_fastened), is: uniformly_fastened}
    - {is: true, assumes: "The stated staple spacing is used throughout the diaphragm."}
  examples: [{given: {}, is: true}, {given: {uniformly_fastened: false}, is: false}]

# The equation is worked unless it is known not to serve, so that a deflection already over its limit fails.
- value: equation_is_used
  section: "2305.2"
  title: The equation can be used
  for: [diaphragms, shear_walls]
  shown: false
  is: equation_serves or not stated(equation_serves)
