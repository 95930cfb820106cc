# The loads on a wall, per length: from the members that bear on it, from the walls above, and as the file states them.

- value: takes_members
  since: 0.5.0
  section: 302.2.3.2
  title: A member or a strip of roof bears on it, or a member on one of its headers
  for: walls
  shown: false
  is: carries_members or has_loaded_header or has_strip

- {value: has_loaded_header, since: 0.5.0, section: 302.2.3.2, title: One of its headers carries members or loads of its own, for: walls,
   shown: false, is: known(headers) and any(each.carries_members or each.has_points or each.has_partials for each in headers)}

- value: is_linked
  since: 0.5.0
  section: 302.2.3.2
  title: A member bears on it, or on a wall above
  for: walls
  shown: false
  is: takes_members or (known(walls_above) and any(each.takes_members for each in walls_above))

- value: members_load
  since: 0.5.0
  section: 302.2.3.2
  title: Load of all the members on it, with its point and partial loads
  symbol: P_members
  for: beams
  takes: {kind: text}
  unit: lb
  cases:
    - {when: kind == "floor", is: members_alone(kind) + other_applied("dead") + other_applied("live")}
    - {when: kind == "roof", is: members_alone(kind) + other_applied("snow")}
    - {is: members_alone(kind) + other_applied(kind)}
  typical: {carried: none, point_loads: [{dead: 1 lb, live: 2 lb, snow: 4 lb}]}
  examples: [{with: {kind: floor}, is: 3 lb}, {with: {kind: roof}, is: 4 lb}, {with: {kind: dead}, is: 1 lb}]

- {value: members_alone, since: 0.5.0, section: 302.2.3.2, title: Load of all the members on it, symbol: P_carried, for: beams,
   takes: {kind: text}, unit: lb, is: sum(each.per_length(kind) * plan_length for each in carried if each.leads_row)}

- value: direct
  since: 0.5.0
  section: 302.2.3.2
  title: Load of the members that bear on this wall
  symbol: W_members
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not takes_members, is: 0 plf}
    - when: has_strip and building.strip_acts(kind) and has_loaded_header
      is: strip_load(kind) + sum(each.per_length(kind) for each in carried if each.leads_row) + sum(each.members_load(kind) for each in headers) / length
    - when: has_strip and building.strip_acts(kind) and any(true for each in carried if not otherwise(is_zero(each.per_length(kind)), false))
      is: strip_load(kind) + sum(each.per_length(kind) for each in carried if each.leads_row and not otherwise(is_zero(each.per_length(kind)), false))
    - {when: has_strip and building.strip_acts(kind), is: strip_load(kind)}
    - when: has_loaded_header
      is: >-
        sum(each.per_length(kind) for each in carried if each.leads_row)
        + sum(each.members_load(kind) for each in headers) / length
    - when: any(true for each in carried if not otherwise(is_zero(each.per_length(kind)), false))
      is: sum(each.per_length(kind) for each in carried if each.leads_row and not otherwise(is_zero(each.per_length(kind)), false))
    - {is: 0 plf}
  examples: [{with: {kind: dead}, is: 0 plf}, {given: {takes_members: true, carried: none}, with: {kind: dead}, is: 0 plf}]

- value: carried_floor_load
  since: 0.5.0
  section: 302.2.3.2
  title: Dead and live load of the floors that bear on this wall
  symbol: W_F_own
  for: walls
  unit: plf
  report: true
  when: takes_members and not carries_uncalculated
  is: direct("floor")

- value: carried_roof_load
  since: 0.5.0
  section: 302.2.3.2
  title: Dead and snow or live load of the roofs that bear on this wall
  symbol: W_R_own
  for: walls
  unit: plf
  report: true
  when: takes_members and not carries_uncalculated
  is: direct("roof")

- value: crowding
  since: 0.5.0
  section: 302.2.3.2
  title: Its length over that of the walls beneath, if they are shorter
  symbol: k_length
  for: walls
  unit: number
  is: max(otherwise(length / sum(each.length for each in stands_on), 1), 1)
  examples:
    - {given: {length: 30 ft, stands_on: [{length: 12 ft}, {length: 8 ft}]}, is: 1.5}
    - {given: {length: 10 ft, stands_on: [{length: 12 ft}]}, is: 1}
    - {given: {stands_on: [{}]}, is: 1}

- value: linked
  since: 0.5.0
  section: 302.2.3.2
  title: Load of the members on it and on the walls above
  symbol: W_linked
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - when: known(walls_on) and any(each.is_linked for each in walls_on)
      is: direct(kind) + max(each.crowding * each.linked(kind) for each in walls_on)
      readings: stacked-loads
    - {is: direct(kind)}

