# What follows from the sizes on a maker's drawing of a D-log, a double-D, a coped round or a square log.
# The areas are in 302.2.3-weight.yaml, and the narrowest width is in 303.2-wall-ratings.yaml.

# 1. A log with a flat top and bottom, and one or two round faces.

- value: round_faces
  since: 0.6.0
  section: 302.2.3.6
  title: Number of round faces
  symbol: n_f
  for: logs
  unit: number
  when: otherwise(shape in ("d-log", "double-d"), false) and not has_cope
  is: 2 if shape == "double-d" else 1
  examples:
    - {given: {shape: d-log}, is: 1}
    - {given: {shape: double-d}, is: 2}
    - {given: {shape: d-log, bearing: coped}, is: none}
    - {given: {shape: other}, is: none}
    - {given: {}, is: none}

- value: between_flats
  since: 0.6.0
  section: 302.2.3.5
  title: Height between the flats
  symbol: H_f
  for: logs
  unit: in
  is: stack_height if stated(stack_height) else height
  examples: [{given: {stack_height: 7 in, height: 8 in}, is: 7 in}, {given: {height: 8 in}, is: 8 in}]

- value: flat_by_diameter
  since: 0.6.0
  section: 302.2.3.6
  title: Width of the flats that the diameter of the face leaves
  symbol: f
  for: logs
  unit: in
  when: stated(diameter) and stated(width)
  cases:
    - when: known(round_faces) and otherwise(diameter >= between_flats, false)
      is: width - round_faces * (diameter - sqrt(diameter ** 2 - between_flats ** 2)) / 2
  typical: {shape: d-log, width: 8 in, stack_height: 8 in, diameter: 10 in}
  examples:
    - {given: {}, is: 6 in}
    - {given: {shape: double-d}, is: 4 in}
    - {given: {diameter: 8 in}, is: 4 in}
    - {given: {diameter: 7.9 in}, is: none}
    - {given: {width: null}, is: none}

- value: states_face
  since: 0.6.0
  section: 302.2.3.6
  title: The file gives the flats or the curve of the face, and not only the bearing
  for: logs
  shown: false
  is: stated(flat_width) or known(flat_by_diameter)

- value: outline_flat
  since: 0.6.0
  section: 302.2.3.6
  title: Width of the flats
  symbol: f
  for: logs
  unit: in
  cases:
    - {when: stated(flat_width), is: flat_width}
    - {when: known(flat_by_diameter), is: flat_by_diameter}
    - {is: bearing_width}
  typical: {shape: d-log, width: 8 in, stack_height: 8 in, bearing_width: 4 in}
  examples:
    - {given: {}, is: 4 in}
    - {given: {diameter: 10 in}, is: 6 in}
    - {given: {diameter: 10 in, flat_width: 5 in}, is: 5 in}

# An arc that rose further than half the height would be more than a half circle.
- value: has_arcs
  since: 0.6.0
  section: 302.2.3.6
  title: The sizes give the outline of a log with round faces
  for: logs
  shown: false
  cases:
    - {when: not stated(width), is: "false"}
    - {when: not known(round_faces), is: "false"}
    - is: otherwise(outline_flat > 0 in and outline_flat < width and width - outline_flat <= round_faces * between_flats / 2, false)
  typical: {shape: d-log, width: 8 in, stack_height: 8 in}
  examples:
    - {given: {flat_width: 4 in}, is: true}
    - {given: {flat_width: 3.99 in}, is: false}
    - {given: {flat_width: 7.99 in}, is: true}
    - {given: {flat_width: 8 in}, is: false}
    - {given: {shape: double-d, bearing_width: 0.01 in}, is: true}
    - {given: {shape: double-d, bearing_width: 0 in}, is: false}
    - {given: {}, is: false}

- value: face_rise
  since: 0.6.0
  section: 302.2.3.6
  title: How far a round face stands out from the flats
  symbol: s_f
  for: logs
  unit: in
  readings: standard-profiles
  cases:
    - when: states_face
      is: (width - outline_flat) / round_faces
      assumes: A round face is one circular arc from flat to flat, and the back of a D-log is square to its flats.
    - is: (width - outline_flat) / round_faces
      assumes: >-
        No flat width is stated, so a log's flats are as wide as its bearing width. A round face is one circular
        arc between them, and the back of a D-log is square to them.
  typical: {shape: double-d, width: 8 in}
  examples: [{given: {flat_width: 5 in}, is: 1.5 in}, {given: {bearing_width: 4 in}, is: 2 in}]

