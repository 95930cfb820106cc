- value: equation_serves
  section: "2305.2"
  title: Equation 23-1 serves this diaphragm
  for: diaphragms
  is: blocked and slip_available
  typical: {blocked: true, tabulated_staple: true, staple_load: 160 lb}
  examples:
    - {given: {}, is: true}
    - {given: {blocked: false}, is: false}
    - {given: {staple_load: 160.1 lb}, is: false}
    - {given: {tabulated_staple: false}, is: false}
    - {given: {tabulated_staple: false, tested_slip.slip: 0.03 in}, is: true}

# The equation has its units built into its constants, so it takes plain numbers.
- value: shear_plf
  section: "2305.2"
  title: Unit shear in plf
  symbol: v_plf
  for: diaphragms
  is: unit_shear / 1 plf
  examples: [{given: {unit_shear: 10 lb/in}, is: 120}]

- value: length_ft
  section: "2305.2"
  title: Length in feet
  symbol: L_ft
  for: diaphragms
  is: length / 1 ft
  examples: [{given: {length: 480 in}, is: 40}]

- value: width_ft
  section: "2305.2"
  title: Width in feet
  symbol: W_ft
  for: diaphragms
  is: width / 1 ft
  examples: [{given: {width: 240 in}, is: 20}]

- value: modulus_psi
  section: "2305.2"
  title: Modulus in psi
  symbol: E_psi
  for: diaphragms
  is: chord_modulus / 1 psi
  examples: [{given: {chord_modulus: 1600 ksi}, is: 1600000}]

- value: area_in2
  section: "2305.2"
  title: Area in square inches
  symbol: A_in2
  for: diaphragms
  is: chord_area / 1 in2
  examples: [{given: {chord_area: 1 ft2}, is: 144}]

- value: bending_term
  section: "2305.2"
  title: Bending of the chords
  symbol: Δ_bending
  for: diaphragms
  unit: in
  is: 5 * shear_plf * length_ft ** 3 / (8 * modulus_psi * area_in2 * width_ft) * 1 in
  examples:
    - given: {unit_shear: 200 plf, length: 40 ft, width: 20 ft, chord_modulus: 1600000 psi, chord_area: 10 in2}
      is: 0.025 in

- value: shear_term
  section: "2305.2"
  title: Shear of the panels
  symbol: Δ_shear
  for: diaphragms
  unit: in
  is: unit_shear * length / (4 * panel_rigidity)
  examples: [{given: {unit_shear: 200 plf, length: 40 ft, panel_rigidity: 25000 lb/in}, is: 0.08 in}]

- value: slip_constant
  section: "2305.2"
  title: Constant of the slip term
  symbol: k
  for: diaphragms
  cases:
    - {when: uniform, is: 0.188}
    - {is: modified_constant.value}
  typical: {modified_constant.value: 0.25}
  examples: [{given: {uniform: true}, is: 0.188}, {given: {uniform: false}, is: 0.25}]

- value: slip_term
  section: "2305.2"
  title: Slip of the staples
  symbol: Δ_slip
  for: diaphragms
  unit: in
  is: slip_constant * length_ft * staple_slip
  examples: [{given: {uniform: true, length: 40 ft, staple_slip: 0.025 in}, is: 0.188 in}]

- value: splice_term
  section: "2305.2"
  title: Slip of the chord splices
  symbol: Δ_splices
  for: diaphragms
  unit: in
  cases:
    - {when: stated(splices), is: sum(splice.distance * splice.slip for splice in splices) / (2 * width)}
    # Unknown, but never negative, so the other terms may still prove a failure.
    - {is: sum(splice.slip for splice in splices)}
  typical: {width: 20 ft}
  examples:
    - {given: {splices: [{distance: 10 ft, slip: 0.04 in}, {distance: 20 ft, slip: 0.03 in}]}, is: 0.025 in}
    - {given: {splices: none}, is: 0 in}
    - {given: {}, is: unknown}

