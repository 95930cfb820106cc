# What the method describes: a whole round pole on two supports, under uniform load, in the sizes of its tables.
# Every rule here guards the beams, so that a partial check cannot pass a beam that lies outside the method.

- rule: beams-listed
  section: scope
  title: List of beams
  summary: The file lists the beams, or says that there are none.
  for: building
  ask: beams
  guards: [beams, cuts]
  examples: [{given: {}, is: needs_info}, {given: {beams: none}, is: not_applicable}]

- rule: cuts-listed
  section: scope
  title: List of notches and holes
  summary: A file with beams lists the cuts in them, or says that there are none.
  for: building
  when: stated(beams) and has(beams)
  ask: cuts
  guards: [beams, cuts]
  examples:
    - {given: {beams: [{}]}, is: needs_info}
    - {given: {beams: [{}], cuts: none}, is: not_applicable}
    - {given: {beams: none}, is: not_applicable}

- rule: cut-member-named
  section: scope
  title: Member that is cut
  summary: Each cut names the member that it is in.
  for: cuts
  ask: beam
  guards: beams
  examples: [{given: {}, is: needs_info}, {given: {beam: {}}, is: not_applicable}]

- rule: kerf-stated
  section: scope
  title: Kerf in a pole
  summary: A round log type that is used for beams gives its kerf, or says that it has none.
  for: logs
  when: has(beams) and shape == "round"
  ask: kerf
  guards: beams
  typical: {beams: [{}], shape: round}
  examples:
    - {given: {}, is: needs_info}
    - {given: {kerf: none}, is: not_applicable}
    - {given: {beams: none}, is: not_applicable}
    - {given: {shape: rectangular}, is: not_applicable}

- value: supports
  section: scope
  title: How the beam is supported
  for: beams
  cases:
    - {when: stated(spans), is: '"continuous"'}
    - {when: "known(overhangs) and not is_zero(otherwise(overhangs.left, 0 in) + otherwise(overhangs.right, 0 in))", is: '"cantilever"'}
    - {when: stated(given.supports), is: given.supports}
    - {is: '"simple"', assumes: A beam is a simple span.}
  examples:
    - {given: {spans: [{}, {}]}, is: continuous}
    - {given: {overhangs.left: 2 ft}, is: cantilever}
    - {given: {overhangs.left: 0 ft}, is: simple}
    - {given: {overhangs.right: 0 ft}, is: simple}

- rule: round-pole
  section: scope
  title: Round pole
  summary: The method is for poles that are fully round.
  for: beams
  require: log.shape == "round"
  review_otherwise: The method is for fully round poles, so this beam is not calculated. Have an engineer size it.
  guards: beams
  examples:
    - {given: {log.shape: round}, is: pass}
    - {given: {log.shape: sawn-round}, is: review}
    - {given: {}, is: needs_info}

- rule: simple-span
  section: scope
  title: Simple span
  summary: The method is for a beam with one support at each end. Any other needs an engineer.
  for: beams
  require: supports == "simple"
  review_otherwise: The method is for simple spans, so this beam is not calculated. Have an engineer size it.
  guards: beams
  examples:
    - {given: {}, is: pass}
    - {given: {given.supports: cantilever}, is: review}
    - {given: {given.supports: continuous}, is: review}

- value: has_point_loads
  section: scope
  title: The beam has point loads
  for: beams
  shown: false
  is: stated(point_loads) and has(point_loads)

- rule: point-loads
  section: scope
  title: Point loads
  summary: The method is for uniform load only.
  for: beams
  when: stated(point_loads) and has(point_loads)
  review:
    because: The method is for uniform load, so its figures leave out the point loads. Have an engineer size this beam.
  guards: beams
  examples:
    - {given: {point_loads: [{dead: 500 lb}]}, is: review}
    - {given: {point_loads: none}, is: not_applicable}
    - {given: {}, is: not_applicable}

