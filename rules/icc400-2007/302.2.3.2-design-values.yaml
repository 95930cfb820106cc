- value: tabulated
  section: 302.2.3.2
  title: Row of the design value tables
  for: logs
  when: is_log
  is: base_values(species=species, agency=agency, grade=grade)

- value: fb
  section: 302.2.3.2
  title: Base design value in bending
  symbol: F_b
  for: logs
  unit: psi
  report: true
  input: design_values.fb
  cases:
    - {when: has(tabulated.fb), is: tabulated.fb}
    - when: graded_in_combination
      is: min(row_of(row).fb for row in species_combinations if has(row_of(row)))
      assumes: A species that is tabulated only within combinations takes their design values, and the least if there are several.
      readings: member-species
    - when: not is_log
      ask: design_values
      because: >-
        The tables for logs do not cover sawn lumber or glulam. Give its values from the NDS, or name an engineer's
        design for each member.
    - when: known(combinations)
      ask: design_values
      because: The tables give no such figure for this species, agency and grade.
      suggests: Correct these, name the combination that the logs are graded under ({combinations}), or give the agency's.
    - ask: design_values
      because: >-
        The tables give no such figure for this species, agency and grade. Correct these, name the combination of
        Table 302.2(1) that the logs are graded under, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples:
    - {given: {}, is: 575 psi}
    - {given: {design_values.fb: 900 psi}, is: 900 psi}
    - {given: {species: Balsam fir}, is: unknown}
    - {given: {agency: LHC}, is: unknown}
    - {given: {product: sawn-lumber}, is: unknown}

- value: ft
  section: 302.2.3.2
  title: Base design value in tension parallel to grain
  symbol: F_t
  for: logs
  unit: psi
  report: true
  input: design_values.ft
  cases:
    - {when: has(tabulated.ft), is: tabulated.ft}
    - when: graded_in_combination
      is: min(row_of(row).ft for row in species_combinations if has(row_of(row)))
      assumes: A species that is tabulated only within combinations takes their design values, and the least if there are several.
      readings: member-species
    - when: not is_log
      ask: design_values
      because: >-
        The tables for logs do not cover sawn lumber or glulam. Give its values from the NDS, or name an engineer's
        design for each member.
    - when: known(combinations)
      ask: design_values
      because: The tables give no such figure for this species, agency and grade.
      suggests: Correct these, name the combination that the logs are graded under ({combinations}), or give the agency's.
    - ask: design_values
      because: >-
        The tables give no such figure for this species, agency and grade. Correct these, name the combination of
        Table 302.2(1) that the logs are graded under, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples: [{given: {}, is: 375 psi}]

- value: fv
  section: 302.2.3.2
  title: Base design value in shear
  symbol: F_v
  for: logs
  unit: psi
  report: true
  input: design_values.fv
  cases:
    - {when: has(tabulated.fv), is: tabulated.fv}
    - when: graded_in_combination
      is: min(row_of(row).fv for row in species_combinations if has(row_of(row)))
      assumes: A species that is tabulated only within combinations takes their design values, and the least if there are several.
      readings: member-species
    - when: not is_log
      ask: design_values
      because: >-
        The tables for logs do not cover sawn lumber or glulam. Give its values from the NDS, or name an engineer's
        design for each member.
    - when: known(combinations)
      ask: design_values
      because: The tables give no such figure for this species, agency and grade.
      suggests: Correct these, name the combination that the logs are graded under ({combinations}), or give the agency's.
    - ask: design_values
      because: >-
        The tables give no such figure for this species, agency and grade. Correct these, name the combination of
        Table 302.2(1) that the logs are graded under, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples: [{given: {}, is: 125 psi}]

- value: fc_perp
  section: 302.2.3.2
  title: Base design value in compression perpendicular to grain
  symbol: F_c⊥
  for: logs
  unit: psi
  report: true
  input: design_values.fc_perp
  cases:
    - {when: has(tabulated.fc_perp), is: tabulated.fc_perp}
    - when: graded_in_combination
      is: min(row_of(row).fc_perp for row in species_combinations if has(row_of(row)))
      assumes: A species that is tabulated only within combinations takes their design values, and the least if there are several.
      readings: member-species
    - when: not is_log
      ask: design_values
      because: >-
        The tables for logs do not cover sawn lumber or glulam. Give its values from the NDS, or name an engineer's
        design for each member.
    - when: known(combinations)
      ask: design_values
      because: The tables give no such figure for this species, agency and grade.
      suggests: Correct these, name the combination that the logs are graded under ({combinations}), or give the agency's.
    - ask: design_values
      because: >-
        The tables give no such figure for this species, agency and grade. Correct these, name the combination of
        Table 302.2(1) that the logs are graded under, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples: [{given: {}, is: 350 psi}]

- value: fc
  section: 302.2.3.2
  title: Base design value in compression parallel to grain
  symbol: F_c
  for: logs
  unit: psi
  report: true
  input: design_values.fc
  cases:
    - {when: has(tabulated.fc), is: tabulated.fc}
    - when: graded_in_combination
      is: min(row_of(row).fc for row in species_combinations if has(row_of(row)))
      assumes: A species that is tabulated only within combinations takes their design values, and the least if there are several.
      readings: member-species
    - when: not is_log
      ask: design_values
      because: >-
        The tables for logs do not cover sawn lumber or glulam. Give its values from the NDS, or name an engineer's
        design for each member.
    - when: known(combinations)
      ask: design_values
      because: The tables give no such figure for this species, agency and grade.
      suggests: Correct these, name the combination that the logs are graded under ({combinations}), or give the agency's.
    - ask: design_values
      because: >-
        The tables give no such figure for this species, agency and grade. Correct these, name the combination of
        Table 302.2(1) that the logs are graded under, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples: [{given: {}, is: 400 psi}]

