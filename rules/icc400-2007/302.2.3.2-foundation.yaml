# What reaches the foundation. No rule reads these: they fill the foundation schedule.

- value: has_load_path
  since: 0.5.0
  section: 302.2.3.2
  title: Some member says what it bears on, or some wall has a strip of roof
  for: building
  shown: false
  is: otherwise(any(known(each.bears_on) for each in beams), false) or otherwise(any(known(each.bears_on) for each in posts), false) or has_strips

- {value: has_strips, since: 0.6.0, section: 302.2.3.2, title: Some wall has a strip of roof, for: building, shown: false,
   is: "otherwise(any(each.has_strip for each in walls), false)"}

- {value: on_foundation, since: 0.5.0, section: 302.2.3.2, title: It stands on the foundation, for: walls, shown: false,
   is: building.has_load_path and not known(stands_on)}
- {value: on_foundation, since: 0.5.0, section: 302.2.3.2, title: It stands on the foundation, for: posts, shown: false,
   is: building.has_load_path and not any(each.is_described for each in seats)}

# 1. The greatest load of each kind, for the design of a footing.

- {value: foundation_dead, since: 0.5.0, section: 302.2.3.2, title: Dead load on the foundation, for: walls, unit: plf,
   report: true, when: on_foundation, is: linked("dead") + carried_weight}
- {value: foundation_live, since: 0.5.0, section: 302.2.3.2, title: Floor live load on the foundation, for: walls, unit: plf,
   report: true, when: on_foundation, is: linked("live")}
- {value: foundation_snow, since: 0.5.0, section: 302.2.3.2, title: Snow load on the foundation, for: walls, unit: plf,
   report: true, when: on_foundation, is: linked("snow")}
- {value: foundation_roof_live, since: 0.5.0, section: 302.2.3.2, title: Roof live load on the foundation, for: walls, unit: plf,
   report: true, when: on_foundation, is: linked("roof live")}
- {value: foundation_unsplit, since: 0.5.0, section: 302.2.3.2, title: Stated floor and roof load on the foundation, for: walls,
   unit: plf, report: true, when: on_foundation, is: linked("unsplit") + stated_surplus}

- {value: foundation_dead, since: 0.5.0, section: 302.2.3.2, title: Dead load on the foundation, for: posts, unit: lb,
   report: true, when: on_foundation, is: load_of("dead")}
- {value: foundation_live, since: 0.5.0, section: 302.2.3.2, title: Floor live load on the foundation, for: posts, unit: lb,
   report: true, when: on_foundation, is: load_of("live")}
- {value: foundation_snow, since: 0.5.0, section: 302.2.3.2, title: Snow load on the foundation, for: posts, unit: lb,
   report: true, when: on_foundation, is: load_of("snow")}
- {value: foundation_roof_live, since: 0.5.0, section: 302.2.3.2, title: Roof live load on the foundation, for: posts, unit: lb,
   report: true, when: on_foundation, is: load_of("roof live")}
- {value: foundation_unsplit, since: 0.5.0, section: 302.2.3.2, title: Stated floor and roof load on the foundation, for: posts,
   unit: lb, report: true, when: on_foundation, is: load_of("unsplit")}

# 2. The balance: all dead, live and snow load at once, on every span, and on every copy of every member.

- value: with_overhangs
  since: 0.6.0
  section: 302.2.3.2
  title: Whole length of the beam beneath, over that between its supports
  symbol: k_overhang
  for: Seat
  unit: number
  is: otherwise(on_beam.plan_length / on_beam.between_supports, 1)
  examples: [{given: {on_beam: {plan_length: 25 ft, between_supports: 20 ft}}, is: 1.25}, {given: {on_beam: none}, is: 1}]

- value: implied_members
  since: 0.5.0
  section: 302.2.3.2
  title: Members that its row has room for
  symbol: n_row
  for: Seat
  unit: number
  when: is_row and not stated(beam.count) and sum(1 for each in row) == repeats
  is: max(row_count * max(support_count, repeats) * row_length * with_overhangs / (support_count * repeats * beam.spacing), 1)
  typical: {is_row: true, row: [{}], repeats: 1, row_count: 1, support_count: 2, row_length: 40 ft, beam.spacing: 4 ft}
  examples: [{given: {}, is: 10}, {given: {row_length: 1 ft}, is: 1}, {given: {row: [{}, {}]}, is: none}]

- value: members
  since: 0.5.0
  section: 302.2.3.2
  title: Members that it stands for
  symbol: n_m
  for: beams
  unit: number
  cases:
    - when: any(each.is_described for each in seats) and all(has(each.implied_members) for each in seats if each.is_described)
      is: max(each.implied_members for each in seats if each.is_described)
    - {is: "otherwise(count, 1)"}
  examples:
    - {given: {seats: [{is_described: true, implied_members: 6}, {is_described: false}]}, is: 6}
    - {given: {seats: [{is_described: true, implied_members: 6}, {is_described: true, implied_members: none}]}, is: 1}

