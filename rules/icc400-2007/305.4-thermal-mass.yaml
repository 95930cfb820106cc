- value: specific_heat
  section: 305.4.1.1
  title: Specific heat
  symbol: c_p
  for: logs
  unit: Btu/lb-F
  cases:
    - when: known(building.energy.wall_temperature)
      is: >-
        specific_heats(temperature=max(building.energy.wall_temperature, 45 degF), moisture=service_moisture).specific_heat
    - is: specific_heats(temperature=45 degF, moisture=service_moisture).specific_heat
      assumes: Specific heat is that of the coldest row of Table 305.4.1.3, which is the least.
  examples:
    - {given: {service_moisture: 13%}, is: 0.37 Btu/lb-F}
    - {given: {service_moisture: 10%, building.energy.wall_temperature: 62 degF}, is: 0.33 Btu/lb-F}
    - {given: {service_moisture: 12%, building.energy.wall_temperature: 30 degF}, is: 0.37 Btu/lb-F}

- value: heat_capacity
  section: 305.4.1.3
  title: Heat capacity
  symbol: HC
  for: walls
  unit: Btu/ft2-F
  report: true
  cases:
    - {section: 305.4.1.2, when: stated(thermal.heat_capacity), is: thermal.heat_capacity}
    - {is: wall_mass * log.specific_heat}
  examples:
    - {given: {wall_mass: 15 psf, log.specific_heat: 0.4 Btu/lb-F}, is: 6 Btu/ft2-F}
    - {given: {thermal.heat_capacity: 7 Btu/ft2-F}, is: 7 Btu/ft2-F}

- value: wall_mass
  section: 305.4.1.3
  title: Mass of the wall per area
  symbol: m_w
  for: walls
  unit: psf
  cases:
    - {when: not log.is_chinked, is: log.weight_per_area}
    - {is: "log.weight_per_area * min(log.stacked_height * chinked_courses / height, 1)", readings: chinked-walls}
  typical: {height: 100 in, log: {weight_per_area: 20 psf, stack_height: 8 in, is_chinked: true}}
  examples:
    - {given: {given.courses: 10}, is: 16 psf}
    - {given: {log.chinking.height: 2 in}, is: 16 psf}
    - {given: {given.courses: 13}, is: 20 psf}
    - {given: {log.is_chinked: false}, is: 20 psf}

- value: wettest_specific_heat
  since: 0.6.0
  section: 305.4.1.1
  title: Specific heat in the wettest zone that the postal code allows
  for: logs
  unit: Btu/lb-F
  shown: false
  is: >-
    specific_heats(temperature=max(otherwise(building.energy.wall_temperature, 45 degF), 45 degF),
                   moisture=wettest_moisture).specific_heat
  examples:
    - {given: {wettest_moisture: 13%}, is: 0.37 Btu/lb-F}
    - {given: {wettest_moisture: 13%, building.energy.wall_temperature: 62 degF}, is: 0.38 Btu/lb-F}

- value: is_massive
  since: 0.6.0
  section: "305.4"
  title: A wall of this mass and specific heat would be a mass wall
  for: walls
  takes: {mass: psf, heat: Btu/lb-F}
  shown: false
  is: mass >= 20 psf or otherwise(thermal.heat_capacity, mass * heat) >= 6 Btu/ft2-F
  examples:
    - {with: {mass: 20 psf, heat: 0.2 Btu/lb-F}, is: true}
    - {with: {mass: 19.9 psf, heat: 0.3 Btu/lb-F}, is: false}
    - {with: {mass: 15 psf, heat: 0.4 Btu/lb-F}, is: true}

# In a wetter zone wood holds more heat, and weighs less by no more than its specific gravity falls.
- value: has_zone_for_mass
  since: 0.6.0
  section: "305.4"
  title: The zone is known well enough to judge the thermal mass
  for: walls
  shown: false
  cases:
    - {when: not proven(log.guesses_moisture) or not known(wall_mass), is: "true"}
    - when: wall_mass >= 20 psf or heat_capacity >= 6 Btu/ft2-F
      is: >-
        is_massive(wall_mass * log.wettest_gravity / log.specific_gravity, log.wettest_specific_heat)
        or has(building.site.zone_to_state)
    - {is: "not is_massive(wall_mass, log.wettest_specific_heat) or has(building.site.zone_to_state)"}
  typical:
    log: {guesses_moisture: true, specific_gravity: 0.4, wettest_gravity: 0.396, specific_heat: 0.32 Btu/lb-F,
          wettest_specific_heat: 0.37 Btu/lb-F}
  examples:
    - {given: {wall_mass: 16 psf}, is: true}
    # Heavy enough here, and 1% short in the wettest zone, where it holds 19.8 x 0.25 = 4.95 Btu/ft2-F.
    - {given: {wall_mass: 20 psf, heat_capacity: 5 Btu/ft2-F, log.wettest_specific_heat: 0.25 Btu/lb-F}, is: unknown}
    - {given: {wall_mass: 20.5 psf, heat_capacity: 5 Btu/ft2-F, log.wettest_specific_heat: 0.25 Btu/lb-F}, is: true}
    - {given: {wall_mass: 17 psf}, is: unknown}
    - {given: {wall_mass: 19 psf}, is: true}
    - {given: {wall_mass: 16 psf, heat_capacity: 6 Btu/ft2-F}, is: unknown}
    - {given: {wall_mass: 20 psf, thermal.heat_capacity: 5 Btu/ft2-F}, is: unknown}
    - {given: {wall_mass: 20.1 psf, thermal.heat_capacity: 5 Btu/ft2-F}, is: unknown}

- rule: thermal-mass
  section: "305.4"
  title: Thermal mass
  summary: A wall that takes the credit for mass weighs at least 20 psf, or has a heat capacity of at least 6 Btu/ft2-F.
  for: walls
  when: exterior and building.takes_mass_credit and has_zone_for_mass
  require: wall_mass >= 20 psf or heat_capacity >= 6 Btu/ft2-F
  fix: Use a thicker or denser log, or meet the energy code without the credit for mass.
  typical: {exterior: true, building.takes_mass_credit: true, wall_mass: 19.9 psf, heat_capacity: 5.99 Btu/ft2-F}
  examples:
    - {given: {wall_mass: 20 psf}, is: pass}
    - {given: {heat_capacity: 6 Btu/ft2-F}, is: pass}
    - {given: {}, is: fail}

- rule: tested-mass
  section: 305.4.1.2
  title: Heat capacity by test
  summary: A tested heat capacity comes from a test to ASTM C 976.
  for: walls
  when: stated(thermal.heat_capacity)
  review:
    document: thermal.document
    because: Check that {thermal.document} is a test to ASTM C 976, and gives {thermal.heat_capacity}.
  examples:
    - {given: {thermal: {heat_capacity: 7 Btu/ft2-F, document: Report 3}}, is: review}
    - {given: {}, is: not_applicable}
