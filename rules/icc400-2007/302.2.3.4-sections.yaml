# The section that a beam or post is calculated on.

- value: is_cut_into_square
  since: 0.6.0
  section: 302.2.3.4
  title: The cope's width and depth take it into the square inscribed in the log
  for: logs
  shown: false
  is: known(nested_height) and stated(cope.depth) and nested_height / 2 - cope.depth < diameter / sqrt(8)
  # The points of the cope are 5.657 in below the centre, and the side of the square is 4.243 in below it.
  typical: {shape: round, diameter: 12 in, cope.width: 4 in}
  examples: [{given: {cope.depth: 1.41 in}, is: false}, {given: {cope.depth: 1.42 in}, is: true}]

- value: cope_cuts_square
  section: 302.2.3.4
  title: The cope rises into the square inscribed in the log
  for: logs
  is: >-
    mean_diameter - stacked_height + otherwise(cope.air_space, 0 in) > (diameter - diameter / sqrt(2)) / 2
    or is_cut_into_square
  typical: {diameter: 12 in, stack_height: 10.25 in}
  examples:
    - {given: {}, is: false}
    - {given: {stack_height: 10.24 in}, is: true}
    - {given: {cope.air_space: 1/2 in}, is: true}
    - {given: {butt_diameter: 13 in}, is: true}

- value: states_inscribed
  section: 302.2.3.4
  title: An inscribed rectangle is stated, or a cope calls for one
  for: logs
  shown: false
  is: >-
    stated(inscribed.width) or stated(inscribed.height)
    or (has_cope and (not is_round or (shape == "round" and graded_as == "wall log" and cope_cuts_square)))

- value: as_rectangle
  section: 302.2.3.4
  title: The section is a rectangle
  for: logs
  shown: false
  is: not is_round or states_inscribed or graded_as == "wall log"

- value: as_square
  section: 302.2.3.4
  title: The section is the square inscribed in a round wall log
  for: logs
  shown: false
  is: shape == "round" and graded_as == "wall log" and not states_inscribed

- value: full_round
  section: 302.2.3.4
  title: The section is a full circle
  for: logs
  shown: false
  is: shape == "round" and not as_rectangle and member_depth >= diameter

- value: section_width
  section: 302.2.3.4
  title: Width of the section
  symbol: b_s
  for: logs
  unit: in
  cases:
    - {when: not as_rectangle, is: diameter}
    - {when: as_square, is: diameter / sqrt(2), readings: inscribed-square}
    - {when: shape == "rectangular" and not states_inscribed and stated(flat_width), is: flat_width, readings: largest-rectangle}
    - {when: shape == "rectangular" and not states_inscribed, is: width}
    - {when: has_rectangle, is: inscribed_width}
    - {is: inscribed.width}
  examples:
    - {given: {shape: round, diameter: 12 in, grade: Unsawn}, is: 12 in}
    - {given: {shape: round, diameter: 12 in, grade: Header}, is: 8.485 in}
    - {given: {shape: rectangular, width: 6 in}, is: 6 in}
    - {given: {shape: rectangular, width: 6 in, inscribed.width: 5 in}, is: 5 in}
    - {given: {shape: rectangular, width: 6 in, flat_width: 5 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in}, is: unknown}
    - {given: {shape: double-d, width: 10 in, stack_height: 6 in, flat_width: 8 in}, is: 8 in}

