- value: required_rating
  section: "303.1"
  title: Fire-resistance rating required
  symbol: t
  for: [walls, beams, posts]
  shown: false
  unit: hr
  is: fire.required_rating if has(fire) else 0 hr

- value: rated
  section: "303.1"
  title: A fire-resistance rating is required
  for: [walls, beams, posts]
  shown: false
  is: has(fire) and fire.required_rating > 0 hr
  examples:
    - {given: {fire.required_rating: 1 min}, is: true}
    - {given: {fire.required_rating: 0 hr}, is: false}
    - {given: {fire: none}, is: false}
    - {given: {}, is: unknown}

- value: fire_method
  section: "303.2"
  title: How the rating is shown
  for: walls
  cases:
    - {when: stated(fire.method), is: fire.method}
    - {is: '"prescriptive"', assumes: The fire rating is the prescriptive one.}

- value: widest_seam
  since: 0.6.0
  section: "303.4"
  title: Width of the seam between two logs
  for: logs
  unit: in
  shown: false
  when: known(cope.width) or stated(flat_width)
  cases:
    - {when: is_coped_round and known(cope.width), is: cope.width}
    - {when: not has_cope, is: flat_width}

- value: has_flat_seam
  since: 0.6.0
  section: "303.4"
  title: The sizes show a flat seam that is the narrowest part of the log
  for: logs
  shown: false
  cases:
    - {when: "otherwise(bearing_width <= 0 in or is_chinked, false) or has_cope or not stated(width)", is: "false"}
    - {when: 'otherwise(shape == "rectangular", false)', is: "true"}
    - {is: "known(round_faces) and otherwise(otherwise(flat_width, bearing_width) < width, false)"}
  typical: {shape: d-log, width: 8 in}
  examples:
    - {given: {bearing_width: 7.99 in}, is: true}
    - {given: {bearing_width: 8 in}, is: false}
    - {given: {bearing_width: 0.01 in}, is: true}
    - {given: {bearing_width: 0 in}, is: false}

- value: fills_cope
  since: 0.6.0
  section: "303.4"
  title: The file says that the log beneath fills the cope, and nothing belies that
  for: logs
  shown: false
  is: >-
    cope_fits and otherwise(cope.contoured and is_zero(cope.air_space), false)
    and otherwise(bearing_width >= cope.width - 1/8 in, true)
  typical: {shape: round, diameter: 10 in, cope: {width: 6 in, contoured: true, air_space: 0 in}}
  examples:
    - {given: {}, is: true}
    - {given: {cope.contoured: null}, is: false}
    - {given: {cope.air_space: null}, is: false}
    - {given: {bearing_width: 5.875 in}, is: true}
    - {given: {bearing_width: 5.87 in}, is: false}

# A drawing gives an area to the nearest square inch.
- value: shows_cut_corners
  since: 0.6.0
  section: "303.4"
  title: The file shows less wood than the whole rectangle
  for: logs
  shown: false
  is: >-
    otherwise(inscribed.width < width, false) or otherwise(given.area < width * between_flats - 1/2 in2, false)
    or otherwise(inscribed.height < between_flats - otherwise(groove_depth, 0 in), false)
  typical: {width: 6 in, stack_height: 8 in}
  examples:
    - {given: {inscribed: {width: 6 in, height: 8 in}}, is: false}
    - {given: {inscribed.width: 5.99 in}, is: true}
    - {given: {inscribed.height: 7.99 in}, is: true}
    - {given: {inscribed.height: 7.5 in, groove_depth: 1/2 in}, is: false}
    - {given: {given.area: 47.5 in2}, is: false}
    - {given: {given.area: 47.49 in2}, is: true}

