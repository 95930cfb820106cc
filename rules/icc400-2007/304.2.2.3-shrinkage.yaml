- value: radial_row
  section: 304.2.2.3.4
  title: Row of Table 304.2(2) for radial shrinkage
  for: logs
  is: shrinkage_coefficients(species=species_names(name=species).radial_row)

- value: tangential_row
  section: 304.2.2.1.3
  title: Row of Table 304.2(2) for tangential shrinkage
  for: logs
  is: shrinkage_coefficients(species=species_names(name=species).tangential_row)

- value: radial_shrinkage
  section: 304.2.2.3.4
  title: Radial shrinkage coefficient
  symbol: S_R
  for: logs
  unit: "%"
  report: true
  cases:
    - when: has(radial_row) and stated(given.radial_shrinkage) and given.radial_shrinkage < radial_row.radial
      is: radial_row.radial
      overrules: The stated radial shrinkage of {given.radial_shrinkage} is less than the table's {radial_row.radial}, which is used.
    - {when: stated(given.radial_shrinkage), is: given.radial_shrinkage}
    - {when: has(radial_row), is: radial_row.radial}
    - {ask: radial_shrinkage, because: Table 304.2(2) gives none for this species.}
  examples:
    - {given: {species: Southern pine}, is: 5.4%}
    - {given: {species: Red pine, given.radial_shrinkage: 2%}, is: 3.8%}
    - {given: {species: Red pine, given.radial_shrinkage: 4%}, is: 4%}
    - {given: {species: Tamarack, given.radial_shrinkage: 3.7%}, is: 3.7%}
    - {given: {species: Tamarack}, is: unknown}

- value: tangential_shrinkage
  section: 304.2.2.1.3
  title: Tangential shrinkage coefficient
  symbol: S_T
  for: logs
  unit: "%"
  cases:
    - when: has(tangential_row) and stated(given.tangential_shrinkage) and given.tangential_shrinkage < tangential_row.tangential
      is: tangential_row.tangential
      overrules: >-
        The stated tangential shrinkage of {given.tangential_shrinkage} is less than the table's
        {tangential_row.tangential}, which is used.
    - {when: stated(given.tangential_shrinkage), is: given.tangential_shrinkage}
    - {when: has(tangential_row), is: tangential_row.tangential}
    - {ask: tangential_shrinkage, because: Table 304.2(2) gives none for this species.}
  examples:
    - {given: {species: Southern pine}, is: 7.7%}
    - {given: {species: Red pine, given.tangential_shrinkage: 2%}, is: 7.2%}
    - {given: {species: Tamarack, given.tangential_shrinkage: 7.4%}, is: 7.4%}
    - {given: {species: Tamarack}, is: unknown}

- rule: untabulated-shrinkage
  section: 304.2.2.3.4
  title: Shrinkage of a species outside Table 304.2(2)
  summary: A shrinkage coefficient that the table does not give comes from a grading agency or another named source.
  for: logs
  when: (stated(given.radial_shrinkage) or stated(given.tangential_shrinkage)) and not has(radial_row)
  review:
    document: shrinkage_source
    because: Check the shrinkage coefficients against {shrinkage_source}.
  typical: {species: Tamarack, given.radial_shrinkage: 3.7%}
  examples:
    - {given: {shrinkage_source: Agency letter 12}, is: review}
    - {given: {}, is: needs_info}
    - {given: {species: Red pine}, is: not_applicable}

- value: starting_moisture
  section: 304.2.2.3.4
  title: Design moisture, at most fiber saturation
  symbol: MC_D′
  for: logs
  unit: "%"
  is: min(design_moisture, fiber_saturation)

- value: moisture_loss
  section: 304.2.2.3.4
  title: Moisture lost below fiber saturation
  symbol: ΔMC
  for: logs
  unit: "%"
  is: max(starting_moisture - service_moisture, 0%)
  readings: moisture-cap
  typical: {fiber_saturation: 30%, service_moisture: 13%}
  examples:
    - {given: {design_moisture: 19%}, is: 6%}
    - {given: {design_moisture: 45%}, is: 17%}
    - {given: {design_moisture: 12%}, is: 0%}

