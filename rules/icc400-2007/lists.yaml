# A list that the file leaves out is unknown, not empty. These rules ask for it, and never pass.

- value: has_walls
  section: "304.1"
  title: The file lists log walls
  for: building
  shown: false
  is: known(walls)

- value: has_beams
  section: 302.2.4
  title: The file lists beams
  for: building
  shown: false
  is: known(beams)

- rule: walls-listed
  section: "304.1"
  title: List of log walls
  summary: The file lists the log walls, or says that there are none.
  for: building
  ask: walls
  guards: [walls, logs, openings, abutments, stairs, services, penetrations, fasteners]
  examples: [{given: {}, is: needs_info}, {given: {walls: none}, is: not_applicable}]

- rule: log-type-named
  section: "302.2"
  title: Log type
  summary: Each wall, beam and post names its log type.
  for: [walls, beams, posts]
  ask: log
  guards: logs
  examples: [{given: {}, is: needs_info}, {given: {log: {}}, is: not_applicable}]

- rule: beams-listed
  section: 302.2.4
  title: List of beams
  summary: The file lists the beams, or says that there are none.
  for: building
  ask: beams
  guards: [beams, cuts]
  examples: [{given: {}, is: needs_info}, {given: {beams: none}, is: not_applicable}]

- rule: cuts-listed
  section: 302.2.4
  title: List of notches, holes and joints
  summary: A file with beams or log walls lists the cuts in them, or says that there are none.
  for: building
  when: has_walls or has_beams
  ask: cuts
  guards: cuts
  examples:
    - {given: {beams: [{}]}, is: needs_info}
    - {given: {walls: [{}]}, is: needs_info}
    - {given: {walls: none, beams: none}, is: not_applicable}

- rule: dowels-listed
  section: 302.3.6
  title: List of wood dowels
  summary: The file lists the wood dowels, or says that there are none.
  for: building
  ask: dowels
  guards: dowels
  examples: [{given: {}, is: needs_info}, {given: {dowels: none}, is: not_applicable}]

- rule: posts-listed
  section: 304.3.3
  title: List of posts
  summary: The file lists the posts, or says that there are none.
  for: building
  ask: posts
  guards: posts
  examples: [{given: {}, is: needs_info}, {given: {posts: none}, is: not_applicable}]

- rule: openings-listed
  section: 304.3.1
  title: List of openings
  summary: A file with log walls lists their openings, or says that there are none.
  for: building
  when: has_walls
  ask: openings
  guards: openings
  examples: [{given: {walls: [{}]}, is: needs_info}, {given: {walls: none}, is: not_applicable}]

- rule: abutments-listed
  section: 304.3.2
  title: List of frame walls, cabinets and chimneys
  summary: A file with log walls lists what stands against them, or says that nothing does.
  for: building
  when: has_walls
  ask: abutments
  guards: abutments
  examples: [{given: {walls: [{}]}, is: needs_info}, {given: {walls: none}, is: not_applicable}]

- rule: stairs-listed
  section: 304.3.4
  title: List of stairs
  summary: A file with log walls lists the stairs, or says that there are none.
  for: building
  when: has_walls
  ask: stairs
  guards: stairs
  examples: [{given: {walls: [{}]}, is: needs_info}, {given: {walls: none}, is: not_applicable}]

- rule: fasteners-listed
  section: 304.3.6
  title: List of fasteners
  summary: A file with log walls lists their fasteners, or says that there are none.
  for: building
  when: has_walls
  ask: fasteners
  guards: fasteners
  examples: [{given: {walls: [{}]}, is: needs_info}, {given: {walls: none}, is: not_applicable}]

- rule: services-listed
  section: 304.3.7.1
  title: List of vertical plumbing, ducts and wiring
  summary: A file with log walls lists the services that run vertically, or says that there are none.
  for: building
  when: has_walls
  ask: services
  guards: services
  examples: [{given: {walls: [{}]}, is: needs_info}, {given: {walls: none}, is: not_applicable}]

- rule: penetrations-listed
  section: 304.3.7.2
  title: List of penetrations
  summary: A file with log walls lists what passes through them, or says that nothing does.
  for: building
  when: has_walls
  ask: penetrations
  guards: penetrations
  examples: [{given: {walls: [{}]}, is: needs_info}, {given: {walls: none}, is: not_applicable}]