- value: narrowest_width
  since: 0.6.0
  section: "303.4"
  title: Narrowest width
  symbol: b_min
  for: logs
  unit: in
  report: true
  cases:
    - {when: stated(min_width) and not known(widest_seam), is: min_width}
    - when: otherwise(min_width > widest_seam, false)
      is: widest_seam
      overrules: The narrowest width is stated as {min_width}, but the seam between two logs is only {widest_seam} wide.
      readings: narrowest-width
    - {when: stated(min_width), is: min_width}
    - when: fills_cope
      is: cope.width
      assumes: No groove narrows the seam of a contoured cope, so the wall is narrowest between the points of the cope.
      readings: narrowest-width
    - {when: not has_flat_seam, is: min_width}
    # Logs with a bearing width touch. Any others may be chinked, until the file says how they bear.
    - {when: not stated(bearing_width) and is_chinked, is: min_width}
    - when: stated(flat_width)
      is: flat_width
      assumes: The wall is narrowest across the flats of its logs, and no chamfer or groove narrows that seam.
      readings: narrowest-width
    - when: stated(bearing_width)
      is: bearing_width
      assumes: No flat width is stated, so the seam between two logs is only as wide as their bearing width.
      readings: narrowest-width
    - when: shows_cut_corners
      ask: min_width
      because: Its inscribed rectangle or its area shows that the log is not a whole rectangle. Or give its flat_width.
    - is: width
      assumes: No chamfer or groove narrows the seam between two rectangular logs.
      readings: narrowest-width
  examples:
    - {given: {shape: d-log, width: 8 in, bearing_width: 5 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in, bearing_width: 5 in, flat_width: 6 in}, is: 6 in}
    - {given: {shape: d-log, width: 8 in, bearing_width: 5 in, min_width: 6 in}, is: 6 in}
    - {given: {shape: d-log, width: 8 in, flat_width: 5 in, min_width: 6 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in, flat_width: 6 in, min_width: 5 in}, is: 5 in}
    - {given: {shape: d-log, width: 8 in, stack_height: 8 in, diameter: 10 in, bearing: flat}, is: unknown}
    - {given: {shape: double-d, width: 8 in, flat_width: 6 in, bearing: noncontact}, is: unknown}
    - {given: {shape: rectangular, width: 6 in, bearing: flat}, is: 6 in}
    - {given: {shape: rectangular, width: 6 in, bearing_width: 4 in}, is: 4 in}
    - {given: {shape: rectangular, width: 6 in}, is: unknown}
    - {given: {shape: rectangular, width: 6 in, bearing: flat, inscribed.width: 5 in}, is: unknown}
    - {given: {shape: round, diameter: 10 in, cope: {width: 4 in, contoured: true, air_space: 0 in}}, is: 4 in}
    - {given: {shape: round, diameter: 10 in, cope.width: 4 in}, is: unknown}
    - {given: {shape: round, diameter: 10 in, cope.width: 4 in, min_width: 6 in}, is: 4 in}
    - {given: {shape: round, diameter: 10 in, cope: {width: 6 in, air_space: 1/2 in}}, is: unknown}
    - {given: {shape: round, diameter: 10 in, stack_height: 8 in, bearing: coped}, is: unknown}
    - {given: {shape: other, width: 8 in, flat_width: 6 in, bearing: flat}, is: unknown}

- value: wider_seam
  since: 0.6.0
  section: "303.4"
  title: What could show that the seam is wider
  for: walls
  shown: false
  cases:
    - when: otherwise(log.has_flat_seam and stated(log.bearing_width) and log.bearing_width < log.width, false)
        and not (stated(log.min_width) or stated(log.flat_width))
      ask: log.flat_width
      because: The bearing_width is only the least that the seam can be. Or give min_width.
  typical: {log: {shape: rectangular, width: 8 in, bearing_width: 4 in}}
  examples:
    - {given: {}, is: unknown}
    - {given: {log.bearing_width: 8 in}, is: none}
    - {given: {log.flat_width: 4 in}, is: none}
    - {given: {log.min_width: 4 in}, is: none}

