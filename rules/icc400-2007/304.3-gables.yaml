# A log gable settles most at its peak, so each member on it settles by a different amount.

- value: is_gable
  since: 0.5.0
  section: "304.3"
  title: It is a log gable
  for: walls
  shown: false
  is: stated(eave_height) and eave_height < height

- {value: carries_roof_members, since: 0.5.0, section: "304.3", title: A ridge or purlin rests on it, for: walls, shown: false,
   is: carries_members and any(each.is_high for each in carried)}

- value: gable_settling
  section: "304.3"
  title: How much more the peak settles than the eaves
  for: walls
  unit: in
  report: true
  when: stated(eave_height)
  is: settling_rate * (height - eave_height)
  examples: [{given: {settling_rate: 6%, height: 200 in, eave_height: 100 in}, is: 6 in}]

- rule: log-gable
  section: "304.3"
  title: Uneven settling of a log gable
  summary: The structure takes up settling, which in a log gable is greater at the peak than at the eaves.
  for: walls
  when: is_gable and not carries_roof_members
  review:
    because: >-
      The peak settles {gable_settling} more than the eaves. Check that the roof is detailed to follow it,
      or name this wall in the bears_on of its ridge and purlins.
  unless: slight-settling
  readings: log-gable
  typical: {height: 100 in, eave_height: 50 in}
  examples:
    - {given: {}, is: review}
    - {given: {settling: {method: test, total: 0.5%}}, is: exempt}
    - {given: {eave_height: 100 in}, is: not_applicable}
    - {given: {eave_height: null}, is: not_applicable}

- value: height_at
  since: 0.5.0
  section: "304.3"
  title: Height of the gable at x
  symbol: H_x
  for: walls
  takes: {x: in}
  unit: in
  cases:
    - {when: not stated(peak_position), is: "height - (height - eave_height) * min(abs(2 * x / length - 1), 1)"}
    - {when: "max(x, 0 in) < peak_position", is: "height - (height - eave_height) * min(1 - x / peak_position, 1)"}
    - {when: "min(x, length) > peak_position", is: "height - (height - eave_height) * min((x - peak_position) / (length - peak_position), 1)"}
    - {is: height}
  readings: log-gable
  typical: {height: 20 ft, eave_height: 10 ft, length: 24 ft}
  examples:
    - {with: {x: 6 ft}, is: 15 ft}
    - {with: {x: 21 ft}, is: 12.5 ft}
    - {with: {x: -1 ft}, is: 10 ft}
    - {given: {peak_position: 24 ft}, with: {x: 6 ft}, is: 12.5 ft}
    - {given: {peak_position: 24 ft}, with: {x: -1 ft}, is: 10 ft}
    - {given: {peak_position: 24 ft}, with: {x: 25 ft}, is: 20 ft}
    - {given: {peak_position: 1/2 in}, with: {x: 0 in}, is: 10 ft}
    - {given: {peak_position: 0 ft}, with: {x: 6 ft}, is: 17.5 ft}
    - {given: {peak_position: 0 ft}, with: {x: 25 ft}, is: 10 ft}
    - {given: {peak_position: 0 ft}, with: {x: 0 ft}, is: 20 ft}

- value: is_high
  since: 0.5.0
  section: "304.3"
  title: It is not a floor beam's, and so may be above the eaves
  for: Seat
  shown: false
  is: not (has(beam) and otherwise(beam.use == "floor", false))
  examples: [{given: {beam.use: floor}, is: false}, {given: {beam: {}}, is: true}]

- value: floor_level
  since: 0.6.0
  section: "304.3"
  title: Height at which a floor bears on it
  symbol: H_floor
  for: walls
  unit: in
  cases: [{when: stated(floor_height), is: floor_height}, {when: stated(eave_height), is: eave_height}, {is: height}]
  examples:
    - {given: {height: 20 ft, eave_height: 10 ft, floor_height: 9 ft}, is: 9 ft}
    - {given: {height: 20 ft, eave_height: 10 ft}, is: 10 ft}
    - {given: {height: 20 ft}, is: 20 ft}

- {value: rises_past_floor, since: 0.6.0, section: "304.3", title: It rises above the floor that bears on it, for: walls, shown: false,
   is: stated(floor_height) or is_gable}

- value: height_on_wall
  since: 0.5.0
  section: "304.3"
  title: Height of its own wall beneath it
  symbol: H_seat
  for: Seat
  unit: in
  cases:
    - {when: stated(on_wall.floor_height) and not is_high, is: on_wall.floor_height}
    - {when: not on_wall.is_gable, is: on_wall.height}
    - {when: not is_high, is: on_wall.eave_height}
    - {when: has(at), is: on_wall.height_at(at)}
    - {is: on_wall.height, assumes: A beam with no stated position on a log gable is at the peak.}