- value: shrinkage_column
  section: 304.2.2.3.3
  title: Cell of Table 304.2(4)
  for: logs
  is: >-
    shrinkage_allowances(zone=building.climate.zone, coefficient=radial_shrinkage,
                         moisture=30% if design_moisture >= min(fiber_saturation, 30%) else design_moisture)
  typical: {building.site.climate_zone: dry, radial_shrinkage: 2.5%, fiber_saturation: 30%}
  examples:
    - {given: {design_moisture: 19%}, is: "dry, coefficient 2.5, 19% column"}
    - {given: {design_moisture: 19.1%, radial_shrinkage: 2.6%}, is: "dry, coefficient 4, 23% column"}
    - {given: {design_moisture: 18%, fiber_saturation: 18%}, is: "dry, coefficient 2.5, 30% column"}
    - {given: {design_moisture: 30.1%, fiber_saturation: 31%}, is: "dry, coefficient 2.5, 30% column"}
    - {given: {design_moisture: 19%, radial_shrinkage: 4.8%}, is: none}

- value: shrinkage_method
  section: 304.2.2.3
  title: How shrinkage is found
  for: walls
  cases:
    - {when: stated(settling.shrinkage), is: settling.shrinkage}
    - {when: seeks_least, is: least_shrinkage_method}
    - {section: 304.2.2.3.4, is: '"calculated"', assumes: Shrinkage is calculated from the species' coefficient.}

- value: shrinkage
  section: 304.2.2.3
  title: Settling from shrinkage
  symbol: Δ_s
  for: walls
  unit: in
  report: true
  when: calculates_settling
  cases:
    - section: 304.2.2.3.1
      when: shrinkage_method == "method-a"
      is: 3/8 in * (height / 1 ft)
      readings: fraction-per-foot
    - section: 304.2.2.3.2
      when: shrinkage_method == "method-b"
      is: log.moisture_loss / 4 * height
      readings: method-b-sign
    - section: 304.2.2.3.4
      when: shrinkage_method == "calculated"
      is: >-
        max(height * log.moisture_loss
            / (log.fiber_saturation * 100% / log.radial_shrinkage - log.fiber_saturation + log.starting_moisture), 0 in)
    - {section: 304.2.2.3.3, when: has(log.shrinkage_column), is: log.shrinkage_column.per_foot * (height / 1 ft)}
    - {ask: settling.shrinkage, because: "Method C does not serve this species, so choose another."}
  typical:
    calculates_settling: true
    height: 9 ft
    log: {species: Eastern white pine, design_moisture: 19%, building.site.climate_zone: moist}
  examples:
    - {given: {settling.shrinkage: method-a}, is: 3.375 in}
    - {given: {settling.shrinkage: method-b}, is: 1.62 in}
    - {given: {settling.shrinkage: method-c}, is: 0.5625 in}
    - {given: {}, is: 0.4571 in}
    - {given: {log.design_moisture: 12%}, is: 0 in}
    - {given: {settling.shrinkage: method-c, log.species: Southern pine}, is: unknown}

- rule: method-c-range
  section: 304.2.2.3.3
  title: Shrinkage coefficient for Method C
  summary: Method C serves only a species whose radial coefficient is within Table 304.2(4).
  for: walls
  when: calculates_settling and shrinkage_method == "method-c"
  require: log.radial_shrinkage <= 4.7%
  fix: Use another shrinkage method. Table 304.2(4) ends at a coefficient of {limit}.
  readings: method-c-columns
  typical: {calculates_settling: true, settling.shrinkage: method-c}
  examples:
    - {given: {log.radial_shrinkage: 4.7%}, is: pass}
    - {given: {log.radial_shrinkage: 4.71%}, is: fail}
    - {given: {settling.shrinkage: method-a}, is: not_applicable}

- rule: method-c-moisture
  section: 304.2.2.3.3
  title: Stated service moisture under Method C
  summary: Table 304.2(4) is for the climate zone's average moisture, so it understates the shrinkage of logs that dry further.
  for: walls
  when: calculates_settling and shrinkage_method == "method-c" and known(log.given.service_moisture)
  require: log.service_moisture >= building.climate.average
  review_otherwise: The table does not cover logs so dry. Check the shrinkage, or calculate it by 304.2.2.3.4.
  typical: {settling: {method: calculated, shrinkage: method-c}, building.site.climate_zone: moist}
  examples:
    - {given: {log.given.service_moisture: 13%}, is: pass}
    - {given: {log.given.service_moisture: 12.9%}, is: review}
    - {given: {log: {}}, is: not_applicable}
