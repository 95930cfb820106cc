# The load over an opening, which its courses or its header carry.

- value: is_placed
  since: 0.5.0
  section: 302.2.3.2
  title: Its place over the opening is known
  for: Landing
  shown: false
  is: has(position)

- {value: is_counted, since: 0.5.0, section: 302.2.3.2, title: "It has a place, and is not a second seat on a copy of the wall",
   for: Landing, shown: false, is: is_placed and seat.leads_row}

- value: moves
  since: 0.5.0
  section: 302.2.3.2
  title: It is taken at its worst place
  for: Landing
  shown: false
  is: not is_placed and (is_direct or not is_row)

- value: is_row
  since: 0.5.0
  section: 302.2.3.2
  title: It is one of several that are spread along the wall
  for: Landing
  shown: false
  cases:
    - {when: is_header or seat.is_row or has(seat.at), is: seat.is_row}
    - {when: seat.copies > 1, is: "true", assumes: "Identical members with no stated spacing or position are spread evenly along the wall that carries them."}
    - {is: "false"}
  typical: {is_header: false, seat: {is_row: false, at: none}}
  examples: [{given: {seat.copies: 1}, is: false}, {given: {seat.copies: 1.01}, is: true}]

- value: force
  since: 0.5.0
  section: 302.2.3.2
  title: Load of one member
  symbol: P_m
  for: Landing
  takes: {kind: text}
  unit: lb
  cases:
    - {when: known(is_header) and is_header, is: seat.beam.other_applied(kind)}
    - {when: is_row, is: "max(seat.per_length(kind) * spacing, 0 lb)"}
    - {when: kind == "dead" and seat.may_lift, is: "max(seat.force(kind), 0 lb)"}
    - {is: seat.force(kind)}
  typical: {is_row: false, seat: {may_lift: true, member_count: 1, support_count: 1, post.dead_load: -5 lb}}
  examples:
    - {with: {kind: dead}, is: 0 lb}
    - {given: {is_row: true, seat.is_row: true, seat.has_more_rows: false, seat.row: [{post.dead_load: -5 lb, width_served: 4 ft}]}, with: {kind: dead}, is: 0 lb}

- {value: spacing, since: 0.5.0, section: 302.2.3.2, title: Spacing of its row, symbol: s_row, for: Landing, unit: in,
   is: max(each.width_served for each in seat.row) if seat.is_row else seat.support_length / seat.copies}

- value: as_uniform
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load that bends the span as much as it does at its worst place
  symbol: w_eq
  for: Landing
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not moves, is: "max(seat.per_length(kind), 0 plf)"}
    - {when: is_zero(force(kind)), is: 0 plf}
    - {when: is_row, is: "8 * span_row_moment(force(kind), spacing, span) / span ** 2", readings: worst-place}
    - {is: 2 * force(kind) / span, readings: worst-place}
  typical: {span: 10 ft, moves: true, is_row: false, seat: {member_count: 1, support_count: 1, post.dead_load: 1000 lb,
            has_more_rows: false, row: [{post.dead_load: 1000 lb, width_served: 4 ft}]}}
  examples:
    - {with: {kind: dead}, is: 200 plf}
    - {with: {kind: roof live}, is: 0 plf}
    # Loads at 1, 5 and 9 ft give 1,500 x 5 - 1,000 x 4 = 3,500 lb-ft.
    - {given: {is_row: true, seat.is_row: true}, with: {kind: dead}, is: 280 plf}
    - {given: {is_row: true, seat.is_row: true, moves: false}, with: {kind: dead}, is: 250 plf}
    - {given: {is_row: true, seat.is_row: true, moves: false}, with: {kind: roof live}, is: 0 plf}

- value: end_force
  since: 0.5.0
  section: 302.2.3.2
  title: What a row adds to that load's reaction, with one member at the support
  symbol: R_extra
  for: Landing
  takes: {kind: text}
  unit: lb
  cases:
    - {when: is_zero(force(kind)), is: 0 lb}
    - {is: "span_row_reaction(force(kind), spacing, span) - as_uniform(kind) * span / 2"}
  typical: {span: 10 ft, moves: true, is_row: true, seat: {is_row: true, has_more_rows: false, row: [{post.dead_load: 1000 lb, width_served: 4 ft}]}}
  # Loads at 0, 4 and 8 ft give 1,800 lb, and 280 plf gives 1,400 lb.
  examples: [{with: {kind: dead}, is: 400 lb}, {with: {kind: roof live}, is: 0 lb}]