- value: stated_load
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Stated load
  for: walls
  takes: {kind: text}
  unit: plf
  cases: [{when: kind == "floor", is: floor_load}, {is: roof_load}]
  typical: {floor_load: 1 plf, roof_load: 2 plf}
  examples: [{with: {kind: floor}, is: 1 plf}]

- value: load_above
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Load above the first log
  for: walls
  takes: {kind: text}
  unit: plf
  cases: [{when: kind == "floor", is: floor_above}, {is: roof_above}]
  typical: {floor_above: 1 plf, roof_above: 2 plf}
  examples: [{with: {kind: floor}, is: 1 plf}]

- value: proven_load
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Load of its own members, and all that is known to be on the walls above
  symbol: W_least
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: known(walls_on), is: direct(kind) + max(each.crowding * each.known_load(kind) for each in walls_on), readings: stacked-loads}
    - {is: direct(kind)}

- value: known_load
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: The greater of its stated load and what it is known to carry
  symbol: W_known
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: stated(stated_load(kind)), is: "max(stated_load(kind), proven_load(kind))"}
    - {is: proven_load(kind)}

- value: has_joists
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: A floor beam bears on it
  for: walls
  shown: false
  is: carries_members and any(otherwise(each.beam.use == "floor", false) and stated(each.beam.spacing) for each in carried)
  examples: [{given: {carried: [{beam: {use: floor, spacing: 4 ft}}]}, is: true}]

- value: share_described
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Share of its support's floor, or roof, that this member stands for
  for: Seat
  takes: {kind: text}
  unit: number
  shown: false
  cases:
    - {when: "otherwise(most(kind) <= 0 lb, false)", is: 0}
    - {when: is_row or (kind == "roof" and on_wall.is_gable), is: 1}
    - {is: "otherwise(copies * beam.spacing / on_wall.length, 0)"}
  typical: {is_row: false, is_roof: true, copies: 1, on_wall.length: 20 ft, post: {dead_load: 1/2 lb, live_load: 0 lb, snow_load: 0 lb}}
  examples:
    - {with: {kind: roof}, is: 0}
    - {given: {is_row: true}, with: {kind: roof}, is: 1}
    - {given: {is_row: true}, with: {kind: floor}, is: 0}
    - {given: {on_wall.is_gable: true}, with: {kind: roof}, is: 1}
    - {given: {beam.spacing: 5 ft}, with: {kind: roof}, is: 0.25}

- value: names_members
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: The members on it stand for at least half of a floor, or of a roof
  for: walls
  takes: {kind: text}
  shown: false
  cases:
    - {when: kind == "roof" and has_strip, is: "true"}
    - {is: sum(each.share_described(kind) for each in carried) >= 1 / 2 if carries_members else false}
  typical: {carried: {is_row: false, is_roof: true, copies: 1, on_wall.length: 20 ft, post: {dead_load: 1 lb, live_load: 0 lb, snow_load: 0 lb}}}
  examples:
    - {given: {carried.beam.spacing: 10 ft}, with: {kind: roof}, is: true}
    - {given: {carried.beam.spacing: 9.9 ft}, with: {kind: roof}, is: false}
    - {given: {carried: none, has_strip: true}, with: {kind: roof}, is: true}
    - {given: {carried: none, has_strip: true}, with: {kind: floor}, is: false}

- {value: has_uncalculated, since: 0.5.0, section: 304.2.2.2.2.1, title: It or a header carries a member that is not calculated,
   for: walls, shown: false, is: carries_uncalculated or (known(headers) and any(each.carries_uncalculated for each in headers))}

# A wall with joists, or with one tie beam, may yet carry a roof that the file leaves out.
- value: is_described
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Its floors, or its roofs, are described as members
  for: walls
  takes: {kind: text}
  shown: false
  cases:
    - {when: has_uncalculated or (known(walls_above) and any(each.has_uncalculated for each in walls_above)), is: "false"}
    - {when: 'otherwise(floors_described if kind == "floor" else roofs_described, false)', is: "true"}
    - {when: names_members(kind) or (known(walls_above) and any(each.names_members(kind) for each in walls_above)), is: "true"}
    - {is: kind == "floor" and known(walls_below) and any(each.has_joists for each in walls_below)}
  typical: {walls_below: [{has_joists: true}]}
  examples:
    - {with: {kind: floor}, is: true}
    - {with: {kind: roof}, is: false}
    - {given: {roofs_described: true}, with: {kind: roof}, is: true}
    - {given: {floors_described: true}, with: {kind: roof}, is: false}

- value: gathered_load
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Load of its own members, and of the walls above
  symbol: W_carried
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: known(walls_on), is: direct(kind) + max(each.crowding * each.load_above(kind) for each in walls_on), readings: stacked-loads}
    - {is: direct(kind)}

- value: follows_members
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Members settle its load of this kind, or may add to it
  for: walls
  takes: {kind: text}
  shown: false
  cases: [{when: is_linked, is: "true"}, {is: not stated(stated_load(kind)) if is_described(kind) else false}]