- value: other_loading
  since: 0.5.0
  section: scope
  title: What the method's figures leave out
  for: beams
  shown: false
  cases:
    - {when: known(slope) and not is_zero(slope), is: '"its slope"'}
    - {when: known(thrust) and thrust, is: '"its thrust"'}
    - {when: known(partial_loads), is: '"its partial loads"'}
    - {when: known(carried), is: '"the members that bear on it"'}
    - {when: known(openings), is: '"the wall that it carries"'}

- rule: level-and-alone
  section: scope
  title: Slope and other loads
  summary: The method is for a level beam under its own uniform load.
  for: beams
  when: has(other_loading)
  review:
    because: The method's figures leave out {other_loading}. Have an engineer size this beam.
  guards: beams
  examples:
    - {given: {slope: 45 deg}, is: review}
    - {given: {partial_loads: [{}]}, is: review}
    - {given: {carried: [{}]}, is: review}
    - {given: {openings: [{}]}, is: review}
    - {given: {slope: 0 deg}, is: not_applicable}

- value: has_cuts
  section: scope
  title: The beam is notched or bored
  for: beams
  shown: false
  is: stated(cuts) and has(cuts)

- rule: notches-and-holes
  section: scope
  title: Notches and holes
  summary: The method takes the whole cross-section, with no notch or hole.
  for: beams
  when: stated(cuts) and has(cuts)
  review:
    because: The method takes the whole cross-section, and this beam is cut. Have an engineer check it at each cut.
  guards: beams
  readings: whole-section
  examples:
    - {given: {cuts: [{kind: notch}]}, is: review}
    - {given: {cuts: none}, is: not_applicable}
    - {given: {}, is: not_applicable}

- value: cut_lengthwise
  section: scope
  title: The log is kerfed, coped or flattened
  for: logs
  is: >-
    (stated(kerf) and has(kerf)) or (stated(cope) and has(cope)) or (stated(bearing) and bearing == "coped")
    or (stated(height) and height < diameter) or (stated(stack_height) and stack_height < diameter)
  typical: {diameter: 12 in}
  examples:
    - {given: {}, is: false}
    - {given: {kerf: none, cope: none, bearing: noncontact, height: 12 in, stack_height: 12 in}, is: false}
    - {given: {kerf.depth: 3 in}, is: true}
    - {given: {cope.depth: 1 in}, is: true}
    - {given: {bearing: coped}, is: true}
    - {given: {height: 11.99 in}, is: true}
    - {given: {stack_height: 11.99 in}, is: true}

- rule: lengthwise-cut
  section: scope
  title: Kerf, cope or flat
  summary: The method takes the whole cross-section, with nothing cut from the length of the pole.
  for: beams
  when: log.shape == "round" and log.cut_lengthwise
  review:
    because: >-
      The method takes the whole cross-section, and this pole is kerfed, coped or less deep than its diameter.
      Have an engineer check the wood that remains.
  guards: beams
  readings: whole-section
  typical: {log.shape: round}
  examples:
    - {given: {log.kerf.depth: 3 in}, is: review}
    - {given: {log.kerf: none}, is: not_applicable}

- value: other_material
  section: scope
  title: The file gives the log properties of its own
  for: logs
  is: >-
    (stated(design_values) and has(design_values)) or (stated(treatment) and has(treatment))
    or (stated(temperature_factor) and temperature_factor < 1) or (stated(product) and product != "log")
  examples:
    - {given: {}, is: false}
    - {given: {design_values: none, treatment: none, temperature_factor: 1, product: log}, is: false}
    - {given: {design_values.fb: 900 psi}, is: true}
    - {given: {treatment: {}}, is: true}
    - {given: {temperature_factor: 0.999}, is: true}
    - {given: {product: glulam}, is: true}