- value: section_depth
  section: 302.2.3.4
  title: Depth of the section
  symbol: h_s
  for: logs
  unit: in
  cases:
    - {when: full_round, is: diameter}
    - {when: not as_rectangle, is: "min(member_depth, 0.85 * diameter)", readings: sawn-round-section}
    - {when: as_square, is: "min(section_width, member_depth)"}
    - when: is_plain_course or (shape == "rectangular" and not states_inscribed and stated(groove_depth))
      is: between_flats - lost_to_grooves
      readings: member-depth
    - {when: shape == "rectangular" and not states_inscribed and stated(flat_width), is: height - lost_to_grooves}
    - {when: shape == "rectangular" and not states_inscribed, is: height}
    - {when: has_rectangle, is: inscribed_height}
    - {is: inscribed.height}
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 12 in}
    - {given: {shape: sawn-round, diameter: 12 in, height: 11 in}, is: 10.2 in}
    - {given: {shape: sawn-round, diameter: 12 in, height: 9 in}, is: 9 in}
    - {given: {shape: round, diameter: 12 in, grade: Header}, is: 8.485 in}
    - {given: {shape: rectangular, height: 10 in}, is: 10 in}
    - {given: {shape: rectangular, height: 10 in, cope.depth: 2 in}, is: unknown}
    - {given: {shape: rectangular, height: 10 in, bearing: coped}, is: unknown}
    - {given: {shape: round, diameter: 12 in, grade: Header, bearing: coped, stack_height: 10.8 in}, is: 8.485 in}
    - {given: {shape: round, diameter: 12 in, grade: Header, cope.air_space: 0 in, stack_height: 7 in}, is: 5 in}
    - {given: {shape: round, diameter: 12 in, grade: Header, cope.depth: 2 in, stack_height: 9 in}, is: unknown}
    - {given: {shape: rectangular, stack_height: 8 in}, is: 8 in}
    - {given: {shape: rectangular, height: 8.5 in, stack_height: 8 in, groove_depth: 1/2 in}, is: 7.5 in}
    - {given: {shape: rectangular, height: 10 in, stack_height: 9 in, flat_width: 5 in}, is: 10 in}
    - {given: {shape: other, height: 10 in, flat_width: 5 in}, is: unknown}
    - {given: {shape: d-log, height: 8 in, inscribed.height: 7 in}, is: 7 in}

- value: oversawn
  section: 302.2.3.4
  title: More is sawn off than the tables allow
  for: logs
  shown: false
  is: not as_rectangle and member_depth < 0.85 * diameter

- value: by_geometry
  section: 302.2.3.4
  title: The section is not a tabulated one
  for: logs
  shown: false
  cases:
    - {when: stated(kerf), is: has(kerf) or oversawn}
    - {section: 302.2.4.3, is: oversawn, assumes: "A member has no kerf unless one is stated."}

- value: small_end
  since: 0.5.0
  section: 302.2.3.4
  title: Diameter at the small end
  symbol: d
  for: logs
  unit: in
  when: known(butt_diameter) and butt_diameter > diameter
  cases:
    - {is: diameter, overrules: "The log tapers from {butt_diameter}, and is calculated throughout at its small end of {diameter}."}
  typical: {diameter: 10 in}
  examples: [{given: {butt_diameter: 11 in}, is: 10 in}, {given: {butt_diameter: 10 in}, is: none}]

- value: section_area
  section: 302.2.3.4
  title: Area of the section
  symbol: A
  for: logs
  unit: in2
  beside: small_end
  cases:
    - {section: 302.2.4.9, when: by_geometry, is: "net_area(0 in, sound_depth, 0 in, 0 in)"}
    - {when: as_rectangle, is: section_width * section_depth}
    - {when: full_round, is: pi * diameter ** 2 / 4}
    - {is: 2.8461 * (diameter / 2) ** 2}
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 113.1 in2}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 102.46 in2}
    - {given: {shape: rectangular, width: 6 in, height: 12 in}, is: 72 in2}
    - {given: {shape: sawn-round, diameter: 12 in, height: 6 in}, is: 56.55 in2}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, kerf: {depth: 4 in, width: 1 in}}, is: 68 in2}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, kerf: {depth: 4 in}}, is: 48 in2}

- value: section_modulus
  section: 302.2.3.4
  title: Section modulus
  symbol: S
  for: logs
  unit: in3
  beside: small_end
  cases:
    - {section: 302.2.4.9, when: by_geometry, is: "net_modulus(0 in, sound_depth, 0 in, 0 in)"}
    - {when: as_rectangle, is: section_width * section_depth ** 2 / 6}
    - {when: full_round, is: pi * diameter ** 3 / 32}
    - {is: 0.6159 * (diameter / 2) ** 3}
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 169.65 in3}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 133.04 in3}
    - {given: {shape: rectangular, width: 6 in, height: 12 in}, is: 144 in3}
    - {given: {shape: sawn-round, diameter: 12 in, height: 6 in}, is: 41.19 in3}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, kerf: {depth: 4 in, width: 1 in}}, is: 126.84 in3}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, kerf: {depth: 4 in}}, is: 64 in3}

