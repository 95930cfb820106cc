- value: member_shrinkage_after
  section: point-to-point
  title: Shrinkage still to come in these pieces
  symbol: S_left
  for: framing_levels
  takes: {member: FramingMember, fitted: "%"}
  unit: in
  is: >-
    max(0 in, member.count * member.dimension * ((min(member.starting_moisture, fitted) - service_moisture) / 1%)
    * coefficient(member))
  typical: {species: Douglas fir, service_moisture: 10%}
  examples:
    - {with: {member: {role: joist, size: 2x10, count: 2, condition: S-DRY}, fitted: 15%}, is: 0.185 in}
    - {with: {member: {role: joist, size: 2x10, count: 2, condition: S-DRY}, fitted: 25%}, is: 0.333 in}
    - {with: {member: {role: joist, size: 2x10, count: 2, condition: S-DRY}, fitted: 9%}, is: 0 in}

- value: shrinkage_after
  section: point-to-point
  title: Shrinkage still to come in this floor and its copies
  symbol: S_after
  for: framing_levels
  takes: {fitted: "%"}
  unit: in
  cases:
    - when: stated(count)
      is: count * sum(member_shrinkage_after(member, fitted) for member in members)
      readings: like-floors
    - is: sum(member_shrinkage_after(member, fitted) for member in members)
  typical: {species: Douglas fir, service_moisture: 10%,
            members: [{role: joist, size: 2x10, count: 2, condition: S-DRY}]}
  examples:
    - {with: {fitted: 15%}, is: 0.185 in}
    - {given: {count: 2}, with: {fitted: 15%}, is: 0.37 in}

- value: shrinkage
  section: point-to-point
  title: Shrinkage of the framing at the joint
  symbol: S_joint
  for: movement_joints
  unit: in
  report: true
  cases:
    - when: stated(moisture_when_fitted)
      is: sum(level.shrinkage_after(moisture_when_fitted) for level in levels)
      readings: moisture-when-fitted
    - is: sum(level.stacked_shrinkage for level in levels)
      assumes: When the joint is made the lumber is still as wet as when it was graded.
  typical: {levels: [{species: Douglas fir, service_moisture: 10%,
                      members: [{role: joist, size: 2x10, count: 2, condition: S-DRY}]},
                     {species: Douglas fir, service_moisture: 10%,
                      members: [{role: joist, size: 2x10, count: 2, condition: S-DRY}]}]}
  examples: [{given: {}, is: 0.666 in}, {given: {moisture_when_fitted: 15%}, is: 0.37 in}]

- value: differential_movement
  section: other-materials
  title: Differential movement
  symbol: Δ_joint
  for: movement_joints
  unit: in
  report: true
  is: shrinkage + other_growth
  readings: differential-movement
  examples: [{given: {shrinkage: 0.5 in, other_growth: 0.2 in}, is: 0.7 in}]

- value: undried_movement
  section: other-materials
  title: Differential movement, had the lumber not dried first
  symbol: Δ_undried
  for: movement_joints
  unit: in
  is: sum(level.stacked_shrinkage for level in levels) + other_growth
  examples: [{given: {levels: [{shrinkage: 0.5 in}], other_growth: 0.2 in}, is: 0.7 in}]

- rule: differential-movement
  section: shrinkage
  title: Movement against veneer, a shaft or a service
  summary: Where framing meets something that does not shrink with it, the joint takes up the difference.
  for: movement_joints
  require: differential_movement <= movement_allowance
  review:
    when: stated(moisture_when_fitted) and undried_movement > movement_allowance
    because: >-
      It would move {undried_movement} had the lumber not dried first. Check that the framing is measured at
      {moisture_when_fitted} or less before the joint is made.
  fix: Detail the joint to take up more than {differential_movement}, or keep the framing clear of the other material.
  readings: allowance
  typical: {movement_allowance: 1 in}
  examples:
    - {given: {differential_movement: 1 in}, is: pass}
    - {given: {differential_movement: 1.001 in}, is: fail}
    - {given: {differential_movement: 0.5 in, moisture_when_fitted: 15%, undried_movement: 1 in}, is: pass}
    - {given: {differential_movement: 0.5 in, moisture_when_fitted: 15%, undried_movement: 1.001 in}, is: review}
    - {given: {shrinkage: 1.001 in}, is: fail}
    - {given: {shrinkage: 0.5 in}, is: needs_info}
