# A member that is unbroken over a jack is bent upward when the walls settle and the jack is not lowered with them.

- {value: on_device, since: 0.5.0, section: 304.3.3, title: It rests on a post with a settling device, for: Seat, shown: false,
   is: has(on_post) and known(on_post.settling_device)}

- {value: rests_on_device, since: 0.5.0, section: 304.3.3, title: It rests on a post with a settling device, for: [beams, posts],
   shown: false, is: known(bears_on) and any(each.on_device for each in seats)}

- {value: over_device, since: 0.5.0, section: 304.3.3, title: Its post or beam rests on a post with a settling device, for: Seat,
   shown: false, is: (has(on_post) and on_post.rests_on_device) or (has(on_beam) and on_beam.rests_on_device)}

- {value: on_jack, since: 0.5.0, section: 304.3.3, title: A jack holds it up, for: Seat, shown: false, is: on_device or over_device}

- {value: device_settling, since: 0.5.0, section: 304.3.3, title: Settling that the jacks under it must follow, symbol: Δ_below,
   for: [beams, posts], unit: in, is: max(each.on_post.required_allowance for each in seats if each.on_device)}

- value: jack_settling
  since: 0.5.0
  section: 304.3.3
  title: Settling that the jacks beneath it must follow
  symbol: Δ_jack
  for: Seat
  unit: in
  cases:
    - {when: not over_device, is: on_post.required_allowance}
    - {when: on_device, is: on_post.required_allowance + on_post.device_settling}
    - {is: on_post.device_settling if has(on_post) else on_beam.device_settling}
  typical: {over_device: true, on_post: {required_allowance: 1 in, device_settling: 2 in}}
  examples: [{given: {on_device: true}, is: 3 in}, {given: {on_device: false}, is: 2 in}]

- {value: fewest_adjustments, since: 0.5.0, section: 304.3.3, title: Fewest adjustments stated for a jack under it, for: [beams, posts],
   unit: number, is: min(each.on_post.settling_device.adjustments for each in seats if known(each.on_post.settling_device.adjustments))}

- value: adjustments
  since: 0.5.0
  section: 304.3.3
  title: Adjustments stated for the jack beneath it
  symbol: n_a
  for: Seat
  unit: number
  when: on_jack
  is: on_post.settling_device.adjustments if on_device else on_post.fewest_adjustments if has(on_post) else on_beam.fewest_adjustments

- value: is_held_up_by_jack
  since: 0.5.0
  section: 304.3.3
  title: It has three or more supports, and one is a jack
  for: beams
  shown: false
  is: known(bears_on) and any(each.is_inner for each in seats) and any(each.on_jack for each in seats) and in_method

- value: upright_inertia
  since: 0.5.0
  section: 304.3.3
  title: Moment of inertia, as it resists a vertical movement over lengths on plan
  symbol: I_v
  for: beams
  unit: in4
  is: log.section_inertia * cos(slope) if is_sloped else log.section_inertia
  examples: [{given: {log.section_inertia: 100 in4, slope: 60 deg}, is: 50 in4}]

- value: lagging
  since: 0.5.0
  section: 304.3.3
  title: Each of its jacks standing 1 in too high, or not
  for: beams
  is: sum(raised_support(each.number, 1 in, log.stiffness, upright_inertia) for each in seats if each.on_jack)

- {value: lag_shear, since: 0.5.0, section: 304.3.3, title: Shear from 1 in of lag, symbol: V_1, for: beams, unit: lb,
   is: "beam_shear(member, lagging, left_tip, right_tip, 0 in)"}

- value: lag_hogging
  since: 0.5.0
  section: 304.3.3
  title: Moment from 1 in of lag, with the top in tension
  symbol: M_1⁻
  for: beams
  takes: {start: in, end: in}
  unit: lb-in
  is: beam_hogging(member, lagging, start, end)
  # Over the middle of two equal spans, it is 3 E I / L².
  typical: {bays: [{length: 100 in, is_overhang: false}, {length: 100 in, is_overhang: false}], seats: [{number: 2, on_jack: true}],
            log: {stiffness: 1000000 psi, section_inertia: 25 in4}}
  examples: [{with: {start: 0 in, end: 200 in}, is: 7500 lb-in}]

- {value: lag_sagging, since: 0.5.0, section: 304.3.3, title: "Moment from 1 in of lag, with the bottom in tension", symbol: M_1,
   for: beams, takes: {start: in, end: in}, unit: lb-in, is: "beam_sagging(member, lagging, start, end)"}
