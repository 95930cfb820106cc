# Table 302.2(1): the species that may be graded within each combination.

- value: belongs_to
  section: 302.2.3.2
  title: The species is a member of this combination
  for: logs
  takes: {row: species_combinations}
  shown: false
  is: has(memberships(member=species, combination=row.species))

- value: combinations
  section: 302.2.3.2
  title: Combinations that the species belongs to
  for: logs
  is: in_words(row.species for row in species_combinations if belongs_to(row))
  examples:
    - {given: {species: Northern red oak}, is: Red oak}
    - {given: {species: Pond pine}, is: Appalachian Softwoods or Mixed Southern Pine}
    - {given: {species: Other}, is: none}

- value: is_member_only
  section: 302.2.3.2
  title: The species is tabulated only within a combination
  for: logs
  shown: false
  is: not has(species_combinations(species=species)) and has(combinations)

- value: weighed_combinations
  section: 302.2.3.3
  title: Its combinations that have a specific gravity
  for: logs
  is: >-
    in_words(row.species for row in species_combinations
             if belongs_to(row) and has(unseasoned_gravities(species=row.species)))
  examples: [{given: {species: Douglas fir}, is: Douglas Fir-Larch}, {given: {species: Redwood}, is: none}]

- value: listed_gravity
  section: 302.2.3.3
  title: Unseasoned specific gravity of a combination
  symbol: G_u
  for: logs
  takes: {row: species_combinations}
  unit: number
  shown: false
  is: unseasoned_gravities(species=row.species).gravity

- value: lightest_listed
  section: 302.2.3.3
  title: Tabulated specific gravity of the species, or the least among its combinations
  symbol: G_u
  for: logs
  unit: number
  is: >-
    unseasoned.gravity if has(unseasoned)
    else min(listed_gravity(row) for row in species_combinations if belongs_to(row) and has(listed_gravity(row)))

- value: heaviest_listed
  section: 302.2.3.3
  title: Tabulated specific gravity of the species, or the greatest among its combinations
  symbol: G_u
  for: logs
  unit: number
  is: >-
    unseasoned.gravity if has(unseasoned)
    else max(listed_gravity(row) for row in species_combinations if belongs_to(row) and has(listed_gravity(row)))

- value: row_of
  section: 302.2.3.2
  title: Row of the design value tables for one of its combinations
  for: logs
  takes: {row: species_combinations}
  when: belongs_to(row)
  is: base_values(species=row.species, agency=agency, grade=grade)

- value: graded_in_combination
  section: 302.2.3.2
  title: It takes the design values of a combination
  for: logs
  shown: false
  is: is_log and is_member_only and any(has(row_of(row)) for row in species_combinations)
