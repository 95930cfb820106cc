- exception: shrinkage-analysis
  section: code-requirements
  summary: there is a shrinkage analysis for the building official
  when: has(shrinkage_details.analysis)
  review: >-
    Check that the analysis ({shrinkage_details.analysis}) shows no harm to the structure, its services or
    its equipment.

- rule: floors-on-studs
  section: shrinkage
  title: Floors carried without a shrinkage analysis
  summary: Stud walls that carry more than two floors and a roof call for a shrinkage analysis.
  for: building
  require: shrinkage_details.floors_on_studs <= 2
  unless: shrinkage-analysis
  fix: Prepare a shrinkage analysis for the building official, and name it in shrinkage_details.analysis.
  readings: call-for-analysis
  examples:
    - {given: {shrinkage_details.floors_on_studs: 2}, is: pass}
    - {given: {shrinkage_details.floors_on_studs: 2.01}, is: fail}
    - {given: {shrinkage_details.floors_on_studs: 3}, is: fail}
    - {given: {shrinkage_details: {floors_on_studs: 3, analysis: none}}, is: fail}
    - {given: {shrinkage_details: {floors_on_studs: 3, analysis: S-9}}, is: review}
    - {given: {}, is: needs_info}

- value: has_doors
  section: doors-and-windows
  title: There are doors in the framing
  for: building
  shown: false
  is: shrinkage_details.door_gap != "no-doors"

- rule: door-gap
  section: shrinkage
  title: Gap above a door
  summary: A door clears the jamb above it by at least 1/8 in.
  for: building
  when: has_doors
  require: shrinkage_details.door_gap >= 1/8 in
  fix: Leave at least {limit} between each door and the jamb above it.
  examples:
    - {given: {shrinkage_details.door_gap: 1/8 in}, is: pass}
    - {given: {shrinkage_details.door_gap: 0.1249 in}, is: fail}
    - {given: {shrinkage_details.door_gap: no-doors}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: door-openings
  section: shrinkage
  title: Rough openings of doors
  summary: A door hangs from the trimmer studs beside it, and its rough opening leaves a gap above the jamb.
  for: building
  when: has_doors
  require: shrinkage_details.door_openings_detailed
  fix: Fix each door to its trimmer studs, and leave a gap above its jamb.
  typical: {has_doors: true}
  examples:
    - {given: {shrinkage_details.door_openings_detailed: true}, is: pass}
    - {given: {shrinkage_details.door_openings_detailed: false}, is: fail}
    - {given: {has_doors: false}, is: not_applicable}

- rule: site-storage
  section: shrinkage
  title: Storage of lumber on site
  summary: Lumber is kept covered and off the ground, and any that gets wet dries before it is sheathed.
  for: building
  require: shrinkage_details.stored_dry
  fix: Specify covered storage on supports, and time for wet framing to dry.
  examples:
    - {given: {shrinkage_details.stored_dry: true}, is: pass}
    - {given: {shrinkage_details.stored_dry: false}, is: fail}

- rule: finishes
  section: shrinkage
  title: Tall finishes and sheathing
  summary: Finishes that run past several floors can slip, and sheathing stops at joists that sit on a wall.
  for: building
  require: shrinkage_details.finishes_detailed
  fix: Add a slip joint at each floor, and break the sheathing at the joists.
  examples:
    - {given: {shrinkage_details.finishes_detailed: true}, is: pass}
    - {given: {shrinkage_details.finishes_detailed: false}, is: fail}

- rule: holdowns
  section: shrinkage
  title: Retightening of holdowns
  summary: Holdowns and ties are tightened again before they are covered.
  for: building
  require: shrinkage_details.holdowns_retightened
  fix: Call for holdowns and ties to be tightened again before finishing.
  examples:
    - {given: {shrinkage_details.holdowns_retightened: true}, is: pass}
    - {given: {shrinkage_details.holdowns_retightened: false}, is: fail}

- rule: timber-connections
  section: shrinkage
  title: Heavy timber connections
  summary: Connections let large timbers shrink without splitting.
  for: building
  require: shrinkage_details.timber_connections_detailed
  fix: Detail each connection so that it does not hold the timber across its grain.
  examples:
    - {given: {shrinkage_details.timber_connections_detailed: true}, is: pass}
    - {given: {shrinkage_details.timber_connections_detailed: false}, is: fail}
