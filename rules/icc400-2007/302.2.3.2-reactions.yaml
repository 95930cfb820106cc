# What each member passes to its supports, by kind of load. Two more kinds sum the others for a wall: "floor" and "roof".

- value: is_described
  since: 0.5.0
  section: 302.2.3.2
  title: The file says what it rests on
  for: Seat
  shown: false
  is: has(on_wall) or has(on_post) or has(on_beam)

- value: is_calculated
  since: 0.5.0
  section: 302.2.3.2
  title: Its reaction is calculated
  for: Seat
  shown: false
  is: has(post) or beam.has_statics

- {value: is_uncalculated, since: 0.5.0, section: 302.2.3.2, title: Its reaction is known not to be calculated, for: Seat,
   shown: false, is: "not otherwise(is_calculated, true)"}

- value: may_lift
  since: 0.5.0
  section: 302.2.3.2
  title: Its member may pull up here
  for: Seat
  shown: false
  is: post.carries_members if has(post) else beam.has_bays or beam.carries_members

- value: reaction_of
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest reaction under one kind of load
  symbol: R_k
  for: Seat
  takes: {kind: text}
  unit: lb
  cases:
    - {when: has(post), is: post.load_of(kind)}
    - when: not is_calculated
      is: 0 lb
      assumes: Where the reactions of a member are not calculated, the loads stated for its supports include them.
    - {when: not beam.has_kind(kind), is: 0 lb}
    - {when: beam.is_textbook and not beam.has_points, is: beam.uniform_of(kind) * beam.span / 2}
    - when: beam.has_moving_loads
      is: beam_greatest_reaction(beam.member, beam.loading_of(kind), number) + beam.end_force(kind)
    - is: beam_greatest_reaction(beam.member, beam.loading_of(kind), number)
  worked_in: that member's own bearing or compression
  typical: {post: none, beam: {span: 10 ft, dead_line: 100 plf}}
  examples:
    - {with: {kind: dead}, is: 500 lb}
    - {with: {kind: unsplit}, is: 0 lb}
    - {given: {beam.supports: truss}, with: {kind: dead}, is: 0 lb}
    - given: {number: 2, beam.spans: [{}], beam.bays: [{length: 10 ft, is_overhang: false}, {length: 10 ft, is_overhang: false}]}
      with: {kind: dead}
      is: 1250 lb

- value: loading_of
  since: 0.5.0
  section: 302.2.3.2
  title: Its loads of one kind, in every pattern
  for: beams
  takes: {kind: text}
  is: patterned(1, loads_on(kind), loads_off(kind))
  readings: patterns

# What brings each reaction's working into its own member's finding.
- value: passed_on
  since: 0.5.0
  section: 302.2.3.2
  title: All that it passes to its supports
  for: [beams, posts]
  unit: lb
  shown: false
  when: known(bears_on)
  is: sum(seat.passed_on for seat in seats if seat.is_described)

- value: passed_on
  since: 0.5.0
  section: 302.2.3.2
  title: All that it passes on
  for: Seat
  unit: lb
  shown: false
  cases:
    - {when: may_lift and (has(on_beam) or (has(on_post) and known(on_post.bears_on))), is: sum(reaction_of(kind.name) + least(kind.name) for kind in load_kinds if may_act(kind.name))}
    - {is: sum(reaction_of(kind.name) for kind in load_kinds if may_act(kind.name))}

- {value: may_act, since: 0.5.0, section: 302.2.3.2, title: It may pass on load of this kind, for: Seat, takes: {kind: text},
   shown: false, is: "not otherwise(is_zero(reaction_of(kind)) and is_zero(least(kind)), false)"}

- value: has_kind
  since: 0.5.0
  section: 302.2.3.2
  title: It may have some load of this kind
  for: beams
  takes: {kind: text}
  shown: false
  cases:
    - {when: kind == "unsplit", is: has_unsplit}
    - {when: spans_opening or has_points or has_partials, is: "true"}
    # The test is in a filter, which the working leaves out.
    - when: carries_members and any(true for each in carried if not otherwise(is_zero(abs(each.most(kind)) + abs(each.least(kind))), false))
      is: "true"
    - {is: "not otherwise(is_zero(own_line(kind)), false)"}

