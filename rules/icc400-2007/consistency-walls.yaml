# What is believed of a wall, its climate and its energy limits.

- {doubt: height, for: walls, least: 2 ft, most: 45 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no log house has a greater."}
- {doubt: length, for: walls, least: 2 ft, most: 150 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no log house has a greater."}
- {doubt: count, for: walls, most: 8, ground: "In our judgement a house has no more walls alike, and more would dilute its windows."}

- doubt: length
  name: length-over-support
  for: walls
  when: known(stands_on)
  most: 2 * sum(each.length for each in stands_on)
  ground: In our judgement at least half of a wall stands on the walls that it names.

- doubt: height
  name: height-of-courses
  for: walls
  least: (given.courses - 2) * course_height
  ground: The stated courses make a taller wall, even with a half log at the top and the bottom.

- doubt: length
  name: openings-in-wall
  title: Area of the wall
  for: walls
  when: known(openings)
  expect: gross_area >= sum(each.area / sum(1 for named in each.wall) for each in openings) / 0.9
  ground: In our judgement its openings take up no more than nine-tenths of a log wall.
  typical: {openings: [{area: 45 ft2, wall: {}}, {area: 90 ft2, wall: [{}, {}]}]}
  examples: [{given: {gross_area: 100 ft2}, is: pass}, {given: {gross_area: 99.9 ft2}, is: needs_info}]

- value: carries_no_roof
  section: consistency
  title: No exterior wall carries any roof
  for: building
  shown: false
  is: all(is_zero(each.roof_above if each.is_linked else each.roof_load) for each in walls if each.exterior)

- doubt: roof_load
  name: roof-on-walls
  for: walls
  when: exterior
  expect: not building.carries_no_roof
  ground: No exterior wall carries any roof, and a log house has one.
  typical: {exterior: true}
  examples:
    - {given: {building.walls: [{exterior: true, roof_load: 0 plf}, {exterior: true, roof_load: 300 plf}]}, is: pass}
    - {given: {building.walls: [{exterior: true, roof_load: 0 plf}, {exterior: false, roof_load: 300 plf}]},
       is: needs_info}
    - {given: {building.walls: [{exterior: true, roof_load: 0 plf}, {exterior: true}]}, is: not_applicable}

- {doubt: roof_load, for: walls, least: 30 plf, most: 8000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: floor_load, for: walls, least: 20 plf, most: 8000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}

- {doubt: settling.total, for: walls, title: Total settling, least: 0.1%, most: 12%, or_zero: true,
   ground: "In our judgement a smaller figure is a fraction typed as a percentage, and a greater is over twice the prescriptive."}
- {doubt: settling.years, for: walls, title: Years of the survey, most: 30,
   ground: In our judgement nobody has measured like buildings yearly for longer.}

- {doubt: fire.required_rating, for: [walls, beams, posts], title: Fire-resistance rating, least: 20 min, most: 4 hr,
   or_zero: true, ground: In our judgement building codes ask for no shorter or longer rating.}
- {doubt: firestop.f_rating, for: penetrations, title: F rating, most: 4 hr,
   ground: In our judgement building codes ask for no shorter or longer rating.}

- doubt: thermal.r_value
  title: Tested R-value
  for: walls
  most: 2.5 h-ft2-F/Btu * (otherwise(log.thickness, 16 in) / 1 in)
  ground: In our judgement, from Table 305.3.1, where no wood reaches R-2 an inch.

- {doubt: thermal.heat_capacity, for: walls, title: Tested heat capacity, most: 30 Btu/ft2-F,
   ground: In our judgement that is more than 18 in of oak holds.}

- {doubt: energy.overall_u, for: building, title: Energy limit, least: 0.02 Btu/h-ft2-F, most: 0.5 Btu/h-ft2-F,
   ground: In our judgement a limit over U-0.5 or under R-2 is laxer than any window.}
- {doubt: energy.mass_wall_u, for: building, title: Energy limit for a mass wall, least: 0.02 Btu/h-ft2-F,
   most: 0.5 Btu/h-ft2-F, ground: In our judgement a limit over U-0.5 or under R-2 is laxer than any window.}
- {doubt: energy.min_r_value, for: building, title: Least R-value, least: 2 h-ft2-F/Btu, most: 50 h-ft2-F/Btu,
   ground: In our judgement a limit over U-0.5 or under R-2 is laxer than any window.}
- {doubt: energy.wall_temperature, for: building, title: Temperature of the logs, most: 85 degF,
   ground: In our judgement the walls of a house in the heating season are no warmer.}

- {doubt: site.climate.coldest_month, for: building, title: Coldest month, least: -40 degF, most: 80 degF,
   ground: In our judgement of where houses are built.}
- {doubt: site.climate.warmest_month, for: building, title: Warmest month, least: 40 degF, most: 105 degF,
   ground: In our judgement of where houses are built.}
- {doubt: site.climate.annual_temperature, for: building, title: Mean temperature, least: 10 degF, most: 85 degF,
   ground: In our judgement of where houses are built.}
- {doubt: site.climate.annual_precipitation, for: building, title: Precipitation in a year, least: 2 in, most: 120 in,
   ground: In our judgement of where houses are built.}
- {doubt: site.climate.wettest_cold_month, for: building, title: Precipitation in the wettest month,
   most: site.climate.annual_precipitation / 2, ground: In our judgement of where houses are built.}
