- value: fire_tested
  section: "303.3"
  title: The rating is shown by test
  for: [beams, posts]
  shown: false
  is: stated(fire.method) and fire.method == "tested"

- value: charred_width
  section: "303.3"
  title: Width or diameter that remains
  symbol: b_f
  for: [beams, posts]
  unit: in
  is: max(log.section_width - 2 * char_depth, 0 in)
  examples:
    - {given: {log.section_width: 8 in, char_depth: 1.8 in}, is: 4.4 in}
    - {given: {log.section_width: 3 in, char_depth: 1.8 in}, is: 0 in}

- value: charred_depth
  section: "303.3"
  title: Depth that remains
  symbol: h_f
  for: beams
  unit: in
  cases:
    - {when: proven(fire.top_protected), is: "max(log.sound_depth - char_depth, 0 in)"}
    - {is: "max(log.sound_depth - 2 * char_depth, 0 in)"}
  typical: {log.sound_depth: 8 in, char_depth: 1.8 in}
  examples:
    - {given: {fire.top_protected: true}, is: 6.2 in}
    - {given: {fire.top_protected: true, char_depth: 9 in}, is: 0 in}
    - {given: {}, is: 4.4 in}
    - {given: {char_depth: 5 in}, is: 0 in}

- value: charred_depth
  section: "303.3"
  title: Depth that remains
  symbol: h_f
  for: posts
  unit: in
  is: max(log.sound_depth - 2 * char_depth, 0 in)
  typical: {log.sound_depth: 8 in}
  examples: [{given: {char_depth: 1.8 in}, is: 4.4 in}, {given: {char_depth: 5 in}, is: 0 in}]

- value: charred_area
  section: "303.3"
  title: Area that remains
  symbol: A_f
  for: [beams, posts]
  unit: in2
  is: charred_width * charred_depth if log.as_rectangle else round_area(charred_width, 0 in, charred_depth)
  typical: {charred_width: 6 in, charred_depth: 12 in, log.as_rectangle: false}
  examples:
    - {given: {log.as_rectangle: true}, is: 72 in2}
    - {given: {charred_width: 12 in}, is: 113.1 in2}
    - {given: {charred_width: 24 in}, is: 226.19 in2}

- value: charred_centroid
  section: "303.3"
  title: Height of the centroid of what remains
  symbol: y_f
  for: [beams, posts]
  unit: in
  is: charred_depth / 2 if log.as_rectangle else round_moment(charred_width, 0 in, charred_depth) / charred_area
  typical: {charred_width: 6 in, charred_depth: 12 in, log.as_rectangle: false}
  examples:
    - {given: {log.as_rectangle: true}, is: 6 in}
    - {given: {charred_width: 12 in}, is: 6 in}
    - {given: {charred_width: 24 in}, is: 6.907 in}

- value: charred_inertia
  section: "303.3"
  title: Moment of inertia that remains
  symbol: I_f
  for: [beams, posts]
  unit: in4
  is: >-
    charred_width * charred_depth ** 3 / 12 if log.as_rectangle
    else round_inertia(charred_width, 0 in, charred_depth) - charred_area * charred_centroid ** 2
  typical: {charred_width: 6 in, charred_depth: 12 in, log.as_rectangle: false}
  examples:
    - {given: {log.as_rectangle: true}, is: 864 in4}
    - {given: {charred_width: 12 in}, is: 1017.88 in4}
    - {given: {charred_width: 24 in}, is: 2275.9 in4}

