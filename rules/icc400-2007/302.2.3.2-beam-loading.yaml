# All the load on a beam, by kind: its own, that of the members on it and, for a header, that of its wall.
# The kinds are in tables/load_kinds.csv. "unsplit" is a wall's floor_load and roof_load, which mix dead with live or snow.

- value: carries_members
  since: 0.5.0
  section: 302.2.3.2
  title: A beam or post bears on it
  for: [beams, posts, walls]
  shown: false
  is: known(carried)

- value: carries_uncalculated
  since: 0.5.0
  section: 302.2.3.2
  title: It carries a member whose reactions are not calculated
  for: [beams, posts, walls]
  shown: false
  is: carries_members and any(each.is_uncalculated for each in carried)

- value: may_be_lifted
  since: 0.5.0
  section: 302.2.3.2
  title: A member that it carries may pull up on it
  for: beams
  shown: false
  is: carries_members and any(each.may_lift for each in carried)

- value: lacks_row_reactions
  since: 0.5.0
  section: 302.2.3.2
  title: No line or partial load stands for a row on it that is not calculated
  for: beams
  shown: false
  is: carries_uncalculated and any(each.is_row for each in carried if each.is_uncalculated) and not (known(line_load) or has_partials)

- value: lacks_reactions
  since: 0.5.0
  section: 302.2.3.2
  title: No point load stands for a member on it, or over it, that is not calculated
  for: beams
  shown: false
  cases:
    - {when: has_landings and not has_points and any(each.has_unknown_load for each in lintels), is: "true"}
    - {is: carries_uncalculated and any(not states_reaction(each) for each in carried if each.is_uncalculated and not each.is_row)}

- value: states_reaction
  since: 0.5.0
  section: 302.2.3.2
  title: It has a point load where this member rests
  for: beams
  takes: {seat: Seat}
  shown: false
  is: has_points and (not has(seat.at) or any(otherwise(each.position == seat.at, true) for each in point_loads))
  typical: {point_loads: [{position: 4 ft}]}
  examples: [{with: {seat: {at: 4 ft}}, is: true}, {with: {seat: {at: 5 ft}}, is: false}]

- value: own_line
  since: 0.5.0
  section: 302.2.3.2
  title: Its own uniform load, per length on plan
  symbol: w_plan
  for: beams
  takes: {kind: text}
  unit: plf
  cases:
    - when: lacks_row_reactions
      ask: line_load
      because: It carries a row of members whose reactions are not calculated here. Give them, from the engineer's design.
    - when: lacks_reactions
      ask: point_loads
      because: It carries a member whose reactions are not calculated here. Give each at its place, from the engineer's design.
    - {when: kind == "dead" and is_sloped, is: dead_line / cos(slope), readings: sloping-members}
    - {when: kind == "dead", is: dead_line}
    - {when: kind == "live", is: live_line}
    - {when: kind == "snow", is: snow_line}
    - {when: kind == "roof live", is: roof_live_line}
    - {is: 0 plf}
  typical: {dead_line: 10 plf, live_line: 20 plf, snow_line: 30 plf, roof_live_line: 40 plf}
  examples:
    - {given: {slope: 60 deg}, with: {kind: dead}, is: 20 plf}
    - {given: {slope: 60 deg}, with: {kind: live}, is: 20 plf}
    - {with: {kind: dead}, is: 10 plf}
    - {with: {kind: snow}, is: 30 plf}
    - {with: {kind: roof live}, is: 40 plf}
    - {with: {kind: unsplit}, is: 0 plf}
    - {given: {lacks_reactions: true}, with: {kind: dead}, is: unknown}

- value: direct_line
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load, besides that of the members on it
  for: beams
  takes: {kind: text}
  unit: plf
  cases:
    - {when: spans_opening and not (lacks_reactions or lacks_row_reactions), is: header_line(kind)}
    - {is: own_line(kind)}

- value: rows
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load from the rows of beams on it
  symbol: w_rows
  for: beams
  takes: {kind: text}
  unit: plf
  is: sum(each.per_length(kind) for each in carried if each.is_row and each.leads_row)

- value: least_rows
  since: 0.5.0
  section: 302.2.3.2
  title: Least uniform load from the rows of beams on it
  symbol: w_rows_min
  for: beams
  takes: {kind: text}
  unit: plf
  is: sum(each.least_per_length(kind) for each in carried if each.is_row and each.leads_row)

- value: carries_rows
  since: 0.5.0
  section: 302.2.3.2
  title: A row of beams bears on it
  for: beams
  shown: false
  is: carries_members and any(each.is_row for each in carried)

- value: uniform_of
  since: 0.5.0
  section: 302.2.3.2
  title: All uniform load of one kind
  symbol: w_k
  for: beams
  takes: {kind: text}
  unit: plf
  cases:
    - {when: carries_rows, is: direct_line(kind) + rows(kind)}
    - {is: direct_line(kind)}