- value: deflection
  section: "2305.2"
  title: Deflection at mid-span, Equation 23-1
  symbol: Δ_dia
  for: diaphragms
  unit: in
  report: true
  when: equation_is_used
  is: bending_term + shear_term + slip_term + splice_term
  typical: {bending_term: 0.1 in, shear_term: 0.2 in, slip_term: 0.4 in, splice_term: 0.8 in}
  examples: [{given: {equation_serves: true}, is: 1.5 in}, {given: {equation_serves: false}, is: none}]

- exception: diaphragm-analysis
  section: "2305.2"
  summary: an analysis to AWC SDPWS finds a deflection within the limit
  when: has(analysis.document) and analysis.deflection <= max_deflection
  review: Check the analysis in {analysis.document}, which finds {analysis.deflection}.

- rule: blocked-panels
  section: "2305.2"
  title: Blocking, for Equation 23-1
  summary: Equation 23-1 serves only a blocked diaphragm.
  for: diaphragms
  require: blocked
  unless: diaphragm-analysis
  fix: Block every panel edge, or work out the deflection to AWC SDPWS.
  typical: {blocked: false, max_deflection: 1 in}
  examples:
    - {given: {blocked: true}, is: pass}
    - {given: {}, is: fail}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}
    - {given: {analysis: {document: S-4, deflection: 1.001 in}}, is: fail}
    - {given: {analysis: {deflection: 1 in}}, is: fail}

- rule: staple
  section: "2305.2"
  title: Staple, for Equation 23-1
  summary: The slip table covers one staple, 14-gauge and 2 in long. Any other needs a slip from tests.
  for: diaphragms
  require: tabulated_staple or has_tested_slip
  review:
    when: not tabulated_staple
    document: tested_slip.document
    because: The table does not cover this staple. Check its slip of {tested_slip.slip} in {tested_slip.document}.
  unless: diaphragm-analysis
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
  section: "2305.2"
  title: Load on a staple, for Equation 23-1
  summary: The load on one staple lies within the slip table.
  for: diaphragms
  when: tabulated_staple or not (stated(staple) or has_tested_slip)
  require: staple_load <= 160 lb
  unless: diaphragm-analysis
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
  section: "2305.2"
  title: Deflection of a stapled diaphragm
  summary: The deflection by Equation 23-1 is within the limit that the design sets.
  for: diaphragms
  when: equation_is_used
  require: equation_serves and deflection <= max_deflection
  unless: diaphragm-analysis
  fix: Stiffen the diaphragm until it deflects at most {limit}. The working shows which term is greatest.
  readings: deflection-inputs
  typical: {equation_serves: true, deflection: 1.001 in, max_deflection: 1 in}
  examples:
    - {given: {deflection: 1 in}, is: pass}
    - {given: {}, is: fail}
    - {given: {equation_serves: null}, is: fail}
    - {given: {equation_serves: null, deflection: 1 in}, is: needs_info}
    - {given: {equation_serves: false}, is: not_applicable}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}

- rule: modified-constant
  section: "2305.2"
  title: Slip constant, where the fastening is not uniform
  summary: A diaphragm that is not fastened alike throughout takes its slip constant from an approved method.
  for: diaphragms
  when: not uniform
  require: has(modified_constant.document)
  review:
    because: Check that the method in {modified_constant.document}, which gives {modified_constant.value}, is approved.
  unless: diaphragm-analysis
  fix: Have a constant approved for this fastening, or fasten the diaphragm alike throughout.
  typical: {uniform: false, max_deflection: 1 in}
  examples:
    - {given: {modified_constant.document: S-5}, is: review}
    - {given: {modified_constant.document: none}, is: fail}
    - {given: {}, is: needs_info}
    - {given: {uniform: true}, is: not_applicable}
    - {given: {analysis: {document: S-4, deflection: 1 in}}, is: review}