- value: fire_moment
  section: "303.3"
  citation: NDS 2018 Table 16.2.2 (second-hand)
  title: Moment that the charred beam can carry
  symbol: M_f
  for: beams
  unit: lb-in
  report: true
  when: rated and in_method
  cases:
    - {when: not (charred_area > 0 in2), is: 0 lb-in}
    - {when: not log.as_rectangle, is: 2.85 * bending_strength * charred_inertia / charred_centroid}
    - is: >-
        2.85 * bending_strength * beam_stability(charred_width, charred_depth, 2.85 * bending_strength / 2.03)
        * charred_inertia / charred_centroid
  readings: fire-strength
  typical: {rated: true, in_method: true, bending_strength: 1000 psi, span: 200 in, charred_depth: 10 in}
  examples:
    - {given: {charred_width: 10 in, log.as_rectangle: false}, is: 279798 lb-in}
    - {given: {charred_width: 3 in, log: {as_rectangle: true, least_stiffness: 478380 psi}}, is: 116458 lb-in}
    - {given: {charred_width: 0 in, log.as_rectangle: true}, is: 0 lb-in}
    - {given: {charred_width: 0 in, log.as_rectangle: false}, is: 0 lb-in}
    - {given: {charred_area: 1/2 in2, charred_inertia: 1 in4, charred_centroid: 1 in, log.as_rectangle: false}, is: 2850 lb-in}

- value: charred_side
  section: "303.3"
  title: Least side of the equivalent rectangle that remains
  symbol: d_f
  for: posts
  unit: in
  is: sqrt(charred_area) if log.full_round else min(sqrt(12 * charred_inertia / charred_area), charred_width)
  typical: {charred_area: 36 in2, charred_inertia: 48 in4, charred_width: 9 in}
  examples: [{given: {log.full_round: true}, is: 6 in}, {given: {log.full_round: false}, is: 4 in}]

- value: fire_load
  section: "303.3"
  citation: NDS 2018 Table 16.2.2 (second-hand)
  title: Load that the charred post can carry
  symbol: P_f
  for: posts
  unit: lb
  report: true
  when: rated and in_method
  cases:
    - {when: not (charred_area > 0 in2), is: 0 lb}
    - is: >-
        2.58 * log.compression_strength * charred_area
        * stability(2.03 * buckling_stress(charred_side) / (2.58 * log.compression_strength), log.column_constant)
  readings: fire-strength
  typical: {rated: true, length: 120 in, charred_side: 6 in,
            log: {compression_strength: 646.77 psi, least_stiffness: 400000 psi, column_constant: 0.8}}
  examples: [{given: {charred_area: 36 in2}, is: 41509 lb}, {given: {charred_area: 0 in2}, is: 0 lb}]

- value: long_rating_shown
  section: "303.3"
  title: The rating is within the method, or a document shows it
  for: [beams, posts]
  shown: false
  cases:
    - {when: required_rating <= 2 hr or known(fire.document), is: "true"}
    - {ask: fire.document, because: "The method ends at 2 hr, so nobody has calculated this rating."}

- rule: beam-in-fire
  section: "303.3"
  citation: NDS 2018 chapter 16 (second-hand)
  title: Bending moment in a fire
  summary: What remains of an exposed beam after the required time carries its load.
  for: beams
  schedule: Fire
  when: rated and not fire_tested and in_method
  require: >-
    all(moment(case) <= fire_moment
        for case in load_cases if checked_for(case) == "strength")
  review:
    when: required_rating > 2 hr or known(log.kerf) or has(cuts)
    document: long_rating_shown
    because: The method ends at 2 hr, and leaves out the fire's reach into a kerf, notch or hole. Check the rating.
  ask_otherwise: wider_flats
  fix: Use a larger log, or protect the beam.
  typical: {fire.required_rating: 2 hr, cuts: none, log: {}, span: 100 in, fire_moment: 12500 lb-in,
            dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf}
  examples:
    - {given: {}, is: pass}
    - {given: {fire_moment: 12499 lb-in}, is: fail}
    - {given: {fire.required_rating: 121 min}, is: needs_info}
    - {given: {fire: {required_rating: 121 min, document: Sheet S-9}}, is: review}
    - {given: {cuts: [{}]}, is: review}
    - {given: {fire.method: tested}, is: not_applicable}