- value: section_inertia
  section: 302.2.3.4
  title: Moment of inertia
  symbol: I
  for: logs
  unit: in4
  beside: small_end
  cases:
    - {section: 302.2.4.9, when: by_geometry, is: "net_inertia(0 in, sound_depth, 0 in, 0 in)"}
    - {when: as_rectangle, is: section_width * section_depth ** 3 / 12}
    - {when: full_round, is: pi * diameter ** 4 / 64}
    - {is: 0.5612 * (diameter / 2) ** 4}
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 1017.88 in4}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 727.26 in4}
    - {given: {shape: rectangular, width: 6 in, height: 12 in}, is: 864 in4}
    - {given: {shape: sawn-round, diameter: 12 in, height: 6 in}, is: 142.25 in4}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, kerf: {depth: 4 in, width: 1 in}}, is: 790.90 in4}
    - {given: {shape: rectangular, width: 6 in, height: 12 in, kerf: {depth: 4 in}}, is: 256 in4}

- value: whole_area
  section: 302.2.3.8
  title: Gross area of the log
  symbol: A_g
  for: logs
  unit: in2
  cases:
    - {when: stated(given.area), is: area}
    - {when: shape == "round" and known(butt_diameter), is: pi * ((diameter + butt_diameter) / 2) ** 2 / 4}
    - {when: shape == "round", is: pi * diameter ** 2 / 4}
    - {when: shape == "sawn-round", is: "round_area(diameter, 0 in, profile_depth)"}
    - {when: shape == "rectangular" and stated(flat_width), is: width * member_depth - (width - flat_width) ** 2 / 2}
    - {when: shape == "rectangular", is: member_width * member_depth}
    - {is: area}
  examples:
    - {given: {shape: round, diameter: 12 in}, is: 113.1 in2}
    - {given: {shape: round, diameter: 12 in, butt_diameter: 14 in}, is: 132.73 in2}
    - {given: {shape: sawn-round, diameter: 12 in}, is: 102.46 in2}
    - {given: {shape: rectangular, width: 6 in, height: 12 in}, is: 72 in2}
    - {given: {shape: rectangular, width: 8 in, height: 12 in, flat_width: 5 in}, is: 91.5 in2}
    - {given: {shape: d-log, given.area: 58 in2}, is: 58 in2}
    - {given: {shape: d-log, member_width: 6 in, member_depth: 8 in}, is: unknown}

- rule: sawn-depth
  section: 302.2.3.4
  title: Depth of a sawn-round member
  summary: The tables for round timbers allow one face to be sawn, by at most three-tenths of the radius.
  for: [beams, posts]
  when: log.is_log and not log.as_rectangle and not log.full_round
  require: log.member_depth >= 0.85 * log.diameter
  review_otherwise: The tables for round timbers do not cover it. Check its grade and its design values.
  typical: {log: {shape: sawn-round, diameter: 12 in}}
  examples:
    - {given: {log.height: 10.2 in}, is: pass}
    - {given: {log.height: 10.19 in}, is: review}
    - {given: {log: {shape: round, diameter: 12 in}}, is: not_applicable}

- value: member_length
  section: 302.2.3.4
  title: Length of the member
  for: beams
  shown: false
  is: sum(each.length_along for each in bays) if has_bays or is_sloped else span

- value: member_length
  section: 302.2.3.4
  title: Length of the member
  for: posts
  shown: false
  is: length

- rule: taper
  section: 302.2.3.4
  title: Taper of a round member
  summary: Table 302.2(2) serves a log that tapers at most 1/8 in a foot, leaving out the last 3 ft at the butt.
  for: [beams, posts]
  when: known(log.butt_diameter) and not log.as_rectangle
  require: log.butt_diameter - log.diameter <= 1/8 in * (member_length / 1 ft)
  review_otherwise: Check that the taper is within 1/8 in a foot from the tip to 3 ft from the butt.
  typical: {span: 16 ft, log: {shape: round, diameter: 12 in}}
  examples:
    - {given: {log.butt_diameter: 14 in}, is: pass}
    - {given: {log.butt_diameter: 14 1/64 in}, is: review}
    - {given: {log.butt_diameter: none}, is: not_applicable}
