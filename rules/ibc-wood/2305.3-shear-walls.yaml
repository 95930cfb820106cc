- value: equation_serves
  section: "2305.3"
  title: Equation 23-2 serves this shear wall
  for: shear_walls
  is: blocked and uniform and slip_available
  typical: {blocked: true, uniform: true, slip_available: true}
  examples:
    - {given: {}, is: true}
    - {given: {blocked: false}, is: false}
    - {given: {uniform: false}, is: false}
    - {given: {slip_available: false}, is: false}

# The equation has its units built into its constants, so it takes plain numbers.
- value: shear_plf
  section: "2305.3"
  title: Unit shear in plf
  symbol: v_plf
  for: shear_walls
  is: unit_shear / 1 plf
  examples: [{given: {unit_shear: 10 lb/in}, is: 120}]

- value: height_ft
  section: "2305.3"
  title: Height in feet
  symbol: h_ft
  for: shear_walls
  is: height / 1 ft
  examples: [{given: {height: 120 in}, is: 10}]

- value: length_ft
  section: "2305.3"
  title: Length in feet
  symbol: b_ft
  for: shear_walls
  is: length / 1 ft
  examples: [{given: {length: 60 in}, is: 5}]

- value: modulus_psi
  section: "2305.3"
  title: Modulus in psi
  symbol: E_psi
  for: shear_walls
  is: post_modulus / 1 psi
  examples: [{given: {post_modulus: 1600 ksi}, is: 1600000}]

- value: area_in2
  section: "2305.3"
  title: Area in square inches
  symbol: A_in2
  for: shear_walls
  is: post_area / 1 in2
  examples: [{given: {post_area: 1 ft2}, is: 144}]

- value: bending_term
  section: "2305.3"
  title: Bending of the end posts
  symbol: Δ_posts
  for: shear_walls
  unit: in
  is: 8 * shear_plf * height_ft ** 3 / (modulus_psi * area_in2 * length_ft) * 1 in
  readings: wall-si-form
  examples:
    - given: {unit_shear: 200 plf, height: 10 ft, length: 5 ft, post_modulus: 1600000 psi, post_area: 10 in2}
      is: 0.02 in

- value: shear_term
  section: "2305.3"
  title: Shear of the panels
  symbol: Δ_shear
  for: shear_walls
  unit: in
  is: unit_shear * height / panel_rigidity
  readings: wall-shear-term
  examples: [{given: {unit_shear: 200 plf, height: 10 ft, panel_rigidity: 25000 lb/in}, is: 0.08 in}]

- value: slip_term
  section: "2305.3"
  title: Slip of the staples
  symbol: Δ_slip
  for: shear_walls
  unit: in
  is: 0.75 * height_ft * staple_slip
  examples: [{given: {height: 10 ft, staple_slip: 0.02 in}, is: 0.15 in}]

- value: anchorage_term
  section: "2305.3"
  title: Stretch of the anchorage
  symbol: Δ_anchorage
  for: shear_walls
  unit: in
  is: anchorage_elongation * height / length
  examples: [{given: {anchorage_elongation: 1/8 in, height: 10 ft, length: 5 ft}, is: 0.25 in}]

- value: deflection
  section: "2305.3"
  title: Deflection at the top, Equation 23-2
  symbol: Δ_sw
  for: shear_walls
  unit: in
  report: true
  when: equation_is_used
  is: bending_term + shear_term + slip_term + anchorage_term
  readings: wall-symbols
  typical: {bending_term: 0.1 in, shear_term: 0.2 in, slip_term: 0.4 in, anchorage_term: 0.8 in}
  examples: [{given: {equation_serves: true}, is: 1.5 in}, {given: {equation_serves: false}, is: none}]

- exception: wall-analysis
  section: "2305.3"
  summary: an analysis to AWC SDPWS finds a deflection within the limit
  when: has(analysis.document) and analysis.deflection <= max_deflection
  review: Check the analysis in {analysis.document}, which finds {analysis.deflection}.