- value: e
  section: 302.2.3.2
  title: Modulus of elasticity
  symbol: E
  for: logs
  unit: psi
  report: true
  input: design_values.e
  cases:
    - {when: has(tabulated.e), is: tabulated.e}
    - when: graded_in_combination
      is: min(row_of(row).e for row in species_combinations if has(row_of(row)))
      assumes: A species that is tabulated only within combinations takes their design values, and the least if there are several.
      readings: member-species
    - when: not is_log
      ask: design_values
      because: >-
        The tables for logs do not cover sawn lumber or glulam. Give its values from the NDS, or name an engineer's
        design for each member.
    - when: known(combinations)
      ask: design_values
      because: The tables give no such figure for this species, agency and grade.
      suggests: Correct these, name the combination that the logs are graded under ({combinations}), or give the agency's.
    - ask: design_values
      because: >-
        The tables give no such figure for this species, agency and grade. Correct these, name the combination of
        Table 302.2(1) that the logs are graded under, or give the agency's.
  typical: {species: Eastern white pine, agency: TP, grade: Wall Log 40}
  examples: [{given: {}, is: 800000 psi}]

- rule: agency-values
  section: 302.2.3.2
  title: Design values from a grading agency
  summary: Design values that are not the tabulated ones are established by an accredited grading agency.
  for: logs
  when: known(design_values)
  review:
    document: design_values.document
    because: Check the design values against {design_values.document}.
  examples:
    - {given: {design_values: {fb: 900 psi, document: Agency letter 12}}, is: review}
    - {given: {design_values: {fb: 900 psi}}, is: needs_info}
    - {given: {}, is: not_applicable}

- value: lacks_design
  since: 0.5.0
  section: 302.2.3.1
  title: It has neither an engineer's design nor the design values that it needs
  for: [beams, posts]
  shown: false
  is: not (known(engineers_design) or otherwise(has_material, false))

- rule: design-values-known
  section: 302.2.3.2
  title: Design values
  summary: Every log type has design values, from the tables or from an accredited grading agency.
  for: logs
  when: is_log or has(walls) or any(each.lacks_design for each in beams) or any(each.lacks_design for each in posts)
  ask: fb + fv + fc_perp + fc + e
  typical: {agency: TP, grade: Select}
  examples:
    - {given: {species: Balsam fir}, is: needs_info}
    - {given: {species: Aspen}, is: not_applicable}
    - {given: {species: Northern red oak}, is: not_applicable}
    - {given: {species: Aspen, product: glulam, walls: none, posts: none, beams: [{log.product: glulam}]}, is: needs_info}
    - {given: {product: glulam, walls: none, posts: none, beams: [{engineers_design: Sheet S-4}]}, is: not_applicable}

- value: graded_as
  section: 302.2.3.2
  title: The section that the grade is for
  for: logs
  is: otherwise(grades(name=grade).section, "other") if is_log else "other"

- value: is_flattened
  section: 302.2.3.2
  title: A face of the log is cut away
  for: logs
  is: (stated(height) or stated(stacked_height) or has_cope or has_flats) and member_depth < diameter
  typical: {shape: round, diameter: 12 in}
  examples: [{given: {height: 12 in}, is: false}, {given: {stack_height: 11 in}, is: true}]

- rule: grade-suits-shape
  section: 302.2.3.2
  title: Grade of a round timber
  summary: The values of Table 302.2(3) are for round and sawn-round timbers, and its unsawn grades for full rounds alone.
  for: logs
  when: (has(beams) or has(posts)) and graded_as in ("sawn", "unsawn") and not known(design_values)
  require: (is_round and graded_as == "sawn") or (shape == "round" and not is_flattened)
  fix: Use a grade that is tabulated for this shape, or give the agency's design_values.
  typical: {beams: [{}]}
  examples:
    - {given: {grade: Unsawn, shape: round}, is: pass}
    - {given: {grade: No. 1, shape: sawn-round}, is: pass}
    - {given: {grade: Unsawn, shape: sawn-round}, is: fail}
    - {given: {grade: Unsawn, shape: round, diameter: 12 in, height: 11 in}, is: fail}
    - {given: {grade: No. 1, shape: rectangular}, is: fail}
    - {given: {grade: Premium, shape: rectangular}, is: not_applicable}
    - {given: {grade: No. 2, shape: rectangular, product: sawn-lumber}, is: not_applicable}

- value: is_log
  section: 302.2.3.1
  title: It is graded as a log
  for: logs
  shown: false
  is: not stated(product) or product == "log"

- value: is_glulam
  since: 0.5.0
  section: 302.2.3.1
  title: It is glulam
  for: logs
  shown: false
  is: stated(product) and product == "glulam"

- rule: lumber-or-glulam
  section: 302.2.3.1
  title: Sawn lumber or glulam with no design values
  summary: >-
    Sawn lumber and glued laminated timber take their values from the NDS. Unless the file gives them, the member needs an
    engineer's design.
  for: [beams, posts]
  when: not has_material
  review:
    document: engineers_design
    because: >-
      This is {log.product}, which the tables for logs do not cover. Check its design by the NDS in
      "{engineering.document}", by "{engineering.by}".
  examples:
    - {given: {log.product: glulam, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {log.product: glulam}, is: needs_info}
    - {given: {log: {}}, is: not_applicable}
    - {given: {log: {product: glulam, design_values: {fb: 2400 psi, fv: 265 psi, fc_perp: 650 psi, e: 1800000 psi}}}, is: not_applicable}
