- value: checks_energy
  section: "305.2"
  title: The energy code applies to the log walls
  for: building
  shown: false
  is: has_exterior_walls and has(energy)

- value: takes_mass_credit
  section: 305.4.2
  title: The walls are taken as mass walls
  for: building
  is: has(energy) and (energy.method == "mass-wall-table" or (energy.method == "overall-u" and stated(energy.mass_wall_u)))
  examples:
    - {given: {energy.method: mass-wall-table}, is: true}
    - {given: {energy: {method: overall-u, mass_wall_u: 0.1 Btu/h-ft2-F}}, is: true}
    - {given: {energy.method: overall-u}, is: false}

- value: zone_for_r_value
  since: 0.6.0
  section: "305.2"
  title: A stated zone could give the R-value
  for: walls
  shown: false
  is: proven(r_value * zone_gain >= building.energy.min_r_value) and has(building.site.zone_to_state)
  typical: {r_value: 10 h-ft2-F/Btu, building.energy.min_r_value: 11 h-ft2-F/Btu}
  examples: [{given: {zone_gain: 1.1}, is: unknown}, {given: {zone_gain: 1.09}, is: false}]

- rule: least-r-value
  section: "305.2"
  title: R-value of a mass wall
  summary: By the energy code's table for mass walls, each exterior log wall has the R-value that the table requires.
  for: walls
  when: exterior and has(building.energy) and building.energy.method == "mass-wall-table"
  require: r_value >= building.energy.min_r_value
  ask_otherwise: zone_for_r_value
  fix: Use a thicker or lighter log, to reach {limit}, or meet the energy code by another method.
  readings: [wrong-references, energy-limits]
  typical: {exterior: true, building.energy: {method: mass-wall-table, min_r_value: 10 h-ft2-F/Btu}}
  examples:
    - {given: {r_value: 10 h-ft2-F/Btu}, is: pass}
    - {given: {r_value: 9.99 h-ft2-F/Btu}, is: fail}
    - {given: {building.energy: none}, is: not_applicable}

- rule: energy-analysis
  section: "305.2"
  title: Energy compliance by software or rating
  summary: Compliance software, or a certified energy rating, may show that the energy code is met.
  for: building
  when: checks_energy and energy.method in ("program", "rating")
  review:
    document: energy.document
    because: Check that {energy.document} passes, and uses the R-values in this report.
  typical: {has_exterior_walls: true}
  examples:
    - {given: {energy: {method: program, document: Compliance report 8}}, is: review}
    - {given: {energy.method: rating}, is: needs_info}

- value: gross_area
  section: 305.4.2.1
  title: Gross area
  symbol: A_gross
  for: walls
  unit: ft2
  cases:
    - {when: stated(eave_height), is: "otherwise(count, 1) * length * (height + eave_height) / 2"}
    - {is: "otherwise(count, 1) * length * height"}
  typical: {length: 20 ft, height: 10 ft}
  examples: [{given: {}, is: 200 ft2}, {given: {count: 2}, is: 400 ft2}, {given: {eave_height: 6 ft}, is: 160 ft2}]

- value: area
  section: 305.4.2.1
  title: Area of the opening
  symbol: A_op
  for: openings
  unit: ft2
  cases:
    - when: known(wall) and any(stated(each.count) for each in wall)
      is: max(otherwise(each.count, 1) for each in wall) * otherwise(count, 1) * width * height
      assumes: Each copy of a wall has that wall's openings.
    - {is: "otherwise(count, 1) * width * height"}
  typical: {width: 3 ft, height: 4 ft}
  examples:
    - {given: {}, is: 12 ft2}
    - {given: {wall.count: 4}, is: 48 ft2}
    - {given: {wall: [{count: 4}, {}], count: 2}, is: 96 ft2}
    - {given: {wall: [{count: 1}, {}]}, is: 12 ft2}

- value: gross_wall_area
  section: 305.4.2.1
  title: Gross area of the exterior log walls
  symbol: A_o
  for: building
  unit: ft2
  is: sum(each.gross_area for each in walls if each.exterior)

- value: opaque_area
  section: 305.4.2.1
  title: Opaque area of the exterior log walls
  symbol: A_ow
  for: building
  unit: ft2
  is: gross_wall_area - sum(each.area for each in openings if each.exterior)

- value: required_u
  section: 305.4.2.1
  title: U-factor required of the opaque wall
  symbol: U_w
  for: building
  unit: Btu/h-ft2-F
  report: true
  when: checks_energy and energy.method == "overall-u"
  cases:
    - when: opaque_area > 0 ft2
      is: (gross_wall_area * energy.overall_u - sum(each.u_factor * each.area for each in openings if each.exterior)) / opaque_area
    - {ask: openings, because: The openings are as large as the walls.}
  readings: [energy-limits, gross-wall]
  typical:
    energy: {method: overall-u, overall_u: 0.15 Btu/h-ft2-F}
    walls: [{exterior: true, gross_area: 1000 ft2}, {exterior: false}]
  examples:
    - {given: {openings: [{exterior: true, area: 200 ft2, u_factor: 0.35 Btu/h-ft2-F}, {exterior: false}]}, is: 0.1 Btu/h-ft2-F}
    - {given: {openings: [{exterior: true, area: 999.9 ft2, u_factor: 0.15 Btu/h-ft2-F}]}, is: 0.15 Btu/h-ft2-F}
    - {given: {openings: [{exterior: true, area: 1000 ft2, u_factor: 0.35 Btu/h-ft2-F}]}, is: unknown}

