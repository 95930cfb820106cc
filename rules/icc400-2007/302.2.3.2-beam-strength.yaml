- value: unbraced
  section: 302.2.3.2
  title: Length between sideways supports
  symbol: l_u
  for: beams
  unit: in
  cases:
    - {when: stated(unbraced_length), is: unbraced_length}
    - when: has_bays or is_sloped
      is: max(each.length_along for each in bays if not each.is_overhang)
      assumes: Nothing braces the top of a beam between its supports.
    - {is: span, assumes: Nothing braces the top of a beam between its supports.}

- value: effective_length
  section: 302.2.3.2
  citation: NDS 2018 Table 3.3.3 (second-hand)
  title: Effective length for sideways buckling
  symbol: l_e
  for: beams
  takes: {h: in}
  unit: in
  cases:
    - {when: unbraced < 7 * h, is: 2.06 * unbraced}
    - {when: unbraced <= 14.3 * h, is: 1.63 * unbraced + 3 * h}
    - {is: 1.84 * unbraced}
  readings: stability
  examples:
    - {given: {span: 69 in}, with: {h: 10 in}, is: 142.14 in}
    - {given: {span: 73 in}, with: {h: 10 in}, is: 148.99 in}
    - {given: {span: 150 in}, with: {h: 10 in}, is: 276 in}
    - {given: {span: 143 in}, with: {h: 10 in}, is: 263.09 in}
    - {given: {span: 300 in, unbraced_length: 200 in}, with: {h: 10 in}, is: 368 in}

- value: beam_stability
  section: 302.2.3.2
  citation: NDS 2018 3.3.3, Eq. 3.3-6 (second-hand)
  title: Beam stability factor, for a width, depth and strength
  symbol: C_L
  for: beams
  takes: {b: in, h: in, strength: psi}
  unit: number
  cases:
    - {when: h <= b or unbraced <= 0 in, is: 1}
    - is: stability(1.20 * log.least_stiffness * b ** 2 / (effective_length(h) * h * strength), 0.95)
  typical: {span: 200 in, log.least_stiffness: 368000 psi}
  examples:
    - {with: {b: 10 in, h: 10 in, strength: 1000 psi}, is: 1}
    - {with: {b: 3 in, h: 10 in, strength: 1080 psi}, is: 0.8173}
    - {given: {unbraced_length: 0 in}, with: {b: 3 in, h: 10 in, strength: 1080 psi}, is: 1}

- value: bending_strength
  section: 302.2.3.2
  title: Bending value, before load duration and stability
  symbol: F_b0
  for: beams
  unit: psi
  cases:
    - {when: log.is_glulam, is: log.fb * volume_factor * log.condition_factor}
    - {is: log.fb * log.size_factor * log.condition_factor}

- value: volume_factor
  since: 0.5.0
  section: 302.2.3.1
  citation: NDS 2018 5.3.6 (second-hand)
  title: Volume factor of glulam
  symbol: C_V
  for: beams
  unit: number
  is: min((21 ft / unbroken_length * (12 in / log.section_depth) * (5.125 in / log.section_width)) ** (1 / 10), 1)
  readings: lumber-and-glulam
  typical: {log: {shape: rectangular, width: 6.75 in, height: 24 in}}
  examples: [{given: {span: 32 ft}, is: 0.8702}, {given: {span: 4 ft}, is: 1}]

- {value: unbroken_length, since: 0.5.0, section: 302.2.3.1, title: Longest span or overhang, symbol: L, for: beams, unit: in,
   is: max(each.length_along for each in bays) if has_bays or is_sloped else span}

