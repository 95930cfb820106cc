# A list that the file leaves out is unknown, not empty. These rules ask for it, and never pass.

- rule: masonry-supports-listed
  section: "2304.13"
  title: List of members that carry concrete or masonry
  summary: The file lists the wood members that carry concrete or masonry, or says that there are none.
  for: building
  ask: masonry_supports
  guards: masonry_supports
  examples: [{given: {}, is: needs_info}, {given: {masonry_supports: none}, is: not_applicable}]

- rule: diaphragms-listed
  section: "2305.2"
  title: List of stapled diaphragms
  summary: The file lists the stapled diaphragms, or says that there are none.
  for: building
  ask: diaphragms
  guards: diaphragms
  examples: [{given: {}, is: needs_info}, {given: {diaphragms: none}, is: not_applicable}]

- rule: shear-walls-listed
  section: "2305.3"
  title: List of stapled shear walls
  summary: The file lists the stapled shear walls, or says that there are none.
  for: building
  ask: shear_walls
  guards: shear_walls
  examples: [{given: {}, is: needs_info}, {given: {shear_walls: none}, is: not_applicable}]

# "x or not x" is unknown just when x is, so these two ask about every panel that is silent.
- rule: diaphragm-fastening-stated
  section: "2305.2"
  title: Whether each diaphragm is uniformly fastened
  summary: The file says of each stapled diaphragm whether it is fastened alike throughout.
  for: building
  when: stated(diaphragms)
  ask: all(each.uniformly_fastened or not each.uniformly_fastened for each in diaphragms)
  guards: diaphragms
  examples:
    - {given: {diaphragms: [{uniformly_fastened: false}, {}]}, is: needs_info}
    - {given: {diaphragms: [{uniformly_fastened: false}, {uniformly_fastened: true}]}, is: not_applicable}
    - {given: {}, is: not_applicable}

- rule: wall-fastening-stated
  section: "2305.3"
  title: Whether each shear wall is uniformly fastened
  summary: The file says of each stapled shear wall whether it is fastened alike throughout.
  for: building
  when: stated(shear_walls)
  ask: all(each.uniformly_fastened or not each.uniformly_fastened for each in shear_walls)
  guards: shear_walls
  examples:
    - {given: {shear_walls: [{uniformly_fastened: false}, {}]}, is: needs_info}
    - {given: {shear_walls: [{uniformly_fastened: false}, {uniformly_fastened: true}]}, is: not_applicable}
    - {given: {}, is: not_applicable}