- {value: lag_reaction, since: 0.5.0, section: 304.3.3, title: Reaction from 1 in of lag, symbol: R_1, for: Seat, unit: lb,
   is: "beam_greatest_reaction(beam.member, beam.lagging, number)"}

- value: spare_shear
  since: 0.5.0
  section: 304.3.3
  title: Shear that it can still take
  symbol: V_spare
  for: beams
  takes: {case: load_cases}
  unit: lb
  is: (allowable_shear(case) - shear(case)) * log.section_area * (3 / 4 if log.full_round and not known(log.kerf) else 2 / 3)
  typical: {span: 100 in, dead_line: 10 lb/in, live_line: 0 plf, snow_line: 0 plf, roof_live_line: 0 plf,
            log: {section_depth: 10 in, section_area: 12 in2, fv: 100 psi}}
  examples:
    - {given: {log.full_round: true}, with: {case: D + L}, is: 500 lb}
    - {given: {log.full_round: false}, with: {case: D + L}, is: 400 lb}

- value: lag_by_shear
  since: 0.5.0
  section: 304.3.3
  title: Lag that uses up its strength in shear
  symbol: Δ_v
  for: beams
  unit: in
  is: min(spare_shear(case) for case in load_cases if checked_for(case) == "strength") / lag_shear * 1 in
  examples:
    - given: {span: 100 in, dead_line: 0 plf, live_line: 10 lb/in, snow_line: 0 plf, roof_live_line: 0 plf, lag_shear: 250 lb,
              log: {full_round: true, section_depth: 10 in, section_area: 12 in2, fv: 100 psi}}
      is: 2 in

- value: lag_by_moment
  since: 0.5.0
  section: 304.3.3
  title: Lag that uses up a spare moment, given that of 1 in
  symbol: Δ_M
  for: beams
  takes: {spare: lb-in, per_inch: lb-in}
  unit: in
  # Where lag causes no such moment, another limit governs.
  cases: [{when: is_zero(per_inch), is: lag_by_shear}, {is: spare / per_inch * 1 in}]
  examples: [{with: {spare: 300 lb-in, per_inch: 100 lb-in}, is: 3 in}]

- value: spare_hogging
  since: 0.5.0
  section: 304.3.3
  title: Moment that it can still take with the top in tension
  symbol: M_spare⁻
  for: beams
  unit: lb-in
  is: min(allowable_negative(case) * log.section_modulus - hogging(case) for case in load_cases if checked_for(case) == "strength")
  examples:
    - given: {spans: [{}], dead_line: 10 lb/in, live_line: 20 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
              log: {shape: round, diameter: 10 in, section_modulus: 100 in3, fb: 1000 psi},
              bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false},
                     {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}]}
      is: 62500 lb-in

- value: spare_sagging
  since: 0.5.0
  section: 304.3.3
  title: Moment that it can still take with the bottom in tension
  symbol: M_spare
  for: beams
  unit: lb-in
  is: min(allowable_bending(case) * log.section_modulus - moment(case) for case in load_cases if checked_for(case) == "strength")
  examples:
    - given: {spans: [{}], dead_line: 10 lb/in, live_line: 20 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
              log: {shape: round, diameter: 10 in, section_modulus: 100 in3, fb: 1000 psi},
              bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false},
                     {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}]}
      is: 73958 lb-in

- value: lag_by_bending
  since: 0.5.0
  section: 304.3.3
  title: Lag that uses up its strength in bending
  symbol: Δ_b
  for: beams
  unit: in
  is: min(lag_by_moment(spare_hogging, lag_hogging(left_tip, right_tip)), lag_by_moment(spare_sagging, lag_sagging(left_tip, right_tip)))

- value: spare_hogging
  since: 0.5.0
  section: 304.3.3
  title: Moment that the net section can still take with the top in tension
  symbol: M_spare⁻
  for: cuts
  unit: lb-in
  is: min(beam.allowable_negative(case) * net_modulus - hogging(case) for case in load_cases if checked_for(case) == "strength")
  examples:
    - given: {start: 98 in, end: 102 in, net_modulus: 50 in3, beam: {
              spans: [{}], dead_line: 10 lb/in, live_line: 20 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
              log: {shape: round, diameter: 10 in, section_modulus: 100 in3, fb: 1000 psi},
              bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false},
                     {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}]}}
      is: 12500 lb-in