- value: part
  since: 0.5.0
  section: 302.2.3.2
  title: Point load of one kind
  for: PointLoad
  takes: {kind: text}
  unit: lb
  cases:
    - {when: not (stated(dead) or stated(live) or stated(snow)), ask: dead}
    - {when: kind == "dead" and stated(dead), is: dead}
    - {when: kind == "live" and stated(live), is: live}
    - {when: kind == "snow" and stated(snow), is: snow}
    - {when: 'kind in ("dead", "live", "snow")', is: 0 lb, assumes: A kind of load that is left out of a line or point load is zero.}
    - {is: 0 lb}
  typical: {dead: 1 lb, live: 2 lb, snow: 3 lb}
  examples:
    - {with: {kind: dead}, is: 1 lb}
    - {with: {kind: live}, is: 2 lb}
    - {with: {kind: snow}, is: 3 lb}
    - {with: {kind: roof live}, is: 0 lb}
    - {given: {snow: null}, with: {kind: snow}, is: 0 lb}

- value: part
  since: 0.5.0
  section: 302.2.3.2
  title: Partial load of one kind
  for: PartialLoad
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not (stated(dead) or stated(live) or stated(snow)), ask: dead}
    - {when: kind == "dead" and stated(dead), is: dead}
    - {when: kind == "live" and stated(live), is: live}
    - {when: kind == "snow" and stated(snow), is: snow}
    - {when: 'kind in ("dead", "live", "snow")', is: 0 plf, assumes: A kind of load that is left out of a line or point load is zero.}
    - {is: 0 plf}
  typical: {dead: 1 plf, live: 2 plf, snow: 3 plf}
  examples:
    - {with: {kind: dead}, is: 1 plf}
    - {with: {kind: live}, is: 2 plf}
    - {with: {kind: snow}, is: 3 plf}
    - {with: {kind: roof live}, is: 0 plf}
    - {given: {snow: null}, with: {kind: snow}, is: 0 plf}

- value: on_plan
  since: 0.5.0
  section: 302.2.3.2
  title: Partial load, per length on plan
  symbol: w_plan
  for: beams
  takes: {load: PartialLoad, kind: text}
  unit: plf
  cases:
    - {when: kind == "dead" and is_sloped, is: load.part(kind) / cos(slope)}
    - {is: load.part(kind)}
  typical: {slope: 60 deg}
  examples:
    - {with: {load: {dead: 10 plf}, kind: dead}, is: 20 plf}
    - {with: {load: {snow: 10 plf}, kind: snow}, is: 10 plf}

# The sets of loads that the beam_ functions take. One that does not exist is empty.

- {value: own_points, since: 0.5.0, section: 302.2.3.2, title: Its point loads, for: beams, takes: {kind: text},
   when: has_points, is: "sum(point_load(each.part(kind), each.position) for each in point_loads)"}

- {value: own_partials, since: 0.5.0, section: 302.2.3.2, title: Its partial loads, for: beams, takes: {kind: text},
   when: has_partials, is: "sum(partial_load(on_plan(each, kind), each.start, each.end) for each in partial_loads)"}

- value: direct_loads
  since: 0.5.0
  section: 302.2.3.2
  title: Its loads, besides those of the members on it
  for: beams
  takes: {kind: text}
  is: uniform_load(direct_line(kind)) + own_points(kind) + own_partials(kind) + landed_loads(kind)

- value: carried_loads
  since: 0.5.0
  section: 302.2.3.2
  title: The greatest loads of the members on it
  for: beams
  takes: {kind: text}
  when: carries_members
  is: >-
    sum(uniform_load(each.per_length(kind)) if each.is_row else point_load(each.force(kind), each.place)
        for each in carried if each.leads_row)

- value: least_carried_loads
  since: 0.5.0
  section: 302.2.3.2
  title: The least loads of the members on it
  for: beams
  takes: {kind: text}
  is: >-
    sum(uniform_load(each.least_per_length(kind)) if each.is_row else point_load(each.least_force(kind), each.place)
        for each in carried if each.leads_row)

- {value: loads_on, since: 0.5.0, section: 302.2.3.2, title: Its greatest loads, for: beams, takes: {kind: text},
   is: direct_loads(kind) + carried_loads(kind)}

- value: loads_off
  since: 0.5.0
  section: 302.2.3.2
  title: Its least loads
  for: beams
  takes: {kind: text}
  cases:
    - {when: kind == "dead", is: loads_on(kind)}
    - {when: may_be_lifted, is: "scaled_loads(load_kinds(name=kind).least, direct_loads(kind)) + least_carried_loads(kind)"}
    - {is: "scaled_loads(load_kinds(name=kind).least, loads_on(kind))"}

- value: loading
  since: 0.5.0
  section: 302.2.3.2
  title: Its loads in this combination, in every pattern
  for: beams
  takes: {case: load_cases}
  is: >-
    sum(patterned(building.factor(case, it.name), loads_on(it.name), loads_off(it.name))
        for it in load_kinds if building.acts(case, it.name, has_unsplit))
  readings: patterns

- {default: partial_loads, for: beams, section: 302.2.3.2, when: in_method, assumes: A beam has no partial load.}
