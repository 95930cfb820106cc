- value: creep_factor
  section: "2304.13"
  title: Creep factor
  symbol: K_cr
  for: masonry_supports
  is: 1.5 if seasoned else 2
  readings: creep
  examples: [{given: {seasoned: true}, is: 1.5}, {given: {seasoned: false}, is: 2.0}]

- value: sustained_deflection
  section: "2304.13"
  title: Immediate deflection under the load that stays
  symbol: Δ_LT
  for: masonry_supports
  unit: in
  input: sustained_deflection
  cases:
    - when: stated(uniform_span) and has(uniform_span)
      is: >-
        5 * uniform_span.sustained_load * uniform_span.length ** 4
        / (384 * uniform_span.modulus * uniform_span.moment_of_inertia)
  typical:
    uniform_span: {length: 10 ft, modulus: 1500000 psi, moment_of_inertia: 400 in4,
                   sustained_load: 240 plf, transient_load: 120 plf}
  examples:
    - {given: {}, is: 0.09 in}
    - {given: {given.sustained_deflection: 0.2 in}, is: 0.2 in}
    - {given: {uniform_span: none}, is: unknown}

- value: transient_deflection
  section: "2304.13"
  title: Deflection under the rest of the load
  symbol: Δ_ST
  for: masonry_supports
  unit: in
  input: transient_deflection
  cases:
    - when: stated(uniform_span) and has(uniform_span)
      is: >-
        5 * uniform_span.transient_load * uniform_span.length ** 4
        / (384 * uniform_span.modulus * uniform_span.moment_of_inertia)
  typical:
    uniform_span: {length: 10 ft, modulus: 1500000 psi, moment_of_inertia: 400 in4,
                   sustained_load: 240 plf, transient_load: 120 plf}
  examples:
    - {given: {}, is: 0.045 in}
    - {given: {given.transient_deflection: 0.2 in}, is: 0.2 in}
    - {given: {uniform_span: none}, is: unknown}

- value: deflection
  section: "2304.13"
  title: Total deflection, with creep
  symbol: Δ_T
  for: masonry_supports
  unit: in
  report: true
  is: creep_factor * sustained_deflection + transient_deflection
  examples: [{given: {seasoned: true, sustained_deflection: 0.1 in, transient_deflection: 0.04 in}, is: 0.19 in}]

- exception: thin-surfacing
  section: "2304.13"
  summary: the member is horizontal, and carries only a nonstructural floor or roof surface up to 4 in (102 mm) thick
  when: horizontal and carries == "surfacing" and surfacing_thickness <= either(4 in, 102 mm)

- rule: long-term-deflection
  section: "2304.13"
  title: Long-term deflection under concrete or masonry
  summary: A member that carries concrete or masonry deflects, with creep, no more than that material allows.
  for: masonry_supports
  require: deflection <= max_deflection
  unless: thin-surfacing
  fix: Use a stiffer or seasoned member, or a shorter span, so that it deflects at most {limit}.
  readings: masonry-limit
  typical: {deflection: 0.301 in, max_deflection: 0.3 in, horizontal: true, carries: surfacing}
  examples:
    - {given: {deflection: 0.3 in}, is: pass}
    - {given: {}, is: fail}
    - {given: {surfacing_thickness: 4 in}, is: exempt}
    - {given: {surfacing_thickness: 102 mm}, is: exempt}
    - {given: {surfacing_thickness: 102.1 mm}, is: fail}
    - {given: {surfacing_thickness: 4 in, horizontal: false}, is: fail}
    - {given: {surfacing_thickness: 4 in, carries: other}, is: fail}
    - {given: {surfacing_thickness: 4 in, deflection: null}, is: exempt}
    - {given: {deflection: null}, is: needs_info}