- value: face_radius
  since: 0.6.0
  section: 302.2.3.6
  title: Radius of a round face
  symbol: r_f
  for: logs
  unit: in
  is: between_flats ** 2 / (8 * face_rise) + face_rise / 2
  examples: [{given: {between_flats: 8 in, face_rise: 2 in}, is: 5 in}]

- value: width_within
  since: 0.6.0
  section: 302.2.3.4
  title: Width of the widest rectangle of this height in the profile
  symbol: b_in
  for: logs
  takes: {h: in}
  unit: in
  is: width - round_faces * (face_radius - sqrt(max(face_radius ** 2 - h ** 2 / 4, 0 in2)))
  typical: {shape: double-d, width: 10 in, stack_height: 8 in, flat_width: 6 in}
  examples: [{with: {h: 8 in}, is: 6 in}, {with: {h: 6 in}, is: 8 in}]

# With its corner x from the centre of the arc, a rectangle's area is 2 n (k + x) √(r² - x²). That is greatest where
# 2 x² + k x = r².
- value: arc_offset
  since: 0.6.0
  section: 302.2.3.4
  title: Distance to the centre of the arc, from the back of a D-log or the middle of a double-D
  symbol: e_arc
  for: logs
  unit: in
  is: width / round_faces - face_radius

- value: corner_offset
  since: 0.6.0
  section: 302.2.3.4
  title: Distance across from the centre of the arc to the corner of the largest rectangle
  symbol: x
  for: logs
  unit: in
  is: (sqrt(arc_offset ** 2 + 8 * face_radius ** 2) - arc_offset) / 4
  examples: [{given: {arc_offset: 7 in, face_radius: 2 in}, is: 0.5 in}]

# 2. A round log with a cope.

- value: is_coped_round
  since: 0.6.0
  section: 302.2.3.5
  title: The log is round and coped
  for: logs
  shown: false
  cases:
    - {when: has_cope, is: 'otherwise(shape == "round", false) and not has_flats'}
    - {is: "false"}

- value: nested_height
  since: 0.6.0
  section: 302.2.3.5
  title: Stack height with the points of the cope on the log beneath
  symbol: H_L
  for: logs
  unit: in
  when: known(cope.width)
  cases:
    - {when: "is_coped_round and otherwise(cope.width < diameter, false)", is: sqrt(diameter ** 2 - cope.width ** 2)}
  typical: {shape: round, diameter: 10 in}
  examples: [{given: {cope.width: 6 in}, is: 8 in}, {given: {cope.width: 10 in}, is: none}]

# A drawing gives its sizes to the nearest 1/8 in.
- value: cope_fits
  since: 0.6.0
  section: 302.2.3.5
  title: Nothing in the file says that the cope differs from the log beneath
  for: logs
  shown: false
  cases:
    - {when: not known(nested_height) or stated(height), is: "false"}
    - {when: "otherwise(is_chinked or butt_diameter > diameter or cope.air_space > 0 in or not cope.contoured, false)", is: "false"}
    - {when: "otherwise(abs(cope.depth - (diameter - nested_height) / 2) > 1/8 in, false)", is: "false"}
    - {is: "otherwise(abs(stack_height - nested_height) <= 1/8 in, true)"}
  typical: {shape: round, diameter: 10 in, cope.width: 6 in}
  examples:
    - {given: {}, is: true}
    - {given: {butt_diameter: none}, is: true}
    - {given: {butt_diameter: 10 in}, is: true}
    - {given: {butt_diameter: 11 in}, is: false}
    - {given: {bearing: noncontact}, is: false}
    - {given: {height: 8 in}, is: false}
    - {given: {cope.air_space: 0 in}, is: true}
    - {given: {cope.air_space: 1/16 in}, is: false}
    - {given: {cope.contoured: false}, is: false}
    - {given: {cope.depth: 1.125 in}, is: true}
    - {given: {cope.depth: 1.13 in}, is: false}
    - {given: {cope.depth: 0.87 in}, is: false}
    - {given: {stack_height: 8.125 in}, is: true}
    - {given: {stack_height: 8.13 in}, is: false}
    - {given: {stack_height: 7.87 in}, is: false}

- value: stacked_height
  since: 0.6.0
  section: 302.2.3.5
  title: Stack height
  symbol: H_L
  for: logs
  unit: in
  report: true
  cases:
    - {when: stated(stack_height), is: stack_height}
    - when: cope_fits
      is: nested_height
      assumes: The points of a cope rest on the round log beneath it, so its width and the diameter give the stack height.
      readings: standard-profiles
    - {is: stack_height}
  typical: {shape: round, diameter: 10 in, cope.width: 6 in}
  examples:
    - {given: {}, is: 8 in}
    - {given: {stack_height: 7.9 in}, is: 7.9 in}
    - {given: {butt_diameter: 12 in}, is: unknown}