- value: fire_hogging
  since: 0.5.0
  section: "303.3"
  citation: NDS 2018 Table 16.2.2 (second-hand)
  title: Moment that the charred beam can carry with its top in tension
  symbol: M_f⁻
  for: beams
  unit: lb-in
  cases:
    - {when: not (charred_area > 0 in2), is: 0 lb-in}
    - {when: not log.as_rectangle, is: 2.85 * negative_strength * charred_inertia / charred_centroid}
    - is: >-
        2.85 * negative_strength * bottom_stability(charred_width, charred_depth, 2.85 * negative_strength / 2.03)
        * charred_inertia / charred_centroid
  readings: fire-strength
  typical: {negative_strength: 1000 psi, bays: [{unbraced: 200 in, is_overhang: false}], charred_depth: 10 in}
  examples:
    - {given: {charred_width: 10 in, log.as_rectangle: false}, is: 279798 lb-in}
    - {given: {charred_width: 3 in, log: {as_rectangle: true, least_stiffness: 478380 psi}}, is: 116458 lb-in}
    - {given: {charred_width: 0 in, log.as_rectangle: true}, is: 0 lb-in}
    - {given: {charred_width: 0 in, log.as_rectangle: false}, is: 0 lb-in}
    - {given: {charred_area: 1/2 in2, charred_inertia: 1 in4, charred_centroid: 1 in, log.as_rectangle: false}, is: 2850 lb-in}

