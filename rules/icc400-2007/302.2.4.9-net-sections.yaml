# A net section is the wood from `bottom` to `top`, less a hole from `low` to `high`, less the kerf.
# Heights are from the underside of the uncut section. A finding's working shows the geometry, line by line.

- value: sound_depth
  section: 302.2.4.3
  title: Depth that is counted
  symbol: h_n
  for: logs
  unit: in
  cases:
    - when: known(kerf) and not proven(has(kerf.width))
      is: max(section_depth - kerf.depth, 0 in)
      assumes: A kerf with no stated width removes the full width of the log down to the depth of the kerf.
      readings: kerfed-beams
    - {is: section_depth}
  examples: [{given: {section_depth: 4 in, kerf.depth: 5 in}, is: 0 in}]

- value: has_slot
  section: 302.2.4.3
  title: There is a kerf of known width
  for: logs
  shown: false
  is: known(kerf.width)

- value: kerf_area
  section: 302.2.4.3
  title: Area of the kerf
  symbol: A_k
  for: logs
  unit: in2
  is: kerf.width * kerf.depth
  readings: kerfed-beams

- value: uncut_outline
  since: 0.4.0
  section: 302.2.4.9
  title: Outline of the section before it is cut
  for: logs
  is: rectangle_outline(section_width) if as_rectangle else circle_outline(diameter)

- value: net_section
  since: 0.4.0
  section: 302.2.4.9
  title: The wood between the first two heights, less a hole between the last two, and less the kerf
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  cases:
    - when: has_slot
      is: kerfed_outline(uncut_outline, bottom, top, low, high, kerf_area, kerf.depth)
    - is: cut_outline(uncut_outline, bottom, top, low, high)

- value: net_area
  section: 302.2.4.9
  title: Net area
  symbol: A_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in2
  is: area_of_section(net_section(bottom, top, low, high))
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 54 in2}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 50 in2}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in2}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in2}

- value: net_inertia
  section: 302.2.4.9
  title: Net moment of inertia
  symbol: I_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in4
  is: inertia_of_section(net_section(bottom, top, low, high))
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 700.5 in4}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in},
       is: 651.85 in4}
    - {given: {kerf: {depth: 3 in, width: 5 in}}, with: {bottom: 0 in, top: 2 in, low: 0 in, high: 0 in}, is: 0 in4}
    - {given: {kerf: {depth: 6 in, width: 1.9 in}}, with: {bottom: 0 in, top: 2 in, low: 0 in, high: 0 in}, is: 0 in4}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in4}

- value: net_modulus
  section: 302.2.4.9
  title: Net section modulus
  symbol: S_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in3
  is: modulus_of_section(net_section(bottom, top, low, high))
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 102.51 in3}
    - {with: {bottom: 2 in, top: 12 in, low: 2 in, high: 2 in}, is: 100 in3}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in3}

- rule: member-kerf-known
  section: 302.2.4.3
  title: Kerf in a beam or post
  summary: A kerfed beam is calculated on its net section, so the file says whether there is a kerf.
  for: [beams, posts]
  ask: log.kerf
  guards: [beams, posts]
  examples: [{given: {log: {}}, is: needs_info}, {given: {log.kerf: none}, is: not_applicable}]
