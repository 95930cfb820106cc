# A post whose load is off its centre, in a direction that is not known, and so bends it.

- value: is_eccentric
  since: 0.5.0
  section: 302.2.3.2
  title: Its load is off its centre
  for: posts
  shown: false
  is: known(eccentricity) and eccentricity > 0 in
  examples: [{given: {eccentricity: 1/2 in}, is: true}, {given: {eccentricity: 0 in}, is: false}]

- value: bending_modulus
  since: 0.5.0
  section: 302.2.3.2
  title: Section modulus, the way that it can bend
  symbol: S_e
  for: posts
  unit: in3
  is: log.section_area * buckling_side / 6 if is_braced else min(log.section_modulus, log.section_area * buckling_side / 6)
  typical: {log: {shape: rectangular, width: 2 in, height: 6 in}}
  examples: [{given: {}, is: 4 in3}, {given: {braced: true}, is: 12 in3}, {given: {log: {shape: round, diameter: 10 in}}, is: 98.17 in3}]

- value: compression
  since: 0.5.0
  section: 302.2.3.2
  title: Compression stress
  symbol: f_c
  for: posts
  takes: {case: load_cases}
  unit: psi
  is: axial_load(case) / log.section_area

- value: bending
  since: 0.5.0
  section: 302.2.3.2
  title: Bending stress
  symbol: f_b
  for: posts
  takes: {case: load_cases}
  unit: psi
  is: axial_load(case) * eccentricity / bending_modulus

- value: bending_strength
  since: 0.5.0
  section: 302.2.3.2
  title: Bending value, before load duration
  symbol: F_b0
  for: posts
  unit: psi
  is: log.fb * log.size_factor * log.condition_factor

- {value: allowable_bending, since: 0.5.0, section: 302.2.3.2, title: Allowable bending stress, symbol: F_b′, for: posts,
   takes: {case: load_cases}, unit: psi, is: bending_strength * case.duration}

- value: interaction
  since: 0.5.0
  section: 302.2.3.2
  citation: NDS 2018 3.9.2 (second-hand)
  title: Bending and compression together
  symbol: k_int
  for: posts
  takes: {case: load_cases}
  unit: number
  cases:
    - when: otherwise(compression(case) >= buckling_stress(buckling_side), false)
      is: (compression(case) / allowable_compression(case)) ** 2
    - is: >-
        (compression(case) / allowable_compression(case)) ** 2
        + bending(case) / (allowable_bending(case) * (1 - compression(case) / buckling_stress(buckling_side)))
  readings: beam-columns
  # The American Wood Council's two worked beam-columns, with their adjusted values given as the base ones.
  typical: {braced: true, dead_load: 0 lb, snow_load: 0 lb, log: {shape: rectangular, width: 1.5 in, size_factor: 1}}
  examples:
    - given: {length: 9 ft, live_load: 1400 lb, eccentricity: 8.679 in,
              log.height: 5.5 in, log.compression_strength: 2480 psi, log.fb: 2160 psi, log.least_stiffness: 580000 psi}
      with: {case: D + L}
      is: 0.8869
    - given: {length: 19 ft, live_load: 483 lb, eccentricity: 25.875 in,
              log.height: 7.25 in, log.compression_strength: 2160 psi, log.fb: 1850 psi, log.least_stiffness: 510000 psi}
      with: {case: D + L}
      is: 0.5862
    # At the buckling stress of 822 psi, against 548 psi allowed.
    - given: {length: 120 in, live_load: 8220 lb, eccentricity: 1 in, buckling_side: 6 in, log.section_area: 10 in2,
              log.column_constant: 0.75, log.least_stiffness: 400000 psi, log.compression_strength: 822 psi}
      with: {case: D + L}
      is: 2.25

- rule: eccentric-post
  section: 302.2.3.2
  citation: NDS 2018 3.9.2 (second-hand)
  title: Bending and compression together
  summary: A post with an eccentric load meets the NDS's limit on bending and compression together.
  for: posts
  schedule: Axial
  when: in_method and is_eccentric
  require: all(interaction(case) <= 1 for case in load_cases if checked_for(case) == "strength")
  ask_otherwise: wider_flats
  fix: Centre the load, or use a larger or stronger log.
  # The compression is 274 psi: half of the 548 psi allowed, and a third of the buckling stress. That leaves 3/4 for bending.
  typical: {length: 120 in, dead_load: 0 lb, live_load: 2740 lb, snow_load: 0 lb, bending_modulus: 10 in3, bending_strength: 548 psi,
            log: {section_area: 10 in2, column_size: 6 in, column_constant: 0.75, least_stiffness: 400000 psi,
                  compression_strength: 822 psi}}
  examples:
    - {given: {eccentricity: 1 in}, is: pass}
    - {given: {eccentricity: 1.001 in}, is: fail}
    - {given: {eccentricity: 1/64 in, live_load: 8220 lb}, is: fail}
    - {given: {eccentricity: 1/64 in, live_load: 9000 lb}, is: fail}
    - {given: {}, is: not_applicable}

- {default: eccentricity, for: posts, section: 302.2.3.2, when: in_method, assumes: The load on a post acts at its centre.}
- {default: braced, for: posts, section: 302.2.3.2, when: in_method and log.as_rectangle,
   assumes: Nothing braces a post between its ends.}
