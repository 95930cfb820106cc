- value: has_material
  since: 0.5.0
  section: 302.2.3.1
  title: It is a log, or the file gives its design values
  for: posts
  shown: false
  is: log.is_log or known(log.fc + log.e)

- value: in_method
  section: 302.2.3.2
  title: It can be calculated here
  for: posts
  shown: false
  is: has_material

- value: column_size
  section: 302.2.3.2
  citation: NDS 2018 3.7 (second-hand)
  title: Least side of the equivalent rectangle
  symbol: d_e
  for: logs
  unit: in
  cases:
    - {when: full_round and not known(kerf), is: sqrt(section_area)}
    - {is: "min(sqrt(12 * section_inertia / section_area), section_width)"}
  readings: round-posts
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 10.635 in}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 9.229 in}
    - {given: {shape: rectangular, width: 6 in, height: 8 in}, is: 6 in}
    - {given: {shape: rectangular, width: 8 in, height: 6 in}, is: 6 in}

- value: column_constant
  section: 302.2.3.2
  citation: NDS 2018 3.7.1 (second-hand)
  title: Column constant
  symbol: c
  for: logs
  unit: number
  is: 0.85 if full_round else 0.8
  examples: [{given: {full_round: true}, is: 0.85}, {given: {full_round: false}, is: 0.8}]

- {value: is_braced, since: 0.5.0, section: 302.2.3.2, title: It is a rectangle that is held the narrow way, for: posts,
   shown: false, is: known(braced) and braced and log.as_rectangle}

- value: buckling_side
  since: 0.5.0
  section: 302.2.3.2
  title: Side that it can buckle across
  symbol: d_e
  for: posts
  unit: in
  is: max(log.section_width, sqrt(12 * log.section_inertia / log.section_area)) if is_braced else log.column_size
  typical: {log: {shape: rectangular, width: 2 in, height: 6 in}}
  examples: [{given: {braced: true}, is: 6 in}, {given: {}, is: 2 in}]

- value: buckling_stress
  section: 302.2.3.2
  citation: NDS 2018 3.7.1 (second-hand)
  title: Critical buckling stress, for a least side
  symbol: F_cE
  for: posts
  takes: {side: in}
  unit: psi
  is: 0.822 * log.least_stiffness / (length / side) ** 2
  examples: [{given: {log.least_stiffness: 400000 psi, length: 120 in}, with: {side: 6 in}, is: 822 psi}]

- value: allowable_compression
  section: 302.2.3.2
  citation: NDS 2018 3.7.1 (second-hand)
  title: Allowable compression, with the column stability factor
  symbol: F_c′
  beside: passed_on
  for: posts
  takes: {case: load_cases}
  unit: psi
  is: >-
    log.compression_strength * case.duration
    * stability(buckling_stress(buckling_side) / (log.compression_strength * case.duration), log.column_constant)
  examples:
    - given: {length: 120 in, log: {shape: rectangular, width: 6 in, height: 6 in, least_stiffness: 400000 psi,
                                    compression_strength: 822 psi}}
      with: {case: D + L}
      is: 568.0 psi

- rule: compression
  section: 302.2.3.2
  citation: NDS 2018 3.6.3 (second-hand)
  title: Compression stress
  summary: In every load combination, a post's stress is within its design value, reduced for buckling.
  for: posts
  schedule: Axial
  when: in_method
  require: >-
    all(axial_load(case) / log.section_area <= allowable_compression(case)
        for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Use a larger or stronger log, or brace the post.
  # With a constant of 0.75 and equal stresses, the stability factor is exactly 2/3.
  typical: {length: 120 in, dead_load: 0 lb, snow_load: 0 lb,
            log: {section_area: 10 in2, column_size: 6 in, column_constant: 0.75, least_stiffness: 400000 psi,
                  compression_strength: 822 psi}}
  examples:
    - {given: {live_load: 5480 lb}, is: pass}
    - {given: {live_load: 5481 lb}, is: fail}
    - {given: {live_load: 5480 lb, snow_load: null}, is: needs_info}
    - {given: {live_load: 5481 lb, snow_load: null}, is: fail}
    - {given: {log.product: glulam}, is: not_applicable}

- rule: post-slenderness
  section: 302.2.3.2
  citation: NDS 2018 3.7.1.4 (second-hand)
  title: Slenderness of a post
  summary: The NDS's stability factor serves a post whose length is at most 50 times its least side.
  for: posts
  when: in_method
  require: length / buckling_side <= 50
  ask_otherwise: wider_flats
  fix: Use a larger log, or brace the post.
  typical: {log.column_size: 4 in}
  examples: [{given: {length: 200 in}, is: pass}, {given: {length: 200.1 in}, is: fail}]