- rule: prescriptive-rating
  section: 303.2.1
  title: Rating claimed by the prescriptive method
  summary: The prescriptive rating of a log wall is one hour.
  for: walls
  when: rated and fire_method == "prescriptive"
  require: required_rating <= 1 hr
  fix: Show the rating by calculation (303.2.2) or by test (303.2.3).
  examples:
    - {given: {fire.required_rating: 1 hr}, is: pass}
    - {given: {fire.required_rating: 60.1 min}, is: fail}
    - {given: {fire: {required_rating: 2 hr, method: tested}}, is: not_applicable}
    - {given: {fire: none}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: prescriptive-thickness
  section: 303.2.1
  title: Narrowest wood in a rated wall
  summary: For the prescriptive rating, every log is at least 6 in wide at its narrowest, without sealant (303.4).
  for: walls
  when: rated and fire_method == "prescriptive" and required_rating <= 1 hr
  require: log.narrowest_width >= either(6 in, 152 mm)
  review:
    when: proven(log.thickness < 152 mm)
    because: Its area makes it only {log.thickness} thick on average. Check min_width against the profile.
  ask_otherwise: wider_seam
  fix: Use a log at least {limit} wide at its narrowest, or show the rating by calculation or test.
  typical: {fire.required_rating: 1 hr}
  examples:
    - {given: {log.min_width: 6 in}, is: pass}
    - {given: {log.min_width: 152 mm}, is: pass}
    - {given: {log.min_width: 151.9 mm}, is: fail}
    - {given: {log: {min_width: 6 in, thickness: 152 mm}}, is: pass}
    - {given: {log: {min_width: 6 in, thickness: 151.9 mm}}, is: review}
    - {given: {log.diameter: 14 in}, is: needs_info}
    - {given: {log.min_width: 12 in, fire.required_rating: 60.1 min}, is: not_applicable}

- value: char_depth
  section: 303.2.2
  citation: NDS 2018 16.2.1 (second-hand)
  title: Effective char depth
  symbol: a_char
  for: [walls, beams, posts]
  unit: in
  is: 1.8 in * (min(required_rating, 2 hr) / 1 hr) ** 0.813
  readings: char-depth
  examples:
    - {given: {required_rating: 1 hr}, is: 1.8 in}
    - {given: {required_rating: 2 hr}, is: 3.162 in}
    - {given: {required_rating: 3 hr}, is: 3.162 in}

- value: remaining_wood
  section: 303.2.2
  title: Wood that remains after a fire on one side
  for: walls
  unit: in
  report: true
  when: rated and fire_method == "calculated"
  is: max(log.narrowest_width - char_depth, 0 in)
  typical: {fire: {required_rating: 1 hr, method: calculated}}
  examples:
    - {given: {log.min_width: 5 in}, is: 3.2 in}
    - {given: {log.min_width: 1 in}, is: 0 in}

- rule: calculated-rating
  section: 303.2.2
  citation: NDS 2018 chapter 16 (second-hand)
  title: Narrowest wood against the char depth
  summary: A calculated rating follows chapter 16 of the NDS, and so needs wood to remain behind the char.
  for: walls
  when: rated and fire_method == "calculated"
  require: log.narrowest_width > char_depth
  review:
    document: fire.document
    because: >-
      After a char of {char_depth}, {remaining_wood} of wood remains. Check in {fire.document} that the wall
      carries its load for {required_rating}. The char formula ends at 2 hr.
  ask_otherwise: wider_seam
  fix: Use a wider log. The fire chars {char_depth} of wood, and leaves none.
  typical: {fire: {required_rating: 1 hr, method: calculated, document: Sheet S-9}}
  examples:
    - {given: {log.min_width: 1.81 in}, is: review}
    - {given: {log.min_width: 1.8 in}, is: fail}
    - {given: {log.min_width: 5 in, fire.document: null}, is: needs_info}
    - {given: {fire.method: tested}, is: not_applicable}

- rule: tested-rating
  section: 303.2.3
  title: Rating shown by test
  summary: A tested rating comes from an ASTM E 119 test by an accredited laboratory.
  for: walls
  when: rated and fire_method == "tested"
  review:
    document: fire.document
    because: >-
      Check that {fire.document} is an accredited laboratory's ASTM E 119 test of this wall,
      for at least {required_rating}.
  examples:
    - {given: {fire: {required_rating: 2 hr, method: tested, document: Report 22}}, is: review}
    - {given: {fire: {required_rating: 2 hr, method: tested}}, is: needs_info}
    - {given: {fire.required_rating: 1 hr}, is: not_applicable}

- rule: chinked-joints
  section: "303.4"
  title: Joints of a rated wall whose logs do not touch
  summary: Only a fire-rated sealant counts towards a wall's thickness, and a chinked joint has no wood.
  for: walls
  when: rated and fire_method != "tested" and proven(log.is_chinked)
  require: has(fire.sealant_standard)
  review:
    because: Check that the joint system, to {fire.sealant_standard}, is rated for {required_rating} at this width of joint.
  fix: Fill the joints with a fire-rated system, or show the wall's rating by test.
  typical: {fire.required_rating: 1 hr, log.bearing: noncontact}
  examples:
    - {given: {fire.sealant_standard: UL 2079}, is: review}
    - {given: {fire.sealant_standard: none}, is: fail}
    - {given: {}, is: needs_info}
    - {given: {fire: {required_rating: 1 hr, method: calculated, sealant_standard: none}}, is: fail}
    - {given: {fire: {required_rating: 1 hr, method: tested}}, is: not_applicable}
    - {given: {log.bearing: flat}, is: not_applicable}

- rule: joint-sealant
  section: "303.5"
  title: Joint sealant in a rated wall
  summary: A sealant that protects the joints of a rated wall is tested to ASTM E 1966 or UL 2079.
  for: walls
  when: rated and has(fire.sealant_standard)
  require: mentions(fire.sealant_standard, "ASTM E1966", "UL 2079") or names_alternate(fire.sealant_standard)
  review:
    when: not cites(fire.sealant_standard, "ASTM E1966", "UL 2079")
    because: The file says "{fire.sealant_standard}". Check that the joint system is tested to ASTM E 1966 or UL 2079.
  fix: Specify a joint system tested to ASTM E 1966 or UL 2079.
  typical: {fire.required_rating: 1 hr}
  examples:
    - {given: {fire.sealant_standard: ASTM E 1966}, is: pass}
    - {given: {fire.sealant_standard: UL 2079}, is: pass}
    - {given: {fire.sealant_standard: ASTM C920}, is: review}
    - {given: {fire.sealant_standard: UL 1479}, is: fail}
    - {given: {fire.sealant_standard: none}, is: not_applicable}

- rule: fire-blocking
  section: "303.6"
  title: Fire blocking
  summary: Fire blocking follows the building code. The spaces between courses of logs need none.
  for: building
  when: has_walls
  require: declarations.fire_blocking
  fix: Provide the fire blocking that the building code requires.
  typical: {has_walls: true}
  examples:
    - {given: {declarations.fire_blocking: true}, is: pass}
    - {given: {declarations.fire_blocking: false}, is: fail}