- value: spare_sagging
  since: 0.5.0
  section: 304.3.3
  title: Moment that the net section can still take with the bottom in tension
  symbol: M_spare
  for: cuts
  unit: lb-in
  is: min(beam.allowable_bending(case) * net_modulus - moment(case) for case in load_cases if checked_for(case) == "strength")
  examples:
    - given: {start: 10 in, end: 20 in, net_modulus: 50 in3,
              beam: {span: 100 in, dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
                     log: {shape: round, diameter: 10 in, fb: 1000 psi}}}
      is: 42000 lb-in

- value: spare_shear
  since: 0.5.0
  section: 304.3.3
  title: Shear that the net section can still take
  symbol: V_spare
  for: cuts
  unit: lb
  is: >-
    min(2 / 3 * beam.allowable_shear(case) * net_area * (depth_left ** 2 if kind == "notch" and (in_tension or face == "top") else 1) - shear(case)
        for case in load_cases if checked_for(case) == "strength")
  typical: {start: 10 in, end: 20 in, net_area: 60 in2, depth_left: 0.5,
            beam: {span: 100 in, dead_line: 0 plf, live_line: 10 lb/in, snow_line: 0 plf, roof_live_line: 0 plf, log.fv: 100 psi}}
  examples: [{given: {kind: notch, face: top}, is: 600 lb}, {given: {kind: round-hole}, is: 3600 lb}]

- value: lag_allowed
  since: 0.5.0
  section: 304.3.3
  title: Lag that uses up the strength at the cut
  symbol: Δ_cut
  for: cuts
  unit: in
  is: >-
    min(beam.lag_by_moment(spare_hogging, beam.lag_hogging(start, end)), beam.lag_by_moment(spare_sagging, beam.lag_sagging(start, end)),
        spare_shear / beam.lag_shear * 1 in)
  examples:
    - given: {start: 10 in, end: 20 in, spare_shear: 300 lb, spare_hogging: 0 lb-in, spare_sagging: 0 lb-in,
              beam: {lag_shear: 100 lb, lag_by_shear: 9 in, bays: [{length: 100 in, is_overhang: false}], seats: none}}
      is: 3 in

- value: capacity
  since: 0.5.0
  section: 304.3.3
  title: Load that the post can carry, or a little less if it is eccentric
  symbol: P_allow
  for: posts
  takes: {case: load_cases}
  unit: lb
  cases:
    - when: is_eccentric
      is: >-
        1 / (1 / (allowable_compression(case) * log.section_area)
             + eccentricity / (bending_modulus * allowable_bending(case) * (1 - allowable_compression(case) / buckling_stress(buckling_side))))
    - {is: allowable_compression(case) * log.section_area}
  typical: {length: 120 in, bending_modulus: 10 in3, bending_strength: 548 psi,
            log: {section_area: 10 in2, column_size: 6 in, column_constant: 0.75, least_stiffness: 400000 psi,
                  compression_strength: 822 psi}}
  examples: [{with: {case: D + L}, is: 5480 lb}, {given: {eccentricity: 1 in}, with: {case: D + L}, is: 1370 lb}]

- value: spare_load
  since: 0.5.0
  section: 304.3.3
  title: Load that the post can still take from each member
  symbol: P_spare
  for: posts
  unit: lb
  is: >-
    min((min(capacity(case), log.compression_strength * case.duration * plate_on_post) if has_plate else capacity(case)) - axial_load(case)
        for case in load_cases if checked_for(case) == "strength") / sum(each.copies for each in carried if each.leads_row)
  examples:
    - given: {length: 120 in, carries_members: false, dead_load: 1000 lb, live_load: 2480 lb, snow_load: 0 lb,
              carried: [{leads_row: true, copies: 2}],
              log: {section_area: 10 in2, column_size: 6 in, column_constant: 0.75, least_stiffness: 400000 psi,
                    compression_strength: 822 psi}}
      is: 1000 lb

- {value: spare_stress, since: 0.5.0, section: 304.3.3, title: Bearing stress that it can still take, symbol: f_spare, for: Seat,
   takes: {used: psi}, unit: psi, is: beam.log.fc_perp * beam.log.condition_factor - used}

- value: spare_bearing
  since: 0.5.0
  section: 304.3.3
  title: Load that the seat can still take
  symbol: R_spare
  for: Seat
  unit: lb
  cases:
    - {when: has(on_post), is: "min(spare_stress(greatest_bearing) * seat_area, spare_stress(on_post_stress) * top_area)"}
    - {is: spare_stress(greatest_bearing) * seat_area}
  typical: {beam.log.fc_perp: 400 psi, greatest_bearing: 100 psi, seat_area: 10 in2, on_post_stress: 200 psi, top_area: 5 in2}
  examples: [{given: {on_post: none}, is: 3000 lb}, {given: {on_post: {}}, is: 1000 lb}]