- value: has_landings
  since: 0.5.0
  section: 302.2.3.2
  title: A member may land over it
  for: Lintel
  shown: false
  is: known(landings)

- value: has_moving_loads
  since: 0.5.0
  section: 302.2.3.2
  title: A member over it has no place
  for: Lintel
  shown: false
  is: has_spaced_strip or (has_landings and any(each.moves for each in landings))

- {value: has_unknown_load, since: 0.5.0, section: 302.2.3.2, title: A member whose reaction is not calculated may land over it,
   for: Lintel, shown: false, is: has_landings and any(each.seat.is_uncalculated and not each.seat.is_row for each in landings)}

- value: stated_surplus
  since: 0.5.0
  section: 302.2.3.2
  title: Stated floor and roof load, beyond that of the rows of members
  symbol: w_U
  for: Lintel
  unit: plf
  cases:
    - when: wall.has_single_members
      is: max(wall.stated_surplus, wall.beyond_rows("floor") + wall.beyond_rows("roof"))
    - {is: wall.stated_surplus}

- value: wall_over
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest height of wall over the opening
  symbol: H_over
  for: Lintel
  unit: in
  is: min(max(stack.height - otherwise(opening.sill_height, 0 in) - otherwise(opening.height, 0 in), 0 in), wall.height)
  typical: {stack.height: 9 ft, wall.height: 9 ft}
  examples:
    - {given: {opening: {sill_height: 3 ft, height: 4 ft}}, is: 2 ft}
    - {given: {opening: {}, wall.height: 10 ft}, is: 9 ft}
    - {given: {opening.height: 10 ft}, is: 0 ft}

- value: logs_over
  since: 0.5.0
  section: 302.2.3.2
  title: Weight of the logs over the opening
  symbol: w_logs
  for: Lintel
  unit: plf
  cases:
    - when: wall.under_framing
      is: wall.log.weight_per_area * wall_over + sum(each.weight for each in wall.walls_above) + wall.framing_above
    - {when: known(wall.walls_above), is: wall.log.weight_per_area * wall_over + sum(each.weight for each in wall.walls_above)}
    - {is: wall.log.weight_per_area * wall_over}
  examples: [{given: {wall: {log.weight_per_area: 15 psf, walls_above: [{weight: 100 plf}]}, wall_over: 2 ft}, is: 130 plf}]

- value: from_wall
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load of the wall, besides that of its members
  for: Lintel
  takes: {kind: text}
  unit: plf
  cases:
    - when: has_unknown_load and not known(opening.header)
      ask: opening.header
      because: A member whose reaction is not calculated here may land over it. Or name an engineer's design.
    - {when: kind == "dead" and wall.under_strip, is: logs_over + from_strips(kind)}
    - {when: wall.under_strip and building.strip_acts(kind), is: from_strips(kind)}
    - {when: kind == "dead", is: logs_over}
    - {when: kind == "unsplit", is: stated_surplus}
    - {is: 0 plf}
  typical: {logs_over: 1 plf, wall.stated_surplus: 2 plf}
  examples:
    - {with: {kind: dead}, is: 1 plf}
    - {with: {kind: unsplit}, is: 2 plf}
    - {with: {kind: live}, is: 0 plf}
    - {given: {wall.roof_strip: {width: 2 ft, slope: 0 deg, dead_load: 10 psf}}, with: {kind: dead}, is: 21 plf}
    - {given: {wall.roof_strip: {width: 2 ft, snow_load: 50 psf}}, with: {kind: snow}, is: 100 plf}

- value: uniform_of
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load over the opening
  symbol: w_over
  for: Lintel
  takes: {kind: text}
  unit: plf
  cases:
    - when: has_landings and any(not each.is_placed for each in landings)
      is: from_wall(kind) + sum(each.as_uniform(kind) for each in landings if not each.is_placed and each.seat.leads_row)
    - {is: from_wall(kind)}

- value: end_force
  since: 0.5.0
  section: 302.2.3.2
  title: What its rows add at a support
  symbol: R_extra
  for: Lintel
  takes: {kind: text}
  unit: lb
  cases:
    - when: has_spaced_strip and building.strip_acts(kind)
      is: strip_end_force(kind) + sum(each.end_force(kind) for each in landings if each.moves and each.is_row and each.seat.leads_row)
    - when: has_moving_loads and any(each.moves and each.is_row for each in landings)
      is: sum(each.end_force(kind) for each in landings if each.moves and each.is_row and each.seat.leads_row)
    - {is: 0 lb}
  examples: [{with: {kind: dead}, is: 0 lb}]

