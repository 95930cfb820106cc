- value: wall_rating
  section: "303.1"
  title: Rating required of its wall
  for: [fasteners, penetrations, openings]
  unit: hr
  is: max(each.required_rating for each in wall)
  examples:
    - {given: {wall: [{fire: none}, {fire.required_rating: 2 hr}]}, is: 2 hr}
    - {given: {wall.fire: none}, is: 0 hr}

- exception: approved-covering
  section: "303.7"
  summary: an approved covering or coating protects the fastener
  when: has(fire_covering)
  review: Check that {fire_covering} approves it for {wall_rating}.

- rule: fastener-cover
  section: "303.7"
  title: Wood over a fastener in a rated wall
  summary: Where an hour or more is required, 1 1/2 in of wood or an approved covering shields each fastener.
  for: fasteners
  when: with_wall and any(each.required_rating >= 1 hr for each in wall)
  require: wood_cover >= either(1 1/2 in, 38 mm)
  unless: approved-covering
  review:
    when: wall_rating > 1 hr
    because: That figure is for one hour. Check that the cover serves for {wall_rating}.
  fix: Cover the fastener with at least {limit} of wood.
  readings: one-hour-cover
  typical: {wall.required_rating: 1 hr}
  examples:
    - {given: {wood_cover: 1 1/2 in}, is: pass}
    - {given: {wood_cover: 38 mm}, is: pass}
    - {given: {wood_cover: 37.9 mm}, is: fail}
    - {given: {wood_cover: 0 in, fire_covering: Approval 31}, is: review}
    - {given: {wood_cover: 3 in, wall.required_rating: 60.1 min}, is: review}
    - {given: {wood_cover: 1 in, wall.required_rating: 2 hr}, is: fail}
    - {given: {wood_cover: 1 in, wall: [{required_rating: 1 hr}, {}]}, is: fail}
    - {given: {wall.required_rating: 59.9 min}, is: not_applicable}

- rule: opening-protection
  section: "303.8"
  title: Opening in a rated wall
  summary: What is not a through penetration, such as a door in a rated wall, follows the building code.
  for: openings
  when: any(each.rated for each in wall)
  review:
    because: The wall is rated {wall_rating}. Check the opening's protection against the building code.
  examples:
    - {given: {wall.rated: true}, is: review}
    - {given: {wall.rated: false}, is: not_applicable}

- value: is_metal_pipe
  section: "303.8"
  title: It is a steel, ferrous or copper pipe, or a steel conduit
  for: penetrations
  is: >-
    (kind in ("pipe", "conduit") and material in ("steel", "galvanized steel", "stainless steel"))
    or (kind == "pipe" and material in ("copper", "ferrous", "iron", "cast iron", "ductile iron"))
  examples:
    - {given: {kind: conduit, material: Steel}, is: true}
    - {given: {kind: pipe, material: copper}, is: true}
    - {given: {kind: conduit, material: copper}, is: false}
    - {given: {kind: duct, material: steel}, is: false}

- exception: filled-annulus
  section: "303.8"
  summary: it is a metal pipe or steel conduit, with a fill around it that has been fire tested
  when: is_metal_pipe and has(annular_fill)
  review: >-
    Check that {annular_fill} shows the fill to stop flame and hot gas for {wall_rating} in an ASTM E 119 fire,
    at a positive pressure of 0.01 in of water.

- exception: tested-assembly
  section: 303.8.1
  summary: it is installed as it was tested in an approved rated assembly
  when: has(tested_assembly)
  review: Check the penetration against {tested_assembly}.

- rule: firestop
  section: 303.8.2
  title: Firestop at a penetration of a rated wall
  summary: A through penetration has a firestop system tested to ASTM E 814 or UL 1479, with an F rating no less than the wall's.
  for: penetrations
  when: any(each.rated for each in wall)
  require: >-
    has(firestop) and (mentions(firestop.standard, "ASTM E814", "UL 1479") or names_alternate(firestop.standard))
    and firestop.f_rating >= wall_rating
  review:
    when: not cites(firestop.standard, "ASTM E814", "UL 1479")
    because: The file says "{firestop.standard}". Check that the system is tested to ASTM E 814 or UL 1479.
  unless: [tested-assembly, filled-annulus]
  fix: Install a firestop system tested to ASTM E 814 or UL 1479, with an F rating of at least {wall_rating}.
  readings: penetration-methods
  typical: {wall.fire.required_rating: 2 hr, kind: pipe, material: plastic}
  examples:
    - {given: {firestop: {standard: ASTM E 814, f_rating: 2 hr}}, is: pass}
    - {given: {firestop: {standard: UL 1479, f_rating: 3 hr}}, is: pass}
    - {given: {firestop: {standard: UL 1479, f_rating: 119 min}}, is: fail}
    - {given: {firestop: {standard: UL 2079, f_rating: 2 hr}}, is: fail}
    - {given: {firestop: {standard: ASTM E814 / UL 1479, f_rating: 2 hr}}, is: pass}
    - {given: {firestop: {standard: Untested to UL 1479, f_rating: 2 hr}}, is: review}
    - {given: {firestop: none}, is: fail}
    - {given: {firestop: none, tested_assembly: Assembly 4}, is: review}
    - {given: {firestop: none, material: copper, annular_fill: Report 9}, is: review}
    - {given: {firestop: none, annular_fill: Report 9}, is: fail}
    - {given: {wall.fire: none}, is: not_applicable}
