# The loads that reports give in the design basis.

- {basis: floor dead, topic: Loads, for: beams, when: use == "floor" and stated(spacing), is: given.dead_load}
- {basis: floor live, topic: Loads, for: beams, when: use == "floor" and stated(spacing), is: given.live_load}
- {basis: roof dead, topic: Loads, for: beams, when: use == "roof" and stated(spacing), is: given.dead_load}
- {basis: roof live, topic: Loads, for: beams, when: use == "roof" and stated(spacing), is: roof_live_load}
- {basis: snow, topic: Loads, for: beams, when: (use == "roof" and stated(spacing)) or stated(snow_load), is: given.snow_load}
- {basis: dead on headers, topic: Loads, for: beams, when: use == "header" and stated(dead_load), is: given.dead_load}
- {basis: live on headers, topic: Loads, for: beams, when: use == "header" and stated(live_load), is: given.live_load}
- {basis: dead along beams, topic: Loads, for: beams, when: known(line_load.dead), is: line_load.dead}
- {basis: live along beams, topic: Loads, for: beams, when: known(line_load.live), is: line_load.live}
- {basis: snow along beams, topic: Loads, for: beams, when: known(line_load.snow), is: line_load.snow}
- basis: point loads on a beam
  topic: Loads
  for: beams
  when: known(point_loads)
  is: sum(otherwise(each.dead, 0 lb) + otherwise(each.live, 0 lb) + otherwise(each.snow, 0 lb) for each in point_loads)
