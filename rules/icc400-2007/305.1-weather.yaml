- value: has_exterior_walls
  section: "305.1"
  title: There are exterior log walls
  for: building
  shown: false
  is: has_walls and any(each.exterior for each in walls)

- value: outdoors
  section: "305.1"
  title: The log type is in an exterior wall
  for: logs
  shown: false
  is: any(each.exterior for each in walls)

- rule: weather-protection
  section: "305.1"
  title: Weather protection
  summary: Exterior walls meet the building code's rules on weather protection.
  for: building
  when: has_exterior_walls
  require: declarations.weather_protection
  fix: Detail the exterior walls to the building code's rules on weather protection.
  typical: {walls: [{exterior: true}]}
  examples:
    - {given: {declarations.weather_protection: true}, is: pass}
    - {given: {declarations.weather_protection: false}, is: fail}
    - {given: {walls: [{exterior: false}]}, is: not_applicable}

- value: joint_opening
  section: 304.2.2.3.4
  title: Shrinkage of one log in drying to a moisture content
  symbol: Δ_joint
  for: logs
  takes: {dry: "%"}
  unit: in
  is: >-
    stacked_height * max(starting_moisture - dry, 0%)
    / (fiber_saturation * 100% / radial_shrinkage - fiber_saturation + starting_moisture)
  readings: [moisture-cap, joint-movement]
  typical: {stack_height: 8 in, fiber_saturation: 30%, design_moisture: 20%, radial_shrinkage: 4%}
  examples: [{with: {dry: 10%}, is: 0.10811 in}, {with: {dry: 25%}, is: 0 in}]

- rule: joint-movement
  section: 305.1.1
  title: Movement that a joint can seal
  summary: The joints of an exterior wall stay sealed as each log dries to its service moisture.
  for: logs
  when: outdoors
  require: joint_movement >= joint_opening(service_moisture)
  fix: Use a joint and sealant that stay tight through {limit} of movement, or drier logs.
  typical: {walls: [{exterior: true}], stack_height: 10 in, fiber_saturation: 30%, design_moisture: 30%,
            radial_shrinkage: 3%, building.site: {climate_zone: dry, wind_exposure: C, wind_speed_up: false}}
  examples:
    - {given: {joint_movement: 0.2 in}, is: pass}
    - {given: {joint_movement: 0.199 in}, is: fail}

- rule: air-and-moisture
  section: 305.1.2
  title: Resistance to air and moisture
  summary: The design keeps air and moisture from leaking in.
  for: building
  when: has_exterior_walls
  require: declarations.resists_air_and_moisture
  fix: Detail the walls to keep out air and moisture.
  typical: {walls: [{exterior: true}]}
  examples:
    - {given: {declarations.resists_air_and_moisture: true}, is: pass}
    - {given: {declarations.resists_air_and_moisture: false}, is: fail}

- rule: joint-movement-in-wind
  section: 305.1.3
  title: Movement that a joint can seal, on a windy site
  summary: In exposure C or D, or where the land speeds up the wind, joints are designed for the zone's driest logs.
  for: logs
  when: outdoors and (building.site.wind_exposure in ("C", "D") or building.site.wind_speed_up)
  require: joint_movement >= joint_opening(min(building.climate.lowest, service_moisture))
  fix: Use a joint and sealant that stay tight through {limit} of movement, or drier logs.
  readings: wrong-references
  typical: {walls: [{exterior: true}], stack_height: 10 in, fiber_saturation: 30%, design_moisture: 30%,
            radial_shrinkage: 3%, building.site: {climate_zone: dry, wind_exposure: C, wind_speed_up: false}}
  examples:
    - {given: {joint_movement: 0.22 in}, is: pass}
    - {given: {joint_movement: 0.219 in}, is: fail}
    - {given: {joint_movement: 0.219 in, building.site.wind_exposure: B, building.site.wind_speed_up: true}, is: fail}
    - {given: {building.site.wind_exposure: B}, is: not_applicable}

- rule: kerf-covered
  section: 305.1.4
  title: Kerf out of the weather
  summary: A kerf in an exterior wall is fully covered by the log above, a notch or a sealant.
  for: logs
  when: outdoors and has(kerf)
  require: kerf.covered
  fix: Cover the kerf with the joint of the log above, a notch or a sealant.
  typical: {walls: [{exterior: true}]}
  examples:
    - {given: {kerf.covered: true}, is: pass}
    - {given: {kerf.covered: false}, is: fail}
    - {given: {kerf: none}, is: not_applicable}

- rule: joint-instructions
  section: 305.1.5
  title: Instructions for exterior joints
  summary: The construction documents show how the exterior joints are put together.
  for: building
  when: has_exterior_walls
  require: declarations.joint_instructions
  fix: Add assembly instructions for the exterior joints to the construction documents.
  typical: {walls: [{exterior: true}]}
  examples:
    - {given: {declarations.joint_instructions: true}, is: pass}
    - {given: {declarations.joint_instructions: false}, is: fail}

- rule: sealants
  section: 305.1.6
  title: Use of sealants
  summary: Sealants are applied as their maker says, and suit every material that they touch.
  for: building
  when: has_exterior_walls
  require: declarations.sealants_compatible
  fix: Specify compatible sealants, applied to their makers' instructions.
  typical: {walls: [{exterior: true}]}
  examples:
    - {given: {declarations.sealants_compatible: true}, is: pass}
    - {given: {declarations.sealants_compatible: false}, is: fail}
