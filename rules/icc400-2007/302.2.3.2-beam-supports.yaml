# How a beam is held up, and so whether and how it is calculated.

- value: has_bays
  since: 0.5.0
  section: 302.2.3.2
  title: It has an overhang, or gives its spans
  for: beams
  shown: false
  is: stated(spans) or has_overhang

- value: has_overhang
  since: 0.5.0
  section: 302.2.3.2
  title: It has an overhang
  for: beams
  shown: false
  is: known(overhangs) and otherwise(overhangs.left, 0 in) + otherwise(overhangs.right, 0 in) > 0 in
  examples:
    - {given: {overhangs.left: 1/2 in}, is: true}
    - {given: {overhangs.right: 0 in}, is: false}
    - {given: {overhangs.left: 0 in}, is: false}

- value: is_sloped
  since: 0.5.0
  section: 302.2.3.2
  title: It slopes
  for: beams
  shown: false
  is: known(slope) and slope > 0 deg
  examples: [{given: {slope: 0.5 deg}, is: true}, {given: {slope: 0 deg}, is: false}]

- value: is_simple
  section: 302.2.3.2
  title: It is a simple span
  for: beams
  cases:
    - {when: has_bays, is: "false"}
    - {when: stated(supports), is: supports == "simple"}
    - {is: "true", assumes: A beam is a simple span.}
  readings: clear-span

- value: leans
  since: 0.5.0
  section: 302.2.3.2
  title: It leans on the opposite rafter
  for: beams
  shown: false
  cases:
    - {when: stated(thrust), is: thrust}
    - {when: not is_sloped or any(each.is_last and each.is_described for each in seats), is: "false"}
    - when: known(bears_on)
      ask: thrust
      because: Nothing is named under its high end. Write false if a support that is not described holds it up.
    - ask: bears_on
      because: >-
        Name the ridge beam or wall under its high end. If it leans on the opposite rafter or a ridge board instead,
        write thrust: true. If it rests on something that is not described, write thrust: false.
  typical: {slope: 45 deg, seats: [{is_last: false, is_described: true}, {is_last: true, is_described: false}]}
  examples:
    - {given: {}, is: unknown}
    - {given: {thrust: true}, is: true}
    - {given: {seats: [{is_last: true, is_described: true}]}, is: false}
    - {given: {slope: 0 deg}, is: false}

- value: other_form
  since: 0.5.0
  section: 302.2.3.2
  title: Why its forces are not calculated
  for: beams
  shown: false
  cases:
    - {when: 'stated(supports) and supports in ("truss", "knee-braced")', is: '"part of a truss or a braced frame"'}
    - {when: stated(supports) and supports == "continuous" and not stated(spans), is: '"a continuous beam that gives no spans"'}
    - {when: stated(supports) and supports == "cantilever" and not has_overhang, is: '"a cantilever that gives no overhang"'}
    - when: spans_opening and any(each.is_inner and not each.is_described for each in seats)
      ask: bears_on
      because: A header with several spans needs a post, or its own wall, under each inner support.
    - {when: has_moving_loads and sum(1 for each in bays) >= 2, is: '"a continuous or overhanging header under members that have no place"'}
    - {when: leans, is: '"a rafter with no ridge beam, which pushes outward"'}
  examples:
    - {given: {supports: continuous}, is: a continuous beam that gives no spans}
    - {given: {supports: continuous, spans: [{}, {}]}, is: none}
    - {given: {supports: cantilever}, is: a cantilever that gives no overhang}
    - {given: {supports: cantilever, overhangs.left: 2 ft}, is: none}
    - {given: {has_moving_loads: true, bays: [{}]}, is: none}
    - {given: {has_moving_loads: true, bays: [{}, {}]}, is: a continuous or overhanging header under members that have no place}

- value: has_statics
  since: 0.5.0
  section: 302.2.3.2
  title: Its forces can be calculated here
  for: beams
  shown: false
  is: not has(other_form) and (has_bays or is_simple)

