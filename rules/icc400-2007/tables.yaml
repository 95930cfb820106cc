- table: species_names
  citation: Species index
  columns: {name: text, aliases: text, saturation_row: text, radial_row: text, tangential_row: text}
  keys: {name: exact}

- vocabulary: logs.species
  table: species_names
  help: For a species that the tables lack, write Other and give its own figures.

- table: grades
  citation: Grade index
  columns: {name: text, aliases: text, section: text}
  keys: {name: exact}

- vocabulary: logs.grade
  table: grades
  unless: design_values
  unless_is: {product: [sawn-lumber, glulam]}
  help: For a grade that the tables lack, give the agency's design_values.

- table: species_combinations
  citation: Table 302.2(1)
  columns: {species: text, members: text, agencies: text, tables: text}
  keys: {species: exact}

# The members of each combination, under their names in the species index.
- table: memberships
  citation: Table 302.2(1)
  label: "{member} in {combination}"
  columns: {member: text, combination: text}
  keys: {member: exact, combination: exact}

# Table 302.2(3) is for round and sawn-round beams, and Table 302.2(5) for wall logs. No grade is in both.
- table: base_values
  citation: Base design values
  label: Table 302.2({table}), {species}, {agency}, {grade}
  columns: {table: number, species: text, agency: text, grade: text,
            fb: psi, ft: psi, fv: psi, fc_perp: psi, fc: psi, e: psi}
  keys: {species: exact, agency: exact, grade: exact}

- table: unseasoned_gravities
  citation: Headings of Tables 302.2(3) and (5)
  columns: {species: text, gravity: number}
  keys: {species: exact}

- table: fiber_saturations
  citation: Table 304.2(1)
  columns: {species: text, moisture: "%"}
  keys: {species: exact}

- table: shrinkage_coefficients
  citation: Table 304.2(2)
  columns: {species: text, radial: "%", tangential: "%"}
  keys: {species: exact}

- table: cope_allowances
  citation: Table 304.2(3)
  label: "{from_angle} to {to_angle} degrees"
  columns: {from_angle: deg, to_angle: deg, notch_bearing: in, allowance: in, c_an: number}
  keys: {to_angle: next-up}
  readings: cope-angles

- table: climate_zones
  citation: Table 304.2(4)
  columns: {zone: text, lowest: "%", highest: "%", average: "%"}
  keys: {zone: exact}

# scripts/make_postal_zones.py derives these two, and tables/postal_zones.NOTICE.txt gives their source and licence.
# Of the zones that a row's codes may be in, logs settle most in zone and least in wettest.
- table: postal_zones
  citation: IECC zones from eeweather 0.3.30
  label: "ZIP codes that begin {first_prefix} to {last_prefix}"
  columns: {first_prefix: number, last_prefix: number, zone: text, wettest: text}
  keys: {last_prefix: next-up}
  readings: postal-zones

- table: postal_exceptions
  citation: IECC zones from eeweather 0.3.30
  label: "wetter ZIP areas that begin {prefix}"
  columns: {prefix: number, zone: text, wettest: text, endings: text, other_endings: text}
  keys: {prefix: exact}
  readings: postal-zones

- table: shrinkage_allowances
  citation: Table 304.2(4)
  label: "{zone}, coefficient {coefficient}, {moisture}% column"
  columns: {zone: text, coefficient: "%", moisture: "%", per_foot: in, rounded_share: "%"}
  keys: {zone: exact, coefficient: next-up, moisture: next-up}
  readings: [method-c-columns, fraction-per-foot]

- table: inscribed_squares
  citation: Table 302.2(4)
  label: "{diameter} in"
  columns: {diameter: in, printed_width: in, factor: number}
  keys: {diameter: next-up}
  readings: inscribed-square

# The rows with a duration are for strength, and the others for deflection.
- table: load_cases
  citation: Load combination
  columns: {name: text, dead: number, live: number, snow: number, roof_live: number, duration: number}
  keys: {name: exact}
  readings: load-combinations

- table: load_kinds
  citation: Kind of load
  # least is the share that stays on a span while the rest is taken off it.
  columns: {name: text, least: number}
  keys: {name: exact}

- table: deflection_limits
  citation: IBC Table 1604.3
  columns: {construction: text, live: number, total: number}
  keys: {construction: exact}
  readings: deflection-limits

- table: r_values
  citation: Table 305.3.1
  label: specific gravity {gravity}, {width} in
  columns: {gravity: number, width: in, r_value: h-ft2-F/Btu}
  keys: {gravity: next-up, width: next-down}
  readings: r-table

- table: specific_heats
  citation: Table 305.4.1.3
  label: "{temperature} F, {moisture}% moisture"
  columns: {temperature: degF, moisture: "%", specific_heat: Btu/lb-F}
  keys: {temperature: next-down, moisture: next-down}
