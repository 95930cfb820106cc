# A list that the file leaves out is unknown, not empty. These rules ask for it, and never pass.

- rule: stacks-listed
  section: shrinkage
  title: List of framing stacks
  summary: The file lists the stacks of framing, or says none.
  for: building
  ask: framing_stacks
  guards: framing_stacks
  examples: [{given: {}, is: needs_info}, {given: {framing_stacks: none}, is: not_applicable}]

- rule: levels-listed
  section: shrinkage
  title: List of floors
  summary: The file lists the framing floor by floor, or says none.
  for: building
  ask: framing_levels
  guards: framing_levels
  examples: [{given: {}, is: needs_info}, {given: {framing_levels: none}, is: not_applicable}]

- rule: joints-listed
  section: shrinkage
  title: List of movement joints
  summary: The file lists where framing meets what does not shrink with it, or says none.
  for: building
  ask: movement_joints
  guards: movement_joints
  examples: [{given: {}, is: needs_info}, {given: {movement_joints: none}, is: not_applicable}]