- value: full_line
  since: 0.5.0
  section: 302.2.3.2
  title: Its own dead, live and snow load per length
  symbol: w_full
  for: beams
  unit: plf
  is: own_line("dead") + own_line("live") + own_line("snow")

- value: borne_line
  since: 0.5.0
  section: 302.2.3.2
  title: Load per length that a header takes from its wall
  symbol: w_borne
  for: beams
  unit: plf
  is: max(each.logs_over + each.wall.floor_above + each.wall.roof_above for each in lintels)

- value: whole_line
  since: 0.5.0
  section: 302.2.3.2
  title: All uniform load, besides that of the members on it
  symbol: w_whole
  for: beams
  unit: plf
  is: max(full_line, borne_line + self_weight) if spans_opening else full_line

- value: whole_loads
  since: 0.5.0
  section: 302.2.3.2
  title: All the loads on one such beam
  for: beams
  is: uniform_load(whole_line) + sum(own_points(kind.name) + own_partials(kind.name) for kind in load_kinds) + whole_carried

- value: whole_carried
  since: 0.5.0
  section: 302.2.3.2
  title: All the loads of the members on one such beam
  for: beams
  is: sum(uniform_load(each.total / (members * plan_length)) if each.is_row else point_load(each.total / members, each.place) for each in carried)

- value: whole
  since: 0.5.0
  section: 302.2.3.2
  title: Reaction of one member, with every span loaded
  symbol: R_whole
  for: Seat
  unit: lb
  is: beam_greatest_reaction(beam.member, patterned(1, beam.whole_loads, beam.whole_loads), number)
  examples: [{given: {number: 1, beam: {whole_line: 10 lb/in, carried: none, bays: [{length: 100 in, is_overhang: false}]}}, is: 500 lb}]

- value: total
  since: 0.5.0
  section: 302.2.3.2
  title: All that its members pass to its support
  symbol: R_total
  for: Seat
  unit: lb
  cases:
    - {when: has(post), is: post.total_load}
    - {when: not (is_calculated and is_described), is: 0 lb}
    - {when: has(implied_members), is: "min(implied_members, beam.members) * whole"}
    - {is: beam.members * whole}
  typical: {post: none, is_calculated: true, is_described: true, whole: 100 lb, beam.members: 6}
  examples:
    - {given: {implied_members: 4}, is: 400 lb}
    - {given: {implied_members: none}, is: 600 lb}
    - {given: {is_described: false}, is: 0 lb}

- {value: points_applied, since: 0.5.0, section: 302.2.3.2, title: Its point loads, symbol: P_points, for: beams, takes: {kind: text},
   unit: lb, is: sum(each.part(kind) for each in point_loads) if has_points else 0 lb}

- value: other_applied
  since: 0.5.0
  section: 302.2.3.2
  title: Its point and partial loads
  symbol: P_other
  for: beams
  takes: {kind: text}
  unit: lb
  cases:
    - {when: has_partials, is: "points_applied(kind) + sum(on_plan(each, kind) * (each.end - each.start) for each in partial_loads)"}
    - {is: points_applied(kind)}
  examples:
    - {with: {kind: dead}, is: 0 lb}
    - {given: {point_loads: [{dead: 100 lb}], partial_loads: [{dead: 10 plf, start: 1 ft, end: 4 ft}]}, with: {kind: dead}, is: 130 lb}

- value: borne_load
  since: 0.5.0
  section: 302.2.3.2
  title: All that a header takes from its wall
  symbol: W_borne
  for: beams
  unit: lb
  is: members * borne_line * plan_length if spans_opening and has_statics else 0 lb
  examples: [{given: {}, is: 0 lb}]

- value: applied_load
  since: 0.5.0
  section: 302.2.3.2
  title: Load applied to it
  symbol: W_applied
  for: beams
  unit: lb
  cases:
    - {when: not has_statics, is: 0 lb}
    - {is: members * (whole_line * plan_length + sum(other_applied(kind.name) for kind in load_kinds)) - borne_load}
  examples:
    - {given: {supports: truss}, is: 0 lb}
    - {given: {members: 6, whole_line: 100 plf, span: 10 ft}, is: 6000 lb}

- value: applied_load
  since: 0.5.0
  section: 302.2.3.2
  title: Its own weight, and any stated load beyond that of its members
  symbol: W_applied
  for: posts
  unit: lb
  cases:
    - {when: not carries_members, is: "otherwise(count, 1) * (dead_load + live_load + snow_load)"}
    - is: otherwise(count, 1) * sum(load_of(kind.name) - carried_load(kind.name) for kind in load_kinds)
  typical: {dead_load: 100 lb, live_load: 20 lb, snow_load: 3 lb, own_weight: 50 lb, has_unsplit: false}
  examples:
    - {given: {}, is: 123 lb}
    - {given: {carried: [{is_calculated: true, leads_row: true, member_count: 1, support_count: 1, post: {dead_load: 90 lb, live_load: 0 lb, snow_load: 9 lb}}]},
       is: 70 lb}

