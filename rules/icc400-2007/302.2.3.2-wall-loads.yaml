# The loads on a wall, per length: from the members that bear on it, from the walls above, and as the file states them.

- value: takes_members
  since: 0.5.0
  section: 302.2.3.2
  title: A member bears on it, or on one of its headers
  for: walls
  shown: false
  is: carries_members or (known(headers) and any(each.carries_members for each in headers))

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
  title: Load of all the members on it
  symbol: P_members
  for: beams
  takes: {kind: text}
  unit: lb
  is: sum(each.per_length(kind) * plan_length for each in carried if each.leads_row)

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
    - when: known(headers) and any(each.carries_members for each in headers)
      is: >-
        sum(each.per_length(kind) for each in carried if each.leads_row)
        + sum(each.members_load(kind) for each in headers) / length
    - {is: sum(each.per_length(kind) for each in carried if each.leads_row)}
  examples: [{with: {kind: dead}, is: 0 plf}]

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
  symbol: k_L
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
  is: carries_members and any(otherwise(each.beam.use == "floor", false) for each in carried)
  examples: [{given: {carried: [{beam.use: floor}]}, is: true}]

# A wall with joists and no rafters may yet carry a roof that the file leaves out, so each kind needs a member of its own.
- value: is_described
  since: 0.5.0
  section: 304.2.2.2.2.1
  title: Its floors, or its roofs, are described as members
  for: walls
  takes: {kind: text}
  shown: false
  cases:
    - {when: "carries_uncalculated or otherwise(any(each.carries_uncalculated for each in walls_above), false)", is: "false"}
    - {when: "not otherwise(linked(kind) <= 0 plf, false) if is_linked else false", is: "true"}
    - {is: kind == "floor" and known(walls_below) and any(each.has_joists for each in walls_below)}
  typical: {walls_below: [{has_joists: true}]}
  examples:
    - {with: {kind: floor}, is: true}
    - {with: {kind: roof}, is: false}
    - {given: {is_linked: true}, with: {kind: roof}, is: false}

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
  symbol: W
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - when: is_described(kind) if not stated(stated_load(kind)) else false
      is: gathered_load(kind)
      assumes: A wall with no floor_load or roof_load carries only the floors or roofs whose members bear on it, or on a wall above.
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