# A header

- value: spans_opening
  since: 0.5.0
  section: 302.2.3.2
  title: An opening names it as its header
  for: beams
  shown: false
  is: known(openings)

- value: has_landings
  since: 0.5.0
  section: 302.2.3.2
  title: It is a header that a member may land over
  for: beams
  shown: false
  is: spans_opening and otherwise(any(each.has_landings or each.has_spaced_strip for each in lintels), false)

- value: has_moving_loads
  since: 0.5.0
  section: 302.2.3.2
  title: It is a header under a member that has no place
  for: beams
  shown: false
  is: spans_opening and otherwise(any(each.has_moving_loads for each in lintels), false)

- value: wall_line
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load from its wall, with its own weight
  symbol: w_wall
  for: beams
  takes: {kind: text}
  unit: plf
  cases:
    - {when: kind == "dead", is: max(each.uniform_of(kind) for each in lintels) + self_weight}
    - {is: max(each.uniform_of(kind) for each in lintels)}
  typical: {self_weight: 10 plf, lintels: [{logs_over: 30 plf, wall.stated_surplus: 500 plf}]}
  examples: [{with: {kind: dead}, is: 40 plf}, {with: {kind: unsplit}, is: 500 plf}]

- value: stated_excess
  since: 0.5.0
  section: 302.2.3.2
  title: Its stated load, beyond its wall's load of that kind
  symbol: w_excess
  for: beams
  takes: {kind: text}
  unit: plf
  is: max(own_line(kind) - wall_line(kind), 0 plf)

- value: stated_share
  since: 0.5.0
  section: 302.2.3.2
  title: The part of its wall's stated load that its own stated loads account for
  symbol: w_stated
  for: beams
  unit: plf
  is: stated_excess("dead") + stated_excess("live") + max(stated_excess("snow"), stated_excess("roof live"))

- value: header_line
  since: 0.5.0
  section: 302.2.3.2
  title: Uniform load on the header
  symbol: w_header
  for: beams
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not has_uniform_loads, is: wall_line(kind)}
    - {when: kind != "unsplit", is: "max(own_line(kind), wall_line(kind))"}
    - when: otherwise(wall_line(kind) > stated_share, false) and known(wall_line(kind) - stated_share)
      is: wall_line(kind) - stated_share
      overrules: The wall puts {wall_line(kind) - stated_share} more on the header than the header's stated loads. The excess is added.
    - {is: "max(wall_line(kind) - stated_share, 0 plf)"}
  readings: named-headers
  typical: {line_load: {}, self_weight: 10 plf, dead_line: 100 plf, live_line: 50 plf, snow_line: 20 plf, roof_live_line: 5 plf,
            lintels: [{logs_over: 30 plf, wall.stated_surplus: 500 plf}]}
  examples:
    - {with: {kind: dead}, is: 100 plf}
    - {with: {kind: unsplit}, is: 370 plf}
    - {given: {dead_line: 20 plf}, with: {kind: dead}, is: 40 plf}
    - {given: {dead_line: 20 plf}, with: {kind: unsplit}, is: 430 plf}
    - {given: {live_line: 500 plf}, with: {kind: unsplit}, is: 0 plf}

- value: landed_loads
  since: 0.5.0
  section: 302.2.3.2
  title: The loads of the members that land over it, each at its place
  for: beams
  takes: {kind: text}
  when: has_landings
  is: sum(sum(point_load(each.force(kind), each.position) for each in lintel.landings if each.is_counted) for lintel in lintels)

- {value: end_force, since: 0.5.0, section: 302.2.3.2, title: What the rows over it add at a support, symbol: R_extra,
   for: beams, takes: {kind: text}, unit: lb, is: max(each.end_force(kind) for each in lintels)}

- value: factored_end_force
  since: 0.5.0
  section: 302.2.3.2
  title: What the rows over it add at a support, in this combination
  symbol: R_rows
  for: [beams, Lintel]
  takes: {case: load_cases}
  unit: lb
  is: sum(building.factor(case, kind.name) * end_force(kind.name) for kind in load_kinds if building.acts(case, kind.name, has_unsplit))