- value: lacks_air_space
  since: 0.6.0
  section: 302.2.3.4
  title: Nothing in the file shows how far the cope rises above the log beneath
  for: logs
  shown: false
  cases:
    - {when: stated(cope.air_space) or (known(nested_height) and stated(cope.depth)), is: "false"}
    - {is: "not otherwise(cope.contoured, false)"}

# The tip of a tapered log may lie on the butt of the log beneath.
- value: above_log_beneath
  since: 0.6.0
  section: 302.2.3.4
  title: Distance from the top of the log beneath up to the centre of the log
  symbol: a_0
  for: logs
  unit: in
  is: stacked_height - (butt_diameter if known(butt_diameter) else diameter) / 2
  typical: {diameter: 12 in, stack_height: 10 in}
  examples: [{given: {}, is: 4 in}, {given: {butt_diameter: 16 in}, is: 2 in}]

- value: above_cope
  since: 0.6.0
  section: 302.2.3.4
  title: Distance from the top of the cope up to the centre of the log
  symbol: y_cope
  for: logs
  unit: in
  cases:
    - when: known(nested_height) and stated(cope.depth)
      is: min(above_log_beneath - otherwise(cope.air_space, 0 in), nested_height / 2 - cope.depth)
    - when: lacks_air_space
      ask: cope.air_space
      because: The cope cuts into the section, and may rise above the log beneath. Or state the inscribed rectangle.
    - {when: stated(cope.air_space), is: above_log_beneath - cope.air_space}
    - {is: above_log_beneath}
  typical: {shape: round, diameter: 10 in, stack_height: 8 in, bearing: coped}
  examples:
    - {given: {}, is: unknown}
    - {given: {cope.contoured: false}, is: unknown}
    - {given: {cope.contoured: true}, is: 3 in}
    - {given: {cope.air_space: 1/2 in}, is: 2.5 in}
    - {given: {cope: {width: 6 in, depth: 2 in}}, is: 2 in}
    - {given: {cope: {width: 6 in, depth: 1 in}}, is: 3 in}
    - {given: {cope: {width: 6 in, depth: 1 in, air_space: 1/2 in}}, is: 2.5 in}
    - {given: {cope.depth: 2 in}, is: unknown}

# A rectangle that stands on the cope, and reaches t above the centre, has an area of (a + t) √(d² - 4 t²). That is
# greatest where 8 t² + 4 a t = d². Its bottom corners must lie in the log too, so t is at least a.
- value: above_centre
  since: 0.6.0
  section: 302.2.3.4
  title: Distance from the centre of the log up to the top of the largest rectangle
  symbol: y_c
  for: logs
  unit: in
  is: max((sqrt(above_cope ** 2 + 2 * diameter ** 2) - above_cope) / 4, above_cope)
  examples: [{given: {above_cope: 1 in, diameter: 12 in}, is: 4 in}, {given: {above_cope: 4 in, diameter: 12 in}, is: 4 in}]

- value: stands_on_cope
  since: 0.6.0
  section: 302.2.3.4
  title: The largest rectangle stands on the top of the cope
  for: logs
  shown: false
  cases:
    - {when: not is_coped_round or stated(height), is: "false"}
    - {is: "otherwise(cope_cuts_square, false) and otherwise(above_cope > 0 in, true)"}
  typical: {shape: round, cope.air_space: 0 in, diameter: 10 in}
  examples:
    - {given: {stack_height: 5.01 in}, is: true}
    - {given: {stack_height: 5 in}, is: false}
    - {given: {stack_height: 9 in}, is: false}
    - {given: {stack_height: 7 in, cope.air_space: null}, is: true}

- value: above_points
  since: 0.6.0
  section: 302.2.3.4
  title: Height of the top of the cope above its points
  symbol: y_0
  for: logs
  unit: in
  is: nested_height / 2 - above_cope if known(nested_height) else cope.depth
  examples: [{given: {nested_height: 8 in, above_cope: 3 in}, is: 1 in}, {given: {cope.depth: 2 in}, is: 2 in}]

# 3. The inscribed rectangle. A file that gives one side must give the other.

- value: gives_inscribed
  since: 0.6.0
  section: 302.2.3.4
  title: The file gives a side of the inscribed rectangle
  for: logs
  shown: false
  is: stated(inscribed.width) or stated(inscribed.height)