- value: is_roof
  since: 0.5.0
  section: 302.2.3.2
  title: Its dead load counts as a roof's
  for: Seat
  shown: false
  cases:
    - {when: has(beam) and stated(beam.use) and beam.use != "header", is: beam.use == "roof"}
    - {is: 'reaction_of("snow") + reaction_of("roof live") > reaction_of("live")'}
  typical: {beam: none, post: {snow_load: 100 lb}}
  examples:
    - {given: {beam.use: roof}, is: true}
    - {given: {beam.use: floor}, is: false}
    - {given: {post.live_load: 99 lb}, is: true}
    - {given: {post.live_load: 100 lb}, is: false}

- value: most
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest load that it passes on
  symbol: R_max
  for: Seat
  takes: {kind: text}
  unit: lb
  cases:
    - {when: kind == "roof" and is_roof, is: 'max(reaction_of("dead") + max(reaction_of("snow"), reaction_of("roof live")), 0 lb)'}
    - {when: kind == "roof", is: 'max(reaction_of("snow"), reaction_of("roof live"))'}
    - {when: kind == "floor" and is_roof, is: 'reaction_of("live") + reaction_of("unsplit")'}
    - {when: kind == "floor", is: 'max(reaction_of("dead") + reaction_of("live") + reaction_of("unsplit"), 0 lb)'}
    - {when: 'not otherwise(reaction_of(kind) >= 0 lb, false) if kind == "snow" and may_lift else false', is: "max(reaction_of(kind), 0 lb)"}
    - {is: reaction_of(kind)}
  typical: {post: {dead_load: 100 lb, live_load: 20 lb, snow_load: 3 lb}, is_roof: false}
  examples:
    - {with: {kind: floor}, is: 120 lb}
    - {with: {kind: roof}, is: 3 lb}
    - {given: {is_roof: true}, with: {kind: floor}, is: 20 lb}
    - {given: {is_roof: true}, with: {kind: roof}, is: 103 lb}
    - {given: {post: {dead_load: 0 lb, live_load: 0 lb, snow_load: 0 lb}, is_roof: true}, with: {kind: roof}, is: 0 lb}
    - {given: {post: {dead_load: 0 lb, live_load: 0 lb, snow_load: 0 lb}}, with: {kind: floor}, is: 0 lb}
    - {given: {post.snow_load: -5 lb, may_lift: true}, with: {kind: snow}, is: 0 lb}
    - {given: {post.dead_load: -5 lb, may_lift: true}, with: {kind: dead}, is: -5 lb}

- value: least
  since: 0.5.0
  section: 302.2.3.2
  title: Least load that it passes on
  symbol: R_min
  for: Seat
  takes: {kind: text}
  unit: lb
  cases:
    - {when: kind == "dead", is: most(kind)}
    - {when: not (may_lift and is_calculated), is: load_kinds(name=kind).least * most(kind)}
    - {when: has(post), is: post.least_carried(kind)}
    - {when: not beam.has_kind(kind), is: 0 lb}
    - {is: "beam_least_reaction(beam.member, beam.loading_of(kind), number)"}
  worked_in: that member's own bearing or compression
  typical: {post: {dead_load: 100 lb, live_load: 20 lb, snow_load: 30 lb}}
  examples:
    - {with: {kind: dead}, is: 100 lb}
    - {with: {kind: live}, is: 0 lb}
    - {with: {kind: snow}, is: 15 lb}
    - {given: {post: none, may_lift: true, is_calculated: true, beam.live_line: 0 plf}, with: {kind: live}, is: 0 lb}

- default: bears_on
  for: beams
  section: 302.2.3.2
  when: not spans_opening
  assumes: Where a beam's supports are not named, the loads stated for the walls and posts include that beam's load.
- {default: bears_on, for: posts, section: 302.2.3.2, assumes: A post stands on the foundation.}