- rule: blocked-panels
  section: "2305.3"
  title: Blocking, for Equation 23-2
  summary: Equation 23-2 serves only a blocked shear wall.
  for: shear_walls
  require: blocked
  unless: wall-analysis
  fix: Block every panel edge, or work out the deflection to AWC SDPWS.
  typical: {blocked: false, max_deflection: 1 in}
  examples:
    - {given: {blocked: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}
    - {given: {analysis: {document: S-4, deflection: 1.001 in}}, is: fail}
    - {given: {analysis: {deflection: 1 in}}, is: fail}

- rule: staple
  section: "2305.3"
  title: Staple, for Equation 23-2
  summary: The slip table covers one staple, 14-gauge and 2 in long. Any other needs a slip from tests.
  for: shear_walls
  require: tabulated_staple or has_tested_slip
  review:
    when: not tabulated_staple
    document: tested_slip.document
    because: The table does not cover this staple. Check its slip of {tested_slip.slip} in {tested_slip.document}.
  unless: wall-analysis
  fix: Use the tabulated staple, written as 14-gauge x 2 in, or give tested_slip for this one.
  readings: other-staples
  typical: {staple: 16-gauge x 2 in, max_deflection: 1 in}
  examples:
    - {given: {staple: 14-gauge x 2 in}, is: pass}
    - {given: {}, is: fail}
    - {given: {tested_slip: {slip: 0.03 in, document: Report 12}}, is: review}
    - {given: {tested_slip: {slip: 0.03 in}}, is: needs_info}
    - {given: {staple: null}, is: needs_info}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}

- rule: staple-load
  section: "2305.3"
  title: Load on a staple, for Equation 23-2
  summary: The load on one staple lies within the slip table.
  for: shear_walls
  when: tabulated_staple or not (stated(staple) or has_tested_slip)
  require: staple_load <= 160 lb
  unless: wall-analysis
  fix: Space the staples more closely, so that each carries at most {limit}.
  readings: slip-between-rows
  typical: {tabulated_staple: true, staple_load: 160.1 lb, max_deflection: 1 in}
  examples:
    - {given: {staple_load: 160 lb}, is: pass}
    - {given: {}, is: fail}
    - {given: {tested_slip.slip: 0.03 in}, is: fail}
    - {given: {tabulated_staple: null}, is: fail}
    - {given: {tabulated_staple: null, tested_slip.slip: 0.03 in}, is: needs_info}
    - {given: {tabulated_staple: null, staple: 16-gauge x 2 in}, is: not_applicable}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}

- rule: deflection
  section: "2305.3"
  title: Deflection of a stapled shear wall
  summary: The deflection by Equation 23-2 is within the limit that the design sets.
  for: shear_walls
  when: equation_is_used
  require: equation_serves and deflection <= max_deflection
  unless: wall-analysis
  fix: Stiffen the wall or its anchorage until it deflects at most {limit}. The working shows which term is greatest.
  readings: deflection-inputs
  typical: {equation_serves: true, deflection: 1.001 in, max_deflection: 1 in}
  examples:
    - {given: {deflection: 1 in}, is: pass}
    - {given: {}, is: fail}
    - {given: {equation_serves: null}, is: fail}
    - {given: {equation_serves: null, deflection: 1 in}, is: needs_info}
    - {given: {equation_serves: false}, is: not_applicable}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}

- rule: uniform-fastening
  section: "2305.3"
  title: Uniform fastening, for Equation 23-2
  summary: Equation 23-2 serves only a wall that is fastened alike throughout. It has no constant to modify.
  for: shear_walls
  when: stated(uniformly_fastened)
  require: uniformly_fastened
  unless: wall-analysis
  fix: Fasten the wall alike throughout, or work out the deflection to AWC SDPWS.
  typical: {uniformly_fastened: false, max_deflection: 1 in}
  examples:
    - {given: {uniformly_fastened: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {uniformly_fastened: null}, is: not_applicable}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}