- value: allowable_bending
  section: 302.2.3.2
  citation: NDS 2018 Table 2.3.2 and 3.3.3 (second-hand)
  title: Allowable bending stress
  symbol: F_b′
  for: beams
  takes: {case: load_cases}
  unit: psi
  cases:
    - {when: not log.as_rectangle, is: bending_strength * case.duration}
    - is: >-
        bending_strength * case.duration
        * beam_stability(log.section_width, log.section_depth, bending_strength * case.duration)
  examples:
    - {given: {log: {shape: round, fb: 1000 psi, size_factor: 0.9, condition_factor: 0.8}}, with: {case: D + S}, is: 828 psi}
    - given: {span: 200 in, log: {shape: rectangular, width: 3 in, height: 10 in, fb: 1200 psi, least_stiffness: 368000 psi}}
      with: {case: D}
      is: 882.6 psi

- value: allowable_shear
  section: 302.2.3.2
  citation: NDS 2018 Table 2.3.2 (second-hand)
  title: Allowable shear stress
  symbol: F_v′
  for: beams
  takes: {case: load_cases}
  unit: psi
  is: log.fv * log.condition_factor * case.duration
  examples: [{given: {log: {fv: 100 psi, condition_factor: 0.8}}, with: {case: D + Lr}, is: 100 psi}]

- value: bending
  section: 302.2.3.2
  citation: NDS 2018 3.3.2 (second-hand)
  title: Bending stress
  symbol: f_b
  for: beams
  takes: {case: load_cases}
  unit: psi
  is: moment(case) / log.section_modulus

- value: shear
  section: 302.2.3.2
  citation: NDS 2018 3.4.2 (second-hand)
  title: Peak shear stress
  symbol: f_v
  for: beams
  takes: {case: load_cases}
  unit: psi
  cases:
    - {when: log.full_round and not known(log.kerf), is: 4 * design_shear(case) / (3 * log.section_area)}
    - {is: 3 * design_shear(case) / (2 * log.section_area)}

- value: bearing
  section: 302.2.3.2
  citation: NDS 2018 3.10.2 (second-hand)
  title: Bearing stress at the most highly stressed support
  symbol: f_c⊥
  for: beams
  takes: {case: load_cases}
  unit: psi
  beside: passed_on
  cases:
    - {when: not is_textbook or (known(bears_on) and any(each.is_cut_short for each in seats)), is: max(each.bearing(case) for each in seats)}
    - is: max(left_reaction(case) / (bearing_length * left_seat), right_reaction(case) / (bearing_length * right_seat))

- value: worst_bending
  since: 0.5.0
  section: 302.2.3.2
  title: Bending stress at the worst place
  symbol: f_b,max
  for: beams
  takes: {case: load_cases}
  unit: psi
  is: max(bending(case), negative_bending(case)) if may_hog else bending(case)

- value: governing_bending
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest bending stress over its load duration factor
  for: beams
  unit: psi
  shown: false
  is: max(worst_bending(case) / case.duration for case in load_cases if checked_for(case) == "strength")

