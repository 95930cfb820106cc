# A list of the county's own. Every requirement and figure here is made up.

# A building must now list its stoves, or say "stoves: none".
- list: stoves
  section: EC.2
  title: Stoves
  description: Wood and pellet stoves that stand by a log wall.
  fields:
    wall: {refers_to: walls, description: The nearest log wall.}
    fuel: {choices: [wood, pellets], description: What it burns.}
    clearance: {unit: in, example: 36 in, description: Clear distance from the stove to the logs.}
    flue_travel: {unit: in, example: 7 in, description: Movement that the slip joint in its flue allows.}
    heat_shield: {unit: flag, description: Whether a ventilated shield covers the logs behind it.}
    safety_listing: {unit: text, description: The laboratory and report number on its label.}

- value: least_clearance
  section: EC.2.1
  title: Least clearance to a log wall
  for: stoves
  unit: in
  cases:
    - {when: fuel == "pellets", is: 12 in}
    - {when: "otherwise(heat_shield, false)", is: 18 in}
    - {is: 36 in}
  examples:
    - {given: {fuel: pellets}, is: 12 in}
    - {given: {fuel: wood, heat_shield: true}, is: 18 in}
    - {given: {fuel: wood}, is: 36 in}

- {default: heat_shield, for: stoves, section: EC.2.1, when: fuel == "wood", assumes: There is no heat shield.}

- rule: stove-clearance
  section: EC.2.1
  title: Clearance from a stove to the logs
  summary: A wood stove stands 36 in from a log wall, or 18 in with a heat shield. A pellet stove stands 12 in away.
  for: stoves
  require: clearance >= least_clearance
  fix: Move the stove to at least {limit} from the logs.
  typical: {fuel: wood, heat_shield: false}
  examples:
    - {given: {clearance: 36 in}, is: pass}
    - {given: {clearance: 35 15/16 in}, is: fail}

# A rule can follow a reference, here to a value that ICC 400 works out for the wall.
- rule: flue-travel
  section: EC.2.2
  title: Slip joint in a flue
  summary: A flue has a slip joint that takes up all the settling of the stove's wall.
  for: stoves
  require: flue_travel >= wall.total_settling
  fix: Fit a slip joint with at least {limit} of travel.
  typical: {wall.total_settling: 4 in}
  examples:
    - {given: {flue_travel: 4 in}, is: pass}
    - {given: {flue_travel: 3 15/16 in}, is: fail}

- rule: stove-listing
  section: EC.2.3
  title: Safety listing of a stove
  summary: A stove bears the label of a testing laboratory.
  for: stoves
  require: has(safety_listing)
  # Any words would meet has(), so a person reads them.
  review: {because: 'Check the label against "{safety_listing}".'}
  fix: Use a listed stove.
  examples:
    - {given: {safety_listing: Example Labs report 12}, is: review}
    - {given: {safety_listing: none}, is: fail}

- doubt: clearance
  for: stoves
  most: 10 ft
  ground: In our judgement a greater clearance is feet typed for inches.
  examples:
    - {given: {clearance: 10 ft}, is: pass}
    - {given: {clearance: 36 ft}, is: needs_info}

# Reports and the page show this table. The value that it names is reported without being told to be.
- schedule: stoves
  title: Stove schedule
  note: Clearances are to the face of the logs. The status takes in all of a stove's findings.
  for: stoves
  heading: Stove
  columns:
    wall: {heading: Wall, is: wall}
    fuel: {heading: Fuel, is: fuel}
    least: {heading: Least clearance, is: least_clearance, unit: in, least_of: clearance}
    clearance: {heading: Clearance, is: clearance}
    settling: {heading: Wall settles, rule: EC.2.2/flue-travel, shows: limit}
    travel: {heading: Flue travel, is: flue_travel}

# `timberlint size` then gives the least travel of each flue.
- {role: gap, for: stoves, is: flue_travel}

- {clause: EC.2, title: Stoves, handling: declared}
- {clause: EC.2.1, title: Clearance of a stove, handling: calculated}
- {clause: EC.2.2, title: Settling at a flue, handling: calculated}
- {clause: EC.2.3, title: Listing of a stove, handling: declared}