- {value: logs_beneath, since: 0.5.0, section: "304.3", title: Height of all the logs beneath it, symbol: H_logs, for: Seat, unit: in,
   is: max(each.height for each in on_wall.stacks) - on_wall.height + height_on_wall}

- value: settling
  since: 0.5.0
  section: "304.3"
  title: Settling of the logs beneath it
  symbol: Δ_seat
  for: Seat
  unit: in
  cases:
    - when: known(on_wall.stands_on)
      is: on_wall.settling_rate * height_on_wall + max(each.total_settling for each in on_wall.stacks) - on_wall.total_settling
    - {is: on_wall.settling_rate * height_on_wall}
  typical: {height_on_wall: 100 in, on_wall: {settling_rate: 6%, total_settling: 9 in, stacks: [{total_settling: 11 in}]}}
  examples: [{given: {}, is: 6 in}, {given: {on_wall.stands_on: [{}]}, is: 8 in}]

- value: settling_step
  since: 0.5.0
  section: "304.3"
  title: Greater difference in settling from the member or eave on either side
  symbol: Δ_step
  for: Seat
  unit: in
  cases:
    - when: stated(on_wall.peak_position)
      is: >-
        on_wall.settling_rate * max(abs(height_on_wall - (previous.height_on_wall if has(previous) else on_wall.height_at(0 in))),
                                    abs(height_on_wall - (next.height_on_wall if has(next) else on_wall.height_at(on_wall.length))))
    - is: >-
        on_wall.settling_rate * max(abs(height_on_wall - (previous.height_on_wall if has(previous) else on_wall.eave_height)),
                                    abs(height_on_wall - (next.height_on_wall if has(next) else on_wall.eave_height)))
  typical: {height_on_wall: 200 in, on_wall: {settling_rate: 6%, eave_height: 100 in}, previous: none, next.height_on_wall: 250 in}
  examples:
    - {given: {}, is: 6 in}
    - {given: {previous.height_on_wall: 180 in}, is: 3 in}
    - {given: {on_wall: {settling_rate: 6%, eave_height: 100 in, height: 300 in, length: 20 ft, peak_position: 10 ft}}, is: 6 in}
    - {given: {on_wall: {settling_rate: 6%, eave_height: 100 in, height: 260 in, length: 20 ft, peak_position: 0 ft}}, is: 3.6 in}

- {value: on_gable, since: 0.5.0, section: "304.3", title: It rests on a log gable, for: Seat, shown: false,
   is: has(on_wall) and not in_own_wall and is_high and on_wall.is_gable}

- {value: rests_on_gable, since: 0.5.0, section: "304.3", title: It rests on a log gable, for: beams, shown: false,
   is: known(bears_on) and any(each.on_gable for each in seats)}
- {value: logs_beneath, since: 0.5.0, section: "304.3", title: Height of the logs beneath it at a gable, for: beams, unit: in,
   report: true, when: rests_on_gable, is: max(each.logs_beneath for each in seats if each.on_gable)}
- {value: seat_settling, since: 0.5.0, section: "304.3", title: Settling of the logs beneath it at a gable, for: beams, unit: in,
   report: true, when: rests_on_gable, is: max(each.settling for each in seats if each.on_gable)}
- {value: settling_step, since: 0.5.0, section: "304.3", title: Difference in settling from its neighbour, for: beams, unit: in,
   report: true, when: rests_on_gable, is: max(each.settling_step for each in seats if each.on_gable)}

- {value: settling_step, since: 0.5.0, section: "304.3", title: Greatest difference in settling between neighbours, symbol: Δ_step,
   for: walls, unit: in, report: true, when: is_gable and carries_roof_members, is: max(each.settling_step for each in carried if each.is_high)}

- rule: gable-members
  section: "304.3"
  title: Uneven settling of the members on a log gable
  summary: Each member on a log gable settles by the logs beneath it, and the drawings allow for the differences.
  for: walls
  when: is_gable and carries_roof_members and settling_step > 0 in
  require: building.declarations.settling_on_drawings
  unless: slight-settling
  remark: >-
    The highest settles {max(each.settling for each in carried if each.is_high)}. The roof must follow a difference of up to
    {settling_step} between neighbouring members, or a member and the eave.
  fix: State the settling of each member on the drawings, and detail the roof to follow it.
  readings: log-gable
  typical: {height: 100 in, eave_height: 50 in, carried: [{is_high: true, settling_step: 1/2 in}]}
  examples:
    - {given: {building.declarations.settling_on_drawings: true}, is: pass}
    - {given: {building.declarations.settling_on_drawings: false}, is: fail}
    - {given: {carried: [{is_high: true, settling_step: 0 in}]}, is: not_applicable}
    - {given: {building.declarations.settling_on_drawings: false, settling: {method: test, total: 0.5%}}, is: exempt}
    - {given: {carried: none}, is: not_applicable}