- value: lag_allowed
  since: 0.5.0
  section: 304.3.3
  title: Lag that uses up the strength of the seat, or of the post
  symbol: Δ_R
  for: Seat
  unit: in
  is: (min(spare_bearing, on_post.spare_load) if has(on_post) and on_post.in_method else spare_bearing) / lag_reaction * 1 in
  typical: {spare_bearing: 3000 lb, lag_reaction: 1000 lb}
  examples: [{given: {on_post: none}, is: 3 in}, {given: {on_post: {in_method: true, spare_load: 2000 lb}}, is: 2 in}]

- value: lag_by_supports
  since: 0.5.0
  section: 304.3.3
  title: Lag that uses up the strength of a support
  symbol: Δ_R
  for: beams
  unit: in
  is: min(each.lag_allowed for each in seats if each.lag_reaction > 0 lb)
  examples: [{given: {seats: [{lag_reaction: 1/2 lb, lag_allowed: 2 in}, {lag_reaction: 0 lb, lag_allowed: 1 in}]}, is: 2 in}]

- value: jack_lag
  since: 0.5.0
  section: 304.3.3
  title: How far its jacks may lag behind the walls
  symbol: Δ_lag
  for: beams
  unit: in
  report: true
  when: is_held_up_by_jack
  cases:
    - {when: known(cuts), is: "max(min(lag_by_bending, lag_by_shear, lag_by_supports, min(each.lag_allowed for each in cuts)), 0 in)"}
    - {is: "max(min(lag_by_bending, lag_by_shear, lag_by_supports), 0 in)"}
  readings: jack-lag
  typical: {is_held_up_by_jack: true, lag_by_bending: 2 in, lag_by_shear: 3 in, lag_by_supports: 4 in}
  examples:
    - {given: {}, is: 2 in}
    - {given: {lag_by_shear: -1 in}, is: 0 in}
    - {given: {cuts: [{lag_allowed: -1 in}]}, is: 0 in}

- {value: jack_settling, since: 0.5.0, section: 304.3.3, title: Settling that its jacks must follow, symbol: Δ_jack, for: beams,
   unit: in, report: true, when: is_held_up_by_jack, is: max(each.jack_settling for each in seats if each.on_jack)}

- value: jack_adjustments
  since: 0.5.0
  section: 304.3.3
  title: Adjustments that the settling needs
  symbol: n_adjust
  for: beams
  unit: number
  report: true
  when: is_held_up_by_jack
  is: ceil(jack_settling / jack_lag)
  examples: [{given: {is_held_up_by_jack: true, jack_settling: 6.1 in, jack_lag: 2 in}, is: 4}]

- {value: is_scheduled, since: 0.5.0, section: 304.3.3, title: Its jack has a stated number of adjustments, for: Seat, shown: false,
   is: known(adjustments)}

- value: jack_step
  since: 0.5.0
  section: 304.3.3
  title: Settling between two of the stated adjustments
  symbol: Δ_step
  for: beams
  unit: in
  is: max(each.jack_settling / each.adjustments for each in seats if each.is_scheduled)

- rule: jack-lag
  section: 304.3.3
  title: Lag that a jack under an unbroken member may have
  summary: >-
    A member that is unbroken over a jack has strength to spare for the settling between two adjustments.
    This is plain mechanics: the standard asks only that the device can be adjusted.
  for: beams
  when: is_held_up_by_jack
  require: jack_lag >= jack_step if any(each.is_scheduled for each in seats) else jack_lag > 0 in
  remark: >-
    Lower the jack whenever the walls have settled {jack_lag}. For {jack_settling} of settling, the adjustments number at
    least {jack_adjustments}.
  fix: First mend any member, seat or post that is overstressed with no lag. Then adjust the jack more often, or splice the member over it.
  typical: {is_held_up_by_jack: true, jack_lag: 1/2 in, seats: [{is_scheduled: false}]}
  examples:
    - {given: {}, is: pass}
    - {given: {jack_lag: 0 in}, is: fail}
    - {given: {seats: [{is_scheduled: true, jack_settling: 6 in, adjustments: 12}]}, is: pass}
    - {given: {seats: [{is_scheduled: true, jack_settling: 6 in, adjustments: 11}]}, is: fail}