- value: has_material
  since: 0.5.0
  section: 302.2.3.1
  title: It is a log, or the file gives its design values
  for: beams
  shown: false
  is: log.is_log or known(log.fb + log.fv + log.fc_perp + log.e)

- value: in_method
  section: 302.2.3.2
  title: It can be calculated here
  for: beams
  shown: false
  is: has_statics and has_material

- rule: other-span
  section: 302.2.3.2
  title: Beam that is outside the method
  summary: >-
    A truss, a knee brace, a rafter with no ridge beam, and a beam whose spans are not given need an engineer's design,
    which a person checks.
  for: beams
  # The second test matters only where an amendment narrows the method.
  when: not has_statics or otherwise(has_material and not in_method, false)
  review:
    document: engineers_design
    because: Check its design in "{engineering.document}", by "{engineering.by}".
  remark: It is {other_form}.
  examples:
    - {given: {supports: continuous, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {supports: continuous}, is: needs_info}
    - {given: {supports: truss}, is: needs_info}
    - {given: {thrust: true}, is: needs_info}
    - {given: {supports: simple}, is: not_applicable}

- value: is_textbook
  since: 0.5.0
  section: 302.2.3.2
  title: It is a simple span under its own point loads and a uniform load, all downward
  for: beams
  shown: false
  cases:
    - {when: has_bays or has_partials or has_landings, is: "false"}
    - {when: not carries_members, is: "true"}
    - {is: not is_lifted if all(each.is_row for each in carried) else false}

- value: is_lifted
  since: 0.5.0
  section: 302.2.3.2
  title: The rows that it carries can lift it
  for: beams
  shown: false
  cases:
    - {when: not may_be_lifted, is: "false"}
    - is: otherwise(uniform_of("dead") + least_rows("live") + min(least_rows("snow"), least_rows("roof live")) < 0 plf, false)
  typical: {may_be_lifted: true, carried: none}
  examples: [{given: {dead_line: 0 plf}, is: false}, {given: {dead_line: -0.5 plf}, is: true}]

- value: member
  since: 0.5.0
  section: 302.2.3.2
  title: Its spans and overhangs
  for: beams
  is: sum(one_bay(each.length, each.is_overhang) for each in bays)

- value: between_supports
  since: 0.5.0
  section: 302.2.3.2
  title: Distance between the end supports
  symbol: L_sup
  for: beams
  unit: in
  is: sum(each.length for each in spans) if stated(spans) else span

- value: left_tip
  since: 0.5.0
  section: 302.2.3.2
  title: Place of its left end
  for: beams
  unit: in
  shown: false
  is: min(each.start for each in bays)

- value: right_tip
  since: 0.5.0
  section: 302.2.3.2
  title: Place of its right end
  for: beams
  unit: in
  shown: false
  is: max(each.end for each in bays)

- value: plan_length
  since: 0.5.0
  section: 302.2.3.2
  title: Whole length, on plan
  symbol: L_plan
  for: beams
  unit: in
  is: sum(each.length for each in bays) if has_bays else span

- value: longest_span
  since: 0.5.0
  section: 302.2.3.2
  title: Longest span
  symbol: L_max
  for: beams
  unit: in
  is: max(each.length for each in spans) if stated(spans) else span

- value: length_along
  since: 0.5.0
  section: 302.2.3.2
  title: Length along the slope
  symbol: L_slope
  for: Bay
  unit: in
  is: length / cos(beam.slope) if beam.is_sloped else length
  examples: [{given: {length: 10 ft, beam.slope: 60 deg}, is: 20 ft}]

- {default: overhangs, for: beams, section: 302.2.3.2, when: in_method, assumes: A beam has no overhang.}
- {default: slope, for: beams, section: 302.2.3.2, when: in_method, assumes: A beam is level.}
