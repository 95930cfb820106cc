# Bending with the top in tension: over an inner support, and on an overhang. The bottom edge is then the one that can buckle.

- value: hogging
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest moment with the top in tension
  symbol: M⁻
  for: beams
  takes: {case: load_cases}
  unit: lb-in
  is: beam_hogging(member, loading(case), left_tip, right_tip)

- value: may_hog
  since: 0.5.0
  section: 302.2.3.2
  title: Its top may be in tension
  for: beams
  shown: false
  is: has_overhang or may_be_lifted or sum(1 for each in bays) >= 2 if not is_textbook else false
  typical: {spans: [{}]}
  examples: [{given: {bays: [{}]}, is: false}, {given: {bays: [{}, {}]}, is: true}]

- value: unbraced
  since: 0.5.0
  section: 302.2.3.2
  title: Length between sideways supports of the bottom edge
  symbol: l_u⁻
  for: Bay
  unit: in
  cases:
    - {when: stated(beam.unbraced_bottom), is: "min(beam.unbraced_bottom, length_along)"}
    - {is: length_along, assumes: Nothing braces the bottom of a beam between its supports.}

- value: effective_length
  since: 0.5.0
  section: 302.2.3.2
  citation: NDS 2018 Table 3.3.3 (second-hand)
  title: Effective length for sideways buckling of the bottom edge
  symbol: l_eb
  for: Bay
  takes: {h: in}
  unit: in
  cases:
    - {when: is_overhang and unbraced < 7 * h, is: 1.87 * unbraced}
    - {when: is_overhang, is: 1.44 * unbraced + 3 * h}
    - {when: unbraced < 7 * h, is: 2.06 * unbraced}
    - {when: unbraced <= 14.3 * h, is: 1.63 * unbraced + 3 * h}
    - {is: 1.84 * unbraced}
  readings: stability
  typical: {is_overhang: false}
  examples:
    - {given: {unbraced: 69 in, is_overhang: true}, with: {h: 10 in}, is: 129.03 in}
    - {given: {unbraced: 73 in, is_overhang: true}, with: {h: 10 in}, is: 135.12 in}
    - {given: {unbraced: 69 in}, with: {h: 10 in}, is: 142.14 in}
    - {given: {unbraced: 73 in}, with: {h: 10 in}, is: 148.99 in}
    - {given: {unbraced: 143 in}, with: {h: 10 in}, is: 263.09 in}
    - {given: {unbraced: 150 in}, with: {h: 10 in}, is: 276 in}

- {value: bottom_length, since: 0.5.0, section: 302.2.3.2, title: Greatest effective length of the bottom edge, symbol: l_e⁻,
   for: beams, takes: {h: in}, unit: in, is: max(each.effective_length(h) for each in bays)}

- value: bottom_stability
  since: 0.5.0
  section: 302.2.3.2
  citation: NDS 2018 3.3.3, Eq. 3.3-6 (second-hand)
  title: Beam stability factor of the bottom edge, for a width, depth and strength
  symbol: C_L⁻
  for: beams
  takes: {b: in, h: in, strength: psi}
  unit: number
  cases:
    - {when: h <= b or is_zero(bottom_length(h)), is: 1}
    - is: stability(1.20 * log.least_stiffness * b ** 2 / (bottom_length(h) * h * strength), 0.95)
  typical: {bays: [{unbraced: 200 in, is_overhang: false}], log.least_stiffness: 368000 psi}
  examples:
    - {with: {b: 10 in, h: 10 in, strength: 1000 psi}, is: 1}
    - {with: {b: 3 in, h: 10 in, strength: 1080 psi}, is: 0.8173}

- value: negative_strength
  since: 0.5.0
  section: 302.2.3.2
  title: Bending value with the top in tension, before load duration and stability
  symbol: F_b0⁻
  for: beams
  unit: psi
  cases:
    - {when: known(log.design_values.fb_negative), is: bending_strength * log.design_values.fb_negative / log.fb}
    - {when: log.is_glulam, ask: log.design_values.fb_negative, because: Glulam is often weaker with its top in tension.}
    - {is: bending_strength}
  typical: {bending_strength: 2000 psi, log.fb: 2400 psi}
  examples:
    - {given: {log.design_values.fb_negative: 1200 psi}, is: 1000 psi}
    - {given: {log.product: glulam}, is: unknown}
    - {given: {}, is: 2000 psi}

- value: allowable_negative
  since: 0.5.0
  section: 302.2.3.2
  citation: NDS 2018 Table 2.3.2 and 3.3.3 (second-hand)
  title: Allowable bending stress with the top in tension
  symbol: F_b′⁻
  for: beams
  takes: {case: load_cases}
  unit: psi
  cases:
    - {when: not log.as_rectangle, is: negative_strength * case.duration}
    - is: negative_strength * case.duration * bottom_stability(log.section_width, log.section_depth, negative_strength * case.duration)

- value: negative_bending
  since: 0.5.0
  section: 302.2.3.2
  citation: NDS 2018 3.3.2 (second-hand)
  title: Bending stress with the top in tension
  symbol: f_b⁻
  for: beams
  takes: {case: load_cases}
  unit: psi
  is: hogging(case) / log.section_modulus

- rule: negative-bending
  section: 302.2.3.2
  citation: NDS 2018 3.3 (second-hand)
  title: Bending stress over a support
  summary: In every combination and pattern of load, the stress with the top in tension is within its adjusted design value.
  for: beams
  schedule: Bending
  when: in_method and may_hog
  require: all(negative_bending(case) <= allowable_negative(case) for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Use a larger or stronger log, or shorter spans and overhangs.
  # Two equal spans, both loaded: w L² / 8 over the middle support.
  typical: {spans: [{}], dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
            bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false}, {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}],
            log: {shape: round, diameter: 10 in, section_modulus: 10 in3}}
  examples:
    - {given: {log.fb: 1250 psi}, is: pass}
    - {given: {log.fb: 1249 psi}, is: fail}
    - {given: {spans: null}, is: not_applicable}

- rule: bottom-slenderness
  section: 302.2.3.2
  citation: NDS 2018 3.3.3.7 (second-hand)
  title: Slenderness of a beam over a support
  summary: The NDS's stability factor serves a bottom edge whose slenderness ratio is at most 50.
  for: beams
  when: in_method and may_hog and log.as_rectangle and log.section_depth > log.section_width
  require: sqrt(bottom_length(log.section_depth) * log.section_depth) / log.section_width <= 50
  ask_otherwise: wider_flats
  fix: Use a wider beam, or brace its bottom edge.
  typical: {may_hog: true, log: {shape: rectangular, height: 11.5 in}, bays: [{unbraced: 625 in, is_overhang: false}]}
  examples:
    - {given: {log.width: 2.3 in}, is: pass}
    - {given: {log.width: 2.29 in}, is: fail}
    - {given: {log.width: 11.5 in}, is: not_applicable}