- rule: negative-bending-in-fire
  section: "303.3"
  citation: NDS 2018 chapter 16 (second-hand)
  title: Bending moment over a support in a fire
  summary: What remains of an exposed beam after the required time carries the moment that puts its top in tension.
  for: beams
  schedule: Fire
  when: rated and not fire_tested and in_method and may_hog
  require: all(hogging(case) <= fire_hogging for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Use a larger log, or protect the beam.
  typical: {fire.required_rating: 1 hr, log: {}, spans: [{}], dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
            bays: [{length: 100 in, start: 0 in, end: 100 in, is_overhang: false}, {length: 100 in, start: 100 in, end: 200 in, is_overhang: false}]}
  examples:
    - {given: {fire_hogging: 12500 lb-in}, is: pass}
    - {given: {fire_hogging: 12499 lb-in}, is: fail}

- rule: post-in-fire
  section: "303.3"
  citation: NDS 2018 chapter 16 (second-hand)
  title: Load on a post in a fire
  summary: What remains of an exposed post after the required time carries its load.
  for: posts
  schedule: Fire
  when: rated and not fire_tested and in_method
  require: >-
    all(axial_load(case) <= fire_load
        for case in load_cases if checked_for(case) == "strength")
  review:
    when: required_rating > 2 hr or known(log.kerf)
    document: long_rating_shown
    because: The method ends at 2 hr, and leaves out the fire's reach into a kerf. Check the rating.
  ask_otherwise: wider_flats
  fix: Use a larger log, or protect the post.
  typical: {fire.required_rating: 2 hr, log: {}, dead_load: 400 lb, live_load: 600 lb, snow_load: 0 lb,
            fire_load: 1000 lb}
  examples:
    - {given: {}, is: pass}
    - {given: {fire_load: 999 lb}, is: fail}
    - {given: {fire.required_rating: 121 min}, is: needs_info}
    - {given: {fire: {required_rating: 121 min, document: Sheet S-9}}, is: review}

- value: fire_interaction
  since: 0.5.0
  section: "303.3"
  citation: NDS 2018 3.9.2 and Table 16.2.2 (second-hand)
  title: Bending and compression together, in the charred post
  symbol: k_int,f
  for: posts
  takes: {case: load_cases}
  unit: number
  is: >-
    (axial_load(case) / fire_load) ** 2
    + axial_load(case) * eccentricity / (2.85 * bending_strength * charred_modulus * (1 - axial_load(case) / fire_buckling))
  readings: [beam-columns, fire-strength]

- value: charred_modulus
  since: 0.5.0
  section: "303.3"
  title: Least section modulus that remains
  symbol: S_f
  for: posts
  unit: in3
  is: min(charred_inertia / charred_centroid, charred_area * charred_side / 6)
  examples: [{given: {charred_inertia: 36 in4, charred_centroid: 3 in, charred_area: 12 in2, charred_side: 2 in}, is: 4 in3}]

- value: fire_buckling
  since: 0.5.0
  section: "303.3"
  citation: NDS 2018 Table 16.2.2 (second-hand)
  title: Load that buckles the charred post
  symbol: P_fE
  for: posts
  unit: lb
  is: 2.03 * buckling_stress(charred_side) * charred_area
  examples: [{given: {log.least_stiffness: 400000 psi, length: 120 in, charred_side: 6 in, charred_area: 10 in2}, is: 16687 lb}]

- rule: eccentric-post-in-fire
  section: "303.3"
  citation: NDS 2018 chapter 16 (second-hand)
  title: Bending and compression together, in a fire
  summary: What remains of an exposed post with an eccentric load meets the limit on bending and compression together.
  for: posts
  schedule: Fire
  # A post that cannot carry its load centrally fails the rule above.
  when: >-
    rated and not fire_tested and in_method and is_eccentric
    and all(axial_load(case) <= fire_load for case in load_cases if checked_for(case) == "strength")
  require: all(fire_interaction(case) <= 1 for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Centre the load, use a larger log, or protect the post.
  # Compression uses a quarter, and doubles the bending.
  typical: {fire.required_rating: 1 hr, log: {}, dead_load: 400 lb, live_load: 600 lb, snow_load: 0 lb, fire_load: 2000 lb,
            fire_buckling: 2000 lb, bending_strength: 1000 psi, charred_modulus: 8 in3}
  examples:
    - {given: {eccentricity: 8.55 in}, is: pass}
    - {given: {eccentricity: 8.56 in}, is: fail}
    - {given: {eccentricity: 1 in, fire_load: 1000 lb}, is: fail}
    - {given: {eccentricity: 1 in, fire_load: 999 lb}, is: not_applicable}

- rule: member-rating
  section: "303.3"
  title: Rating of a beam or post that is not calculated here
  summary: A member that was tested, or lies outside the calculation, has its rating shown by the IBC in a document.
  for: [beams, posts]
  when: rated and (fire_tested or not in_method)
  review:
    document: fire.document
    because: Check that {fire.document} shows a rating of {required_rating} by the IBC.
  typical: {fire: {required_rating: 1 hr, document: Sheet S-9}, log: {}}
  examples:
    - {given: {fire.method: tested}, is: review}
    - {given: {supports: cantilever}, is: review}
    - {given: {}, is: not_applicable}

- exception: covered-connection
  section: "303.7"
  summary: an approved covering or coating protects the connectors
  when: has(fire.connection_covering)
  review: Check that {fire.connection_covering} approves it for {required_rating}.

- rule: connection-cover
  section: "303.7"
  title: Wood over the connectors of a rated member
  summary: Where an hour or more is required, 1 1/2 in of wood or an approved covering shields a member's connectors.
  for: [beams, posts]
  when: rated and required_rating >= 1 hr
  require: fire.connection_cover >= either(1 1/2 in, 38 mm)
  unless: covered-connection
  review:
    when: required_rating > 1 hr
    because: That figure is for one hour. Check that the cover serves for {required_rating}.
  fix: Cover the connectors with at least {limit} of wood.
  readings: one-hour-cover
  typical: {fire: {required_rating: 1 hr, connection_cover: 38 mm}}
  examples:
    - {given: {}, is: pass}
    - {given: {fire.connection_cover: 37.9 mm}, is: fail}
    - {given: {fire.connection_cover: 0 in, fire.connection_covering: Approval 31}, is: review}
    - {given: {fire.required_rating: 60.1 min}, is: review}
    - {given: {fire.required_rating: 59.9 min}, is: not_applicable}