- value: combined_load
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Load above the first log
  symbol: W_c
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - when: is_described(kind) if not stated(stated_load(kind)) else false
      is: gathered_load(kind)
      assumes: A wall with no stated floor or roof load carries only the members that bear on it or on a wall above.
    - {when: not known(stated_load(kind) + proven_load(kind)), is: "max(stated_load(kind), proven_load(kind))"}
    - when: stated_load(kind) < proven_load(kind)
      is: proven_load(kind)
      overrules: The stated {kind} load of {stated_load(kind)} is less than the {proven_load(kind)} that it carries, which is used.
    - {is: stated_load(kind)}

- value: floor_above
  section: 304.2.2.2.2.1
  title: Floor load above the first log
  symbol: W_F
  for: walls
  unit: plf
  cases:
    - {when: follows_members("floor"), is: combined_load("floor")}
    - when: >-
        known(floor_load) and known(walls_above)
        and any(floor_load < each.floor_load for each in walls_above if stated(each.floor_load))
      is: max(each.floor_load for each in walls_above if stated(each.floor_load))
      overrules: The stated floor load of {floor_load} is less than that of a wall above, which is used.
    - {is: floor_load}
  typical: {walls_above: [{floor_load: 400 plf}, {}]}
  examples: [{given: {floor_load: 40 plf}, is: 400 plf}, {given: {floor_load: 500 plf}, is: 500 plf}]

- value: roof_above
  section: 304.2.2.2.2.1
  title: Roof load above the first log
  symbol: W_R
  for: walls
  unit: plf
  cases:
    - {when: follows_members("roof"), is: combined_load("roof")}
    - when: >-
        known(roof_load) and known(walls_above)
        and any(roof_load < each.roof_load for each in walls_above if stated(each.roof_load))
      is: max(each.roof_load for each in walls_above if stated(each.roof_load))
      overrules: The stated roof load of {roof_load} is less than that of a wall above, which is used.
    - {is: roof_load}
  typical: {walls_above: [{roof_load: 400 plf}, {}]}
  examples: [{given: {roof_load: 40 plf}, is: 400 plf}, {given: {roof_load: 500 plf}, is: 500 plf}]

- value: stated_surplus
  since: 0.5.0
  section: 302.2.3.2
  title: Stated floor and roof load, beyond that of its members
  symbol: W_U
  for: walls
  unit: plf
  cases:
    - {when: is_linked, is: 'max(floor_above + roof_above - linked("floor") - linked("roof"), 0 plf)'}
    - {is: floor_above + roof_above}
  readings: unsplit-loads
  examples: [{given: {is_linked: true, floor_above: 0 plf, roof_above: 0 plf}, is: 0 plf}]

# Over an opening, a member that lands elsewhere on the wall must not be set against the wall's stated load.

- value: has_single_members
  since: 0.5.0
  section: 302.2.3.2
  title: Some load on it, or on a wall above, is not that of a row
  for: walls
  shown: false
  is: takes_single_member or (known(walls_above) and any(each.takes_single_member for each in walls_above))

- {value: takes_single_member, since: 0.5.0, section: 302.2.3.2, title: Some load on it is not that of a row, for: walls, shown: false,
   is: has_loaded_header or (carries_members and any(not each.is_row for each in carried))}

- value: row_load
  since: 0.5.0
  section: 302.2.3.2
  title: Load of the rows of members on it and on the walls above
  symbol: W_rows
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: known(walls_on), is: own_rows(kind) + max(each.row_load(kind) for each in walls_on)}
    - {is: own_rows(kind)}

- value: own_rows
  since: 0.5.0
  section: 302.2.3.2
  title: Load of the rows of members on it
  symbol: W_own_rows
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - when: has_strip and building.strip_acts(kind)
      is: strip_load(kind) + sum(each.per_length(kind) for each in carried if each.is_row and each.leads_row)
    - {when: any(each.is_row for each in carried), is: sum(each.per_length(kind) for each in carried if each.is_row and each.leads_row)}
    - {is: 0 plf}

- value: beyond_rows
  since: 0.5.0
  section: 302.2.3.2
  title: Stated load on it or on a wall above, beyond that of the rows of members
  symbol: W_beyond
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not known(walls_on), is: "max(otherwise(stated_load(kind), 0 plf) - row_load(kind), 0 plf)"}
    - is: max(otherwise(stated_load(kind), 0 plf) - row_load(kind), max(each.crowding * each.beyond_rows(kind) for each in walls_on))
  typical: {carried: none}
  examples:
    - {with: {kind: roof}, is: 0 plf}
    - {given: {walls_on: [{carried: none, roof_load: 1/2 plf}]}, with: {kind: roof}, is: 0.5 plf}