- value: bending_stress
  section: 302.2.3.2
  title: Bending stress in the combination that governs
  for: beams
  unit: psi
  report: true
  when: in_method
  is: max(worst_bending(case) for case in load_cases if checked_for(case) == "strength" and worst_bending(case) / case.duration >= governing_bending)
  typical: {span: 100 in, dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {given: {log.section_modulus: 10 in3}, is: 1250 psi}
    - {given: {log.section_modulus: 10 in3, snow_line: 9 lb/in, live_line: 0 plf, roof_live_line: 9.5 lb/in}, is: 1375 psi}

- value: shear_stress
  section: 302.2.3.2
  title: Greatest shear stress
  for: beams
  unit: psi
  report: true
  when: in_method
  is: max(shear(case) for case in load_cases if checked_for(case) == "strength")
  typical: {span: 100 in, dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf}
  examples: [{given: {log: {shape: rectangular, width: 4 in, height: 10 in}}, is: 15 psi}]

- rule: bending
  section: 302.2.3.2
  citation: NDS 2018 3.3 (second-hand)
  title: Bending stress
  summary: In every load combination, a beam's bending stress is within its adjusted design value.
  for: beams
  schedule: Bending
  when: in_method
  require: >-
    all(bending(case) <= allowable_bending(case)
        for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Use a larger or stronger log, a shorter span or a closer spacing.
  typical:
    span: 100 in
    dead_line: 2 lb/in
    live_line: 8 lb/in
    snow_line: 0 plf
    roof_live_line: 0 plf
    bearing_length: 2 in
    log: {shape: round, diameter: 10 in, section_modulus: 10 in3, section_area: 4 in2, fb: 1250 psi, fc_perp: 250 psi}
  examples:
    - {given: {}, is: pass}
    - {given: {log.fb: 1249 psi}, is: fail}
    - {given: {dead_line: 9.1 lb/in, live_line: 0 plf}, is: fail}
    - {given: {dead_line: 9.1 lb/in, live_line: null}, is: fail}
    - {given: {snow_line: 9.5 lb/in, live_line: 0 plf}, is: pass}
    - {given: {snow_line: 9.6 lb/in, live_line: 0 plf}, is: fail}
    - {given: {roof_live_line: 10.5 lb/in, live_line: 0 plf}, is: pass}
    - {given: {roof_live_line: 10.6 lb/in, live_line: 0 plf}, is: fail}
    - {given: {supports: cantilever}, is: not_applicable}

- rule: beam-slenderness
  section: 302.2.3.2
  citation: NDS 2018 3.3.3.7 (second-hand)
  title: Slenderness of a beam
  summary: The NDS's stability factor serves a beam whose slenderness ratio is at most 50.
  for: beams
  when: in_method and log.as_rectangle and log.section_depth > log.section_width
  require: sqrt(effective_length(log.section_depth) * log.section_depth) / log.section_width <= 50
  ask_otherwise: wider_flats
  fix: Use a wider beam, or brace its top edge.
  typical: {log: {shape: rectangular, height: 11.5 in}, span: 625 in}
  examples:
    - {given: {log.width: 2.3 in}, is: pass}
    - {given: {log.width: 2.29 in}, is: fail}
    - {given: {log.width: 11.5 in}, is: not_applicable}

- rule: shear
  section: 302.2.3.2
  citation: NDS 2018 3.4 (second-hand)
  title: Shear stress
  summary: In every load combination, a beam's peak shear stress is within its adjusted design value.
  for: beams
  schedule: Shear
  when: in_method
  require: >-
    all(shear(case) <= allowable_shear(case)
        for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Use a larger or stronger log, or lessen the load.
  typical:
    span: 100 in
    dead_line: 2 lb/in
    live_line: 8 lb/in
    snow_line: 0 plf
    roof_live_line: 0 plf
    bearing_length: 2 in
    log: {shape: round, diameter: 10 in, section_modulus: 10 in3, section_area: 4 in2, fb: 1250 psi, fc_perp: 250 psi}
  examples:
    - {given: {log.fv: 100 psi, log.section_area: 5 1/3 in2}, is: pass}
    - {given: {log.fv: 99.9 psi, log.section_area: 5 1/3 in2}, is: fail}
    - {given: {log.fv: 150 psi, log.kerf: {}}, is: pass}
    - {given: {log.fv: 149.9 psi, log.kerf: {}}, is: fail}

- rule: bearing
  section: 302.2.3.2
  citation: NDS 2018 3.10.2 (second-hand)
  title: Bearing stress
  summary: A beam's seats carry its reactions within the design value perpendicular to grain.
  for: beams
  schedule: Bearing
  when: in_method
  require: >-
    all(bearing(case) <= log.fc_perp * log.condition_factor
        for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Make the seat longer or wider.
  typical:
    span: 100 in
    dead_line: 2 lb/in
    live_line: 8 lb/in
    snow_line: 0 plf
    roof_live_line: 0 plf
    bearing_length: 2 in
    log: {shape: round, diameter: 10 in, section_modulus: 10 in3, section_area: 4 in2, fb: 1250 psi, fc_perp: 250 psi}
  examples:
    - {given: {bearing_width: 1 in}, is: pass}
    - {given: {bearing_width: 0.999 in}, is: fail}
    - {given: {bearing_width: 8 in, log.member_width: 0.999 in}, is: fail}
