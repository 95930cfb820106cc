# A net section is the wood from `bottom` to `top`, less a hole from `low` to `high`, less the kerf.
# Heights, and the moments of a slice, are from the underside of the uncut section.

- value: sound_depth
  section: 302.2.4.3
  title: Depth that is counted
  symbol: h_n
  for: logs
  unit: in
  cases:
    - when: known(kerf) and not proven(has(kerf.width))
      is: max(section_depth - kerf.depth, 0 in)
      assumes: A kerf of unstated width removes all the wood to its depth.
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

- value: slice_area
  section: 302.2.4.9
  title: Area between two heights
  symbol: area
  for: logs
  takes: {low: in, high: in}
  unit: in2
  shown: false
  is: section_width * (high - low) if as_rectangle else round_area(diameter, low, high)

- value: slice_moment
  section: 302.2.4.9
  title: First moment of the area between two heights
  symbol: moment
  for: logs
  takes: {low: in, high: in}
  unit: in3
  shown: false
  is: section_width * (high ** 2 - low ** 2) / 2 if as_rectangle else round_moment(diameter, low, high)

- value: slice_inertia
  section: 302.2.4.9
  title: Second moment of the area between two heights
  symbol: inertia
  for: logs
  takes: {low: in, high: in}
  unit: in4
  shown: false
  is: section_width * (high ** 3 - low ** 3) / 3 if as_rectangle else round_inertia(diameter, low, high)

- value: net_area
  section: 302.2.4.9
  title: Net area, of the wood between the first two heights less a hole between the last two
  symbol: A_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in2
  cases:
    - {when: has_slot, is: "max(slice_area(bottom, top) - slice_area(low, high) - kerf_area, 0 in2)"}
    - {is: "max(slice_area(bottom, top) - slice_area(low, high), 0 in2)"}
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 54 in2}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 50 in2}
    - {with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in2}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 3 in, low: 0 in, high: 4 in}, is: 0 in2}

- value: net_centroid
  section: 302.2.4.9
  title: Height of the net section's centroid
  symbol: y_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in
  cases:
    - when: has_slot
      is: >-
        (slice_moment(bottom, top) - slice_moment(low, high) - kerf_area * (top - kerf.depth / 2))
        / net_area(bottom, top, low, high)
    - {is: "(slice_moment(bottom, top) - slice_moment(low, high)) / net_area(bottom, top, low, high)"}
  typical: {shape: rectangular, width: 6 in, height: 12 in}
  examples:
    - {with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 6.833 in}
    - {given: {kerf: {depth: 4 in, width: 1 in}}, with: {bottom: 0 in, top: 12 in, low: 2 in, high: 5 in}, is: 6.58 in}

- value: net_inertia
  section: 302.2.4.9
  title: Net moment of inertia
  symbol: I_n
  for: logs
  takes: {bottom: in, top: in, low: in, high: in}
  unit: in4
  cases:
    - {when: "not (net_area(bottom, top, low, high) > 0 in2)", is: 0 in4}
    - when: has_slot
      is: >-
        max(slice_inertia(bottom, top) - slice_inertia(low, high)
            - kerf_area * ((top - kerf.depth / 2) ** 2 + kerf.depth ** 2 / 12)
            - net_area(bottom, top, low, high) * net_centroid(bottom, top, low, high) ** 2, 0 in4)
    - is: >-
        slice_inertia(bottom, top) - slice_inertia(low, high)
        - net_area(bottom, top, low, high) * net_centroid(bottom, top, low, high) ** 2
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
  cases:
    - {when: "not (net_area(bottom, top, low, high) > 0 in2)", is: 0 in3}
    - is: >-
        net_inertia(bottom, top, low, high)
        / max(net_centroid(bottom, top, low, high) - bottom, top - net_centroid(bottom, top, low, high))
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
