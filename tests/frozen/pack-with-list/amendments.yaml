# Every requirement here is made up, to show each kind of change.

# Replace a rule: give its section and name again.
- rule: kerf-depth
  section: 302.2.4.3
  title: Depth of the kerf
  summary: A kerf in a wall log is at most a third of the stack height deep.
  for: logs
  when: wall_log and has(kerf)
  require: kerf.depth <= stack_height / 3
  fix: Cut the kerf no deeper than {limit}.
  typical: {wall_log: true, stack_height: 9 in}
  examples:
    - {given: {kerf.depth: 3 in}, is: pass}
    - {given: {kerf.depth: 3 1/16 in}, is: fail}

# Replace a value. Every rule that uses it changes with it.
- value: hole_margin
  section: 302.2.4.5
  title: Least wood above and below a hole
  for: beams
  unit: in
  report: true
  is: 2 1/2 in
  examples: [{is: 2 1/2 in}]

# Withdraw a rule, and a table row. tables/climate_zones.csv replaces another row.
- withdraw: 305.1.5/joint-instructions
- {withdraw: shrinkage_coefficients, row: {species: "Pine, Red"}}

# Add a fact, and a rule that reads it.
- fact: ground_clearance
  for: walls
  description: Height of the lowest log above the ground.
  unit: in

- rule: ground-clearance
  section: EC.1
  title: Height of the lowest log above the ground
  summary: The lowest log of an exterior wall is at least 18 in above the ground.
  for: walls
  when: exterior and not known(stands_on)
  require: local.ground_clearance >= 18 in
  fix: Raise the foundation to give {limit}.
  typical: {exterior: true}
  examples:
    - {given: {local.ground_clearance: 18 in}, is: pass}
    - {given: {local.ground_clearance: 17 in}, is: fail}
    - {given: {}, is: needs_info}

- {clause: EC.1, title: Ground clearance, handling: calculated}