- {value: total_load, since: 0.5.0, section: 302.2.3.2, title: All the load at its foot, symbol: W_total, for: posts, unit: lb,
   is: applied_load + sum(each.total for each in carried)}

- value: whole_length
  since: 0.5.0
  section: 302.2.3.2
  title: Length of all its copies
  symbol: L_all
  for: walls
  unit: in
  is: otherwise(count, 1) * length
  examples: [{given: {length: 10 ft}, is: 10 ft}]

- value: share_on
  since: 0.5.0
  section: 302.2.3.2
  title: Share of it that stands on a wall of this length
  symbol: k_on
  for: walls
  takes: {beneath: in}
  unit: number
  is: beneath / sum(each.whole_length for each in stands_on)

- {value: stated_above, since: 0.5.0, section: 302.2.3.2, title: Stated load that comes from the walls on it, symbol: W_above,
   for: walls, unit: lb, is: sum(each.stated_surplus * each.whole_length * each.share_on(whole_length) for each in walls_on)}

- value: applied_load
  since: 0.5.0
  section: 302.2.3.2
  title: Its own weight with no openings, its framing and strip of roof, and the stated load that does not come from above
  symbol: W_applied
  for: walls
  unit: lb
  is: log.weight_per_area * (height + otherwise(eave_height, height)) / 2 * whole_length + max(stated_surplus * whole_length - stated_above, 0 lb) + on_top
  typical: {log.weight_per_area: 10 psf, height: 20 ft, eave_height: 10 ft, length: 10 ft, stated_surplus: 0 plf, walls_on: none}
  examples:
    - {given: {log.weight_per_area: 0.1 psf}, is: 15 lb}
    - {given: {stated_surplus: 500 plf, walls_on: [{stated_surplus: 300 plf, length: 20 ft, stands_on: [{length: 10 ft}, {length: 10 ft}]}]},
       is: 3500 lb}

- {value: members_total, since: 0.5.0, section: 302.2.3.2, title: All that its members and headers give it, symbol: W_members,
   for: walls, unit: lb, is: sum(each.total for each in carried) + sum(each.returned_load for each in headers)}

- {value: returned_load, since: 0.5.0, section: 302.2.3.2, title: "What a header gives its wall, less what it takes",
   symbol: W_net, for: beams, unit: lb, is: sum(each.total for each in seats if each.in_own_wall) - borne_load}

- value: total_load
  since: 0.5.0
  section: 302.2.3.2
  title: All the load at its foot
  symbol: W_total
  for: walls
  unit: lb
  is: applied_load + members_total + sum(each.total_load * each.share_on(whole_length) for each in walls_on)

- {value: foundation_total, since: 0.5.0, section: 302.2.3.2, title: All the load on the foundation, for: [walls, posts], unit: lb,
   report: true, when: on_foundation, is: total_load, readings: load-balance}

- value: lost_load
  since: 0.5.0
  section: 302.2.3.2
  title: What it passes to supports that are not described
  symbol: W_other
  for: beams
  unit: lb
  cases:
    - {when: has_statics, is: sum(members * each.whole - each.total for each in seats)}
    - {is: sum(each.total for each in carried)}

- value: applied_to_members
  since: 0.5.0
  section: 302.2.3.2
  title: All the load that is applied to beams and posts
  for: building
  unit: lb
  is: (sum(each.applied_load for each in beams) if known(beams) else 0 lb) + (sum(each.applied_load for each in posts) if known(posts) else 0 lb)

- value: applied_load
  since: 0.5.0
  section: 302.2.3.2
  title: All the load that is applied
  for: building
  unit: lb
  report: true
  when: has_load_path
  is: applied_to_members + (sum(each.applied_load for each in walls) if known(walls) else 0 lb)
  examples: [{given: {has_load_path: true}, is: 0 lb}]

- {value: under_posts, since: 0.5.0, section: 302.2.3.2, title: All the load that reaches the foundation under posts, for: building,
   unit: lb, is: sum(each.total_load for each in posts if each.on_foundation) if known(posts) else 0 lb}

- value: foundation_load
  since: 0.5.0
  section: 302.2.3.2
  title: All the load that reaches the foundation
  for: building
  unit: lb
  report: true
  when: has_load_path
  is: under_posts + (sum(each.total_load for each in walls if each.on_foundation) if known(walls) else 0 lb)
  examples: [{given: {has_load_path: true}, is: 0 lb}]

- value: undescribed_load
  since: 0.5.0
  section: 302.2.3.2
  title: All the load that goes to supports that are not described
  for: building
  unit: lb
  report: true
  when: has_load_path
  is: sum(each.lost_load for each in beams) if known(beams) else 0 lb
  examples: [{given: {has_load_path: true}, is: 0 lb}]