- value: displaced_r_value
  section: 305.4.2.1
  title: R-value of the wall that the opening takes the place of
  symbol: R_d
  for: openings
  unit: h-ft2-F/Btu
  shown: false
  is: max(each.r_value for each in wall if each.exterior)

- value: wall_u
  section: 305.4.2.1
  title: U-factor of the exterior log walls, weighted by opaque area
  symbol: U
  for: building
  unit: Btu/h-ft2-F
  cases:
    - when: >-
        not otherwise(opaque_area > 0 ft2, true)
        or min(each.r_value for each in walls if each.exterior) == max(each.r_value for each in walls if each.exterior)
      is: 1 / min(each.r_value for each in walls if each.exterior)
    - is: >-
        (sum(each.gross_area / each.r_value for each in walls if each.exterior)
         - sum(each.area / each.displaced_r_value for each in openings if each.exterior)) / opaque_area
  readings: gross-wall
  typical:
    walls:
      - {exterior: true, r_value: 10 h-ft2-F/Btu, gross_area: 100 ft2}
      - {exterior: true, r_value: 20 h-ft2-F/Btu, gross_area: 400 ft2}
      - {exterior: false}
    openings: none
  examples:
    - {given: {}, is: 0.06 Btu/h-ft2-F}
    - {given: {openings: [{area: 50 ft2, wall: {exterior: true, r_value: 10 h-ft2-F/Btu, gross_area: 100 ft2}}]},
       is: 0.05556 Btu/h-ft2-F}
    - {given: {opaque_area: 0 ft2}, is: 0.1 Btu/h-ft2-F}
    - {given: {walls: [{exterior: true, r_value: 10 h-ft2-F/Btu}]}, is: 0.1 Btu/h-ft2-F}

- value: zone_for_wall_u
  since: 0.6.0
  section: 305.4.2.1
  title: A stated zone could give the U-factor
  for: building
  shown: false
  is: >-
    site.guesses_zone
    and proven(wall_u / max(each.zone_gain for each in walls if each.exterior) <= otherwise(energy.mass_wall_u, required_u))
    and has(site.zone_to_state)
  typical: {site.guesses_zone: true, wall_u: 0.11 Btu/h-ft2-F, required_u: 0.1 Btu/h-ft2-F}
  examples:
    - {given: {walls: [{exterior: true, zone_gain: 1.1}]}, is: unknown}
    - {given: {walls: [{exterior: true, zone_gain: 1.09}]}, is: false}

- rule: required-u
  section: 305.4.2.1
  title: U-factor of the opaque wall
  summary: The opaque wall loses no more heat than the gross wall's limit leaves to it, after windows and doors.
  for: building
  when: checks_energy and energy.method == "overall-u" and not stated(energy.mass_wall_u)
  require: wall_u <= required_u
  ask_otherwise: zone_for_wall_u
  fix: Use a thicker log or better windows, or take the credit for mass with energy.mass_wall_u.
  typical: {checks_energy: true, energy.method: overall-u, required_u: 0.1 Btu/h-ft2-F}
  examples:
    - {given: {wall_u: 0.1 Btu/h-ft2-F}, is: pass}
    - {given: {wall_u: 0.1001 Btu/h-ft2-F}, is: fail}

- rule: mass-wall-u
  section: 305.4.2.2
  title: U-factor of a mass wall
  summary: A mass wall may have the U-factor that the energy code's table gives for its required U_w and its climate.
  for: building
  when: checks_energy and energy.method == "overall-u" and stated(energy.mass_wall_u)
  require: wall_u <= energy.mass_wall_u
  ask_otherwise: zone_for_wall_u
  review:
    document: required_u
    because: Check that limit in the energy code's table for mass walls, at a required wall U-factor of {required_u} and the site's degree days.
  fix: Use a thicker or lighter log.
  readings: energy-limits
  typical: {checks_energy: true, energy: {method: overall-u, mass_wall_u: 0.1 Btu/h-ft2-F}, required_u: 0.08 Btu/h-ft2-F}
  examples:
    - {given: {wall_u: 0.1 Btu/h-ft2-F}, is: review}
    - {given: {wall_u: 0.1001 Btu/h-ft2-F}, is: fail}
    - {given: {wall_u: 0.1 Btu/h-ft2-F, required_u: null}, is: needs_info}
