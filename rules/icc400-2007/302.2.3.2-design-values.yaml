- value: tabulated
  section: 302.2.3.2
  title: Row of the design value tables
  for: logs
  is: base_values(species=species, agency=agency, grade=grade)

- &base-value
  value: fb
  section: 302.2.3.2
  title: Base design value in bending
  symbol: F_b
  for: logs
  unit: psi
  report: true
  input: design_values.fb
  cases:
    - {when: has(tabulated.fb), is: tabulated.fb}
    - &untabulated
      ask: design_values
      because: The tables give no such figure for this species, agency and grade. Correct these, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples:
    - {given: {}, is: 575 psi}
    - {given: {design_values.fb: 900 psi}, is: 900 psi}
    - {given: {species: Balsam fir}, is: unknown}
    - {given: {agency: LHC}, is: unknown}

- <<: *base-value
  value: ft
  title: Base design value in tension parallel to grain
  symbol: F_t
  input: design_values.ft
  cases: [{when: has(tabulated.ft), is: tabulated.ft}, *untabulated]
  examples: [{given: {}, is: 375 psi}]

- <<: *base-value
  value: fv
  title: Base design value in shear
  symbol: F_v
  input: design_values.fv
  cases: [{when: has(tabulated.fv), is: tabulated.fv}, *untabulated]
  examples: [{given: {}, is: 125 psi}]

- <<: *base-value
  value: fc_perp
  title: Base design value in compression perpendicular to grain
  symbol: F_c⊥
  input: design_values.fc_perp
  cases: [{when: has(tabulated.fc_perp), is: tabulated.fc_perp}, *untabulated]
  examples: [{given: {}, is: 350 psi}]

- <<: *base-value
  value: fc
  title: Base design value in compression parallel to grain
  symbol: F_c
  input: design_values.fc
  cases: [{when: has(tabulated.fc), is: tabulated.fc}, *untabulated]
  examples: [{given: {}, is: 400 psi}]

- <<: *base-value
  value: e
  title: Modulus of elasticity
  symbol: E
  input: design_values.e
  cases: [{when: has(tabulated.e), is: tabulated.e}, *untabulated]
  examples: [{given: {}, is: 800000 psi}]

- rule: agency-values
  section: 302.2.3.2
  title: Design values from a grading agency
  summary: Design values that are not the tabulated ones are established by an accredited grading agency.
  for: logs
  when: stated(design_values) and has(design_values)
  review:
    document: design_values.document
    because: Check the design values against {design_values.document}.
  examples:
    - {given: {design_values: {fb: 900 psi, document: Agency letter 12}}, is: review}
    - {given: {design_values: {fb: 900 psi}}, is: needs_info}
    - {given: {}, is: not_applicable}