- value: has_rectangle
  since: 0.6.0
  section: 302.2.3.4
  title: The inscribed rectangle is worked out from the outline
  for: logs
  shown: false
  is: not gives_inscribed and (has_arcs or stands_on_cope)

- value: lost_to_grooves
  since: 0.6.0
  section: 302.2.3.4
  title: Depth of the grooves
  symbol: g
  for: logs
  unit: in
  cases:
    - {when: stated(groove_depth), is: groove_depth}
    - {is: 0 in, assumes: "No groove depth is stated, so no groove cuts into a log's inscribed rectangle."}
  examples: [{given: {}, is: 0 in}, {given: {groove_depth: 1/2 in}, is: 0.5 in}]

- value: ungrooved_height
  since: 0.6.0
  section: 302.2.3.4
  title: Height of the largest rectangle between the flats
  symbol: h_0
  for: logs
  unit: in
  is: min(2 * sqrt(face_radius ** 2 - corner_offset ** 2), between_flats)

- value: above_bottom_flat
  since: 0.6.0
  section: 302.2.3.4
  title: Height of the rectangle's underside above the bottom flat
  symbol: y_0
  for: logs
  unit: in
  is: max((between_flats - ungrooved_height) / 2, lost_to_grooves)
  typical: {between_flats: 8 in, ungrooved_height: 7 in}
  examples: [{given: {groove_depth: 1/4 in}, is: 0.5 in}, {given: {groove_depth: 1 in}, is: 1 in}]

- value: inscribed_height
  since: 0.6.0
  section: 302.2.3.4
  title: Height of the largest rectangle in the profile
  symbol: h_IR
  for: logs
  unit: in
  report: true
  when: has_rectangle
  cases:
    - {when: has_arcs, is: (between_flats + ungrooved_height) / 2 - above_bottom_flat, readings: largest-rectangle}
    - is: above_cope + above_centre
      assumes: A cope is no deeper than is implied by the stack height and by any stated cope depth or air space.
      readings: largest-rectangle
  examples:
    # A circle with two flats holds its inscribed square, unless the flats cut into that.
    - {given: {shape: double-d, width: 10 in, stack_height: 8 in, flat_width: 6 in}, is: 7.071 in}
    - {given: {shape: double-d, width: 10 in, stack_height: 6 in, flat_width: 8 in}, is: 6 in}
    - {given: {shape: double-d, width: 10 in, stack_height: 6 in, flat_width: 8 in, groove_depth: 1/2 in}, is: 5.5 in}
    - {given: {shape: round, cope.air_space: 0 in, diameter: 12 in, stack_height: 7 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in, stack_height: 8 in, flat_width: 6 in, inscribed.width: 5 in}, is: none}

- value: inscribed_width
  since: 0.6.0
  section: 302.2.3.4
  title: Width of the largest rectangle in the profile
  symbol: b_IR
  for: logs
  unit: in
  report: true
  when: has_rectangle
  cases:
    - {when: has_arcs, is: width_within(ungrooved_height)}
    - {is: sqrt(diameter ** 2 - 4 * above_centre ** 2)}
  examples:
    - {given: {shape: double-d, width: 10 in, stack_height: 8 in, flat_width: 6 in}, is: 7.071 in}
    - {given: {shape: double-d, width: 10 in, stack_height: 6 in, flat_width: 8 in}, is: 8 in}
    - {given: {shape: round, cope.air_space: 0 in, diameter: 12 in, stack_height: 7 in}, is: 8.944 in}

# 4. A bearing_width shows only the least that the flats can be, so a check that rests on it can pass but not fail.

- value: has_least_section
  since: 0.6.0
  section: 302.2.3.4
  title: The section is worked out from the bearing width
  for: logs
  shown: false
  is: has_arcs and not states_face and not gives_inscribed

- value: wider_flats
  since: 0.6.0
  section: 302.2.3.4
  title: What could show that the section is larger
  for: [beams, posts, walls]
  shown: false
  cases:
    - when: otherwise(log.has_least_section, false)
      ask: log.flat_width
      because: The flats are taken as no wider than the bearing_width, and wider ones give a larger section.
  typical: {log: {shape: d-log, width: 8 in, stack_height: 8 in, bearing_width: 5 in}}
  examples: [{given: {}, is: unknown}, {given: {log.flat_width: 5 in}, is: none}]

- {value: wider_flats, since: 0.6.0, section: 302.2.3.4, title: What could show that the section is larger, for: cuts,
   shown: false, when: known(beam), is: beam.wider_flats}