- rule: other-material
  section: scope
  title: Material unlike that of the tables
  summary: The method has one set of properties for each species, and does not adjust them.
  for: beams
  when: log.other_material
  review:
    because: >-
      The log type has its own design values, a treatment or a temperature factor, or is not graded as a log.
      The method uses none of these. Check that the wood is at least as strong and stiff as it assumes.
  guards: beams
  examples:
    - {given: {log.design_values.fb: 900 psi}, is: review}
    - {given: {log.design_values: none}, is: not_applicable}

- value: tabulated_size
  section: scope
  title: The diameter and span are within the load tables
  for: beams
  is: log.diameter >= 6 in and log.diameter <= 24 in and span >= 6 ft and span <= 33 ft
  examples:
    - {given: {log.diameter: 6 in, span: 6 ft}, is: true}
    - {given: {log.diameter: 24 in, span: 33 ft}, is: true}
    - {given: {log.diameter: 5.99 in, span: 20 ft}, is: false}
    - {given: {log.diameter: 24.01 in, span: 20 ft}, is: false}
    - {given: {log.diameter: 12 in, span: 5.99 ft}, is: false}
    - {given: {log.diameter: 12 in, span: 33.01 ft}, is: false}

- rule: tabulated-size
  section: scope
  title: Size beyond the tables
  summary: The load tables run from 6 in to 24 in of diameter, and from 6 ft to 33 ft of span.
  for: beams
  when: log.shape == "round" and not tabulated_size
  review:
    because: >-
      The load tables cover diameters of 6 in to 24 in and spans of 6 ft to 33 ft, and this pole lies beyond them.
      Have an engineer confirm that the method serves.
  guards: beams
  readings: table-range
  typical: {log: {shape: round, diameter: 12 in}}
  examples:
    - {given: {span: 34 ft}, is: review}
    - {given: {span: 33 ft}, is: not_applicable}
    - {given: {span: 34 ft, log.shape: rectangular}, is: not_applicable}

- value: whole_section
  section: scope
  title: No cut in the pole is stated
  for: beams
  shown: false
  is: not (has_cuts or log.cut_lengthwise)

# The four checks still run on a beam for which this is false. They can fail it, but not pass it.
- value: within_method
  section: scope
  title: The method describes this beam
  for: beams
  is: whole_section and tabulated_size and not has_point_loads and not log.other_material
  typical: {span: 20 ft, log.diameter: 12 in}
  examples:
    - {given: {}, is: true}
    - {given: {cuts: [{kind: notch}]}, is: false}
    - {given: {log.kerf.depth: 3 in}, is: false}
    - {given: {span: 34 ft}, is: false}
    - {given: {point_loads: [{dead: 500 lb}]}, is: false}
    - {given: {log.temperature_factor: 0.8}, is: false}

- rule: engineered-beam
  section: scope
  title: Design of a beam outside the method
  summary: A beam that the method does not describe is designed by an engineer.
  for: beams
  when: >-
    otherwise(log.shape != "round" or not whole_section, false) or supports != "simple" or has_point_loads
    or otherwise(log.other_material, false) or has(other_loading)
  review:
    document: engineers_design
    because: Check "{engineering.document}", by "{engineering.by}".
  guards: beams
  typical: {log: {shape: round, diameter: 12 in}}
  examples:
    - {given: {given.supports: cantilever}, is: needs_info}
    - {given: {log.shape: sawn-round}, is: needs_info}
    - {given: {point_loads: [{dead: 500 lb}]}, is: needs_info}
    - {given: {cuts: [{kind: notch}], engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {}, is: not_applicable}

- rule: rated-beam
  section: scope
  title: Beam with a fire rating
  summary: The guide has no method for fire resistance, so a stated rating goes to a person.
  for: beams
  when: known(fire) and fire.required_rating > 0 hr
  review:
    because: This pack does not check the rating of {fire.required_rating}. Check it, or add icc400-2007, which does.
  examples:
    - {given: {fire.required_rating: 1 min}, is: review}
    - {given: {fire.required_rating: 0 hr}, is: not_applicable}
