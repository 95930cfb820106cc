# The loads on a post, by kind: those that the file states, or those of the members on it, whichever are more.

- value: carried_load
  since: 0.5.0
  section: 302.2.3.2
  title: Load of the members on it
  symbol: P_carried
  for: posts
  takes: {kind: text}
  unit: lb
  is: sum(each.force(kind) for each in carried if each.leads_row)

- {value: least_carried, since: 0.5.0, section: 302.2.3.2, title: Least load of the members on it, symbol: P_min, for: posts,
   takes: {kind: text}, unit: lb, is: sum(each.least_force(kind) for each in carried if each.leads_row)}

- {value: carried_dead, since: 0.5.0, section: 302.2.3.2, title: Dead load of the members on it, for: posts, unit: lb,
   report: true, when: carries_members and not carries_uncalculated, is: carried_load("dead")}
- {value: carried_live, since: 0.5.0, section: 302.2.3.2, title: Floor live load of the members on it, for: posts, unit: lb,
   report: true, when: carries_members and not carries_uncalculated, is: carried_load("live")}
- {value: carried_snow, since: 0.5.0, section: 302.2.3.2, title: Snow load of the members on it, for: posts, unit: lb,
   report: true, when: carries_members and not carries_uncalculated, is: carried_load("snow")}

- value: own_weight
  since: 0.5.0
  section: 302.2.3.8
  title: Weight of the post
  symbol: P_self
  for: posts
  unit: lb
  is: log.density * log.whole_area * length
  examples: [{given: {log: {density: 30 pcf, whole_area: 72 in2}, length: 10 ft}, is: 150 lb}]

- value: proven_load
  since: 0.5.0
  section: 302.2.3.2
  title: Load of the members on it, with its own weight
  symbol: P_carried_self
  for: posts
  takes: {kind: text}
  unit: lb
  cases: [{when: kind == "dead", is: carried_load(kind) + own_weight}, {is: carried_load(kind)}]

- value: stated_load
  since: 0.5.0
  section: 302.2.3.2
  title: Stated load
  for: posts
  takes: {kind: text}
  unit: lb
  cases:
    - {when: kind == "dead", is: dead_load}
    - {when: kind == "live", is: live_load}
    - {when: kind == "snow", is: snow_load}
    - {is: 0 lb}

- value: stated_excess
  since: 0.5.0
  section: 302.2.3.2
  title: Its stated load, beyond that of its members
  symbol: P_excess
  for: posts
  takes: {kind: text}
  unit: lb
  cases:
    - {when: stated(stated_load(kind)), is: "max(stated_load(kind) - proven_load(kind), 0 lb)"}
    - {is: 0 lb}
  typical: {carried: none}
  examples:
    - {given: {live_load: 1/2 lb}, with: {kind: live}, is: 0.5 lb}
    - {with: {kind: live}, is: 0 lb}

- value: load_of
  since: 0.5.0
  section: 302.2.3.2
  title: Load of one kind
  symbol: P_k
  for: posts
  takes: {kind: text}
  unit: lb
  cases:
    - {when: not carries_members or (kind == "unsplit" and not has_unsplit), is: stated_load(kind)}
    - when: kind == "unsplit"
      is: max(carried_load(kind) - stated_excess("dead") - stated_excess("live") - stated_excess("snow"), 0 lb)
    - {when: kind == "roof live", is: carried_load(kind)}
    - when: not (stated(stated_load(kind)) or carries_uncalculated)
      is: proven_load(kind)
      assumes: A post carries only the members that bear on it. A greater load is used only if one is stated.
    - when: known(stated_load(kind) + proven_load(kind)) and stated_load(kind) < proven_load(kind)
      is: proven_load(kind)
      overrules: The stated {kind} load of {stated_load(kind)} is less than the {proven_load(kind)} that it carries, which is used.
    - {is: "max(stated_load(kind), proven_load(kind))"}
  typical: {own_weight: 50 lb, has_unsplit: false,
            carried: [{is_calculated: true, leads_row: true, member_count: 1, support_count: 1,
                       post: {dead_load: 1000 lb, live_load: 2000 lb, snow_load: 3000 lb}}]}
  examples:
    - {with: {kind: dead}, is: 1050 lb}
    - {given: {live_load: 200 lb}, with: {kind: live}, is: 2000 lb}
    - {given: {snow_load: 4000 lb}, with: {kind: snow}, is: 4000 lb}
    - {with: {kind: roof live}, is: 0 lb}
    - {given: {has_unsplit: true}, with: {kind: unsplit}, is: 0 lb}
    - {given: {carries_uncalculated: true}, with: {kind: live}, is: unknown}

- value: axial_load
  section: 302.2.3.2
  citation: IBC 2018 1605.3.1 (second-hand)
  title: Load in this combination
  symbol: P
  for: posts
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: carries_members, is: "sum(building.factor(case, kind.name) * load_of(kind.name) for kind in load_kinds if building.acts(case, kind.name, has_unsplit))"}
    - {is: case.dead * dead_load + case.live * live_load + case.snow * snow_load, readings: post-loads}
  typical: {dead_load: 100 lb}
  examples:
    - {given: {live_load: 40 lb, snow_load: 20 lb}, with: {case: D + 0.75 L + 0.75 S}, is: 145 lb}
    - {given: {live_load: 0 lb, snow_load: 20 lb}, with: {case: D + 0.75 L + 0.75 S}, is: 115 lb}
    - {given: {snow_load: 20 lb}, with: {case: D + 0.75 L + 0.75 S}, is: unknown}
    - {given: {live_load: 40 lb}, with: {case: D + 0.75 L + 0.75 S}, is: unknown}
