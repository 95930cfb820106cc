- table: framing_species
  citation: Shrinkage coefficients
  columns: {name: text, aliases: text, coefficient: number}
  keys: {name: exact}

- vocabulary: framing_stacks.species
  table: framing_species
  help: For a softwood that is not listed, write Other softwood.

- vocabulary: framing_levels.species
  table: framing_species
  help: For a softwood that is not listed, write Other softwood.

- table: conditions
  citation: Moisture designations
  columns: {name: text, aliases: text, moisture: "%", green: flag}
  keys: {name: exact}

- vocabulary: FramingMember.condition
  table: conditions
  help: Write S-GRN, S-DRY or KD 15, as on the grade stamp.

- table: locations
  citation: Table 1
  columns: {location: text, outdoor: "%", indoor: "%"}
  keys: {location: exact}

# Ways to write each row of Table 1. A bare Portland, Salem or Las Vegas may be in another state.
- table: location_names
  citation: Table 1
  columns: {name: text, location: text}
  keys: {name: exact}

- table: nominal_sizes
  citation: Nominal sizes
  columns: {size: text, thickness: in, width: in}
  keys: {size: exact}

- table: thicknesses
  citation: Table 2
  label: "{nominal} in thick"
  columns: {nominal: in, green: in, dry: in}
  keys: {nominal: exact}

- table: widths
  citation: Table 2
  label: "{nominal} in wide"
  columns: {nominal: in, green: in, dry: in}
  keys: {nominal: exact}
