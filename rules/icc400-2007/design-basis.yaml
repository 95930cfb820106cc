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
