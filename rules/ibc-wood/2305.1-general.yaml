- value: has_shear_panels
  section: "2305.1"
  title: There are wood-frame shear walls or diaphragms
  for: building
  shown: false
  is: >-
    (stated(diaphragms) and has(diaphragms)) or (stated(shear_walls) and has(shear_walls))
    or has(wood_frame.shear_panels)

- rule: lateral-design
  section: "2305.1"
  title: Design of shear walls and diaphragms
  summary: Wood-frame shear walls and diaphragms follow AWC SDPWS and IBC 2305 to 2307.
  for: building
  when: has_shear_panels
  require: wood_frame.shear_panels.designed_to_sdpws
  fix: Design the shear walls and diaphragms to AWC SDPWS and IBC 2305 to 2307.
  examples:
    - {given: {wood_frame.shear_panels.designed_to_sdpws: true}, is: pass}
    - {given: {wood_frame.shear_panels.designed_to_sdpws: false}, is: fail}
    - {given: {wood_frame.shear_panels: none}, is: not_applicable}
    - {given: {wood_frame.shear_panels: none, diaphragms: [{}]}, is: needs_info}
    - {given: {wood_frame.shear_panels: none, shear_walls: [{}]}, is: needs_info}

- rule: panel-openings
  section: 2305.1.1
  title: Openings in shear panels
  summary: An opening that materially weakens a shear panel is drawn in detail, and its edges carry the shear around it.
  for: building
  when: has(wood_frame.shear_panels.openings)
  require: wood_frame.shear_panels.openings.detailed and wood_frame.shear_panels.openings.reinforced
  fix: Detail each such opening on the plans, with blocking and straps that carry the shear around it.
  examples:
    - {given: {wood_frame.shear_panels.openings: {detailed: true, reinforced: true}}, is: pass}
    - {given: {wood_frame.shear_panels.openings: {detailed: false, reinforced: true}}, is: fail}
    - {given: {wood_frame.shear_panels.openings: {detailed: true, reinforced: false}}, is: fail}
    - {given: {wood_frame.shear_panels.openings: none}, is: not_applicable}
    - {given: {}, is: needs_info}
