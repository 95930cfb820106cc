# What reports give near the top. The loads on beams are in shared/beam-basis.yaml.

- {basis: floors on walls, topic: Loads, for: walls, when: stated(floor_load), is: given.floor_load}
- {basis: roofs on walls, topic: Loads, for: walls, when: stated(roof_load), is: given.roof_load}
- {basis: dead on posts, topic: Loads, for: posts, when: stated(dead_load) or not carries_members, is: dead_load}
- {basis: live on posts, topic: Loads, for: posts, when: stated(live_load) or not carries_members, is: live_load}
- {basis: snow on posts, topic: Loads, for: posts, when: stated(snow_load) or not carries_members, is: snow_load}

- {basis: wall logs as built, topic: Moisture, for: logs, when: has(walls), is: design_moisture}
- {basis: beams and posts as built, topic: Moisture, for: logs, when: has(beams) or has(posts), is: design_moisture}
- {basis: in service, topic: Moisture, for: logs, is: service_moisture}

- {basis: zone, topic: Climate, for: building, is: climate.zone}
- {basis: wind exposure, topic: Climate, for: building, when: has_walls, is: site.wind_exposure}

- {basis: least permitted, topic: Settling, for: walls, when: seeks_least, is: settling_rate}
- basis: taken
  topic: Settling
  for: walls
  when: seeks_least
  is: >-
    "from the stated total" if proven(settling.total >= settling_rate)
    else "by the prescriptive method (304.2.1)" if falls_back else "by calculation (304.2.2)"
- basis: not calculated because
  topic: Settling
  for: walls
  when: seeks_least and (shrinkage_bars_calculation or slumping_bars_calculation)
  is: >-
    "the stated Method C does not serve these logs (304.2.2.3.3)" if shrinkage_bars_calculation
    else "the stated slumping formula is for coped logs (304.2.2.1.3)"
- basis: slumping
  topic: Settling
  for: walls
  when: seeks_least and not falls_back
  is: >-
    "none (304.2.2.1.2)" if never_slumps
    else "as prescribed (304.2.2.1.1)" if slumping_method == "prescribed" else "by formula (304.2.2.1.3)"
- basis: compaction
  topic: Settling
  for: walls
  when: seeks_least and not falls_back
  is: >-
    "none (304.2.2.2.2)" if proven(resists_compaction)
    else "by the course (304.2.2.2.1)" if compacts_by_course else "by the height (304.2.2.2.1)"
- basis: shrinkage
  topic: Settling
  for: walls
  when: seeks_least and not falls_back
  is: >-
    "by Method A (304.2.2.3.1)" if shrinkage_method == "method-a"
    else "by Method B (304.2.2.3.2)" if shrinkage_method == "method-b"
    else "by Method C (304.2.2.3.3)" if shrinkage_method == "method-c" else "by formula (304.2.2.3.4)"
- basis: it could be less if the plans stated
  topic: Settling
  for: building
  when: any(each.seeks_least and not known(each.could_settle_less) for each in walls)
  is: any(each.could_settle_less for each in walls)
  names_missing: true

- {basis: method, topic: Energy, for: building, when: has_walls and not (stated(energy) and not has(energy)), is: energy.method}
- {basis: gross wall U at most, topic: Energy, for: building, when: known(energy.overall_u), is: energy.overall_u}
- {basis: mass wall U at most, topic: Energy, for: building, when: known(energy.mass_wall_u), is: energy.mass_wall_u}
- {basis: mass wall R at least, topic: Energy, for: building, when: known(energy.min_r_value), is: energy.min_r_value}

- {basis: ratings required, topic: Fire, for: [walls, beams, posts], when: rated, is: required_rating}
- basis: ratings required
  topic: Fire
  for: building
  when: >-
    not (any(each.rated for each in walls) or any(each.rated for each in beams) or any(each.rated for each in posts))
  is: '"none"'
