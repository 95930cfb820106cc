# The tech note has no section numbers. Its topics are named here, and every finding cites "shrinkage".

- {clause: shrinkage, title: "Shrinkage in total and by floor, which every finding cites", handling: calculated}
- clause: introduction
  title: Why shrinkage matters in multistory framing
  handling: informative
  reason: It gives background, and asks for nothing.
- {clause: moisture-designations, title: Moisture in solid-sawn lumber, handling: calculated}
- {clause: coefficients, title: "Shrinkage in wood products, across and along the grain", handling: calculated}
- {clause: Table 1, title: Indoor and outdoor moisture content by location, handling: calculated}
- clause: wood-buildings
  title: Shrinkage in wood buildings
  handling: informative
  reason: It says that shrinkage matters most above three stories. The limit is under code-requirements.
- clause: code-requirements
  title: The call for an analysis above two floors and a roof
  handling: calculated
  reason: The floors are counted against the limit. An analysis goes to review.
- {clause: calculating, title: "The equation, and its worked example", handling: calculated}
- clause: point-to-point
  title: Relative movement from floor to floor
  handling: calculated
  by: [shrinkage/floor-shrinkage, shrinkage/differential-movement]
- {clause: Table 2, title: "Sizes and shrinkage of dimension lumber", handling: calculated}
- clause: heavy-timbers
  title: Heavy timbers
  handling: informative
  reason: It says that timbers are usually green. Give them as S-GRN.
- clause: shrinkage-effects
  title: Ways to lessen shrinkage
  handling: informative
  reason: Hangers, dry lumber and balloon framing are options. They show in the members that the file lists.
- {clause: site-storage, title: Storage on site, handling: declared, by: shrinkage/site-storage}
- clause: other-materials
  title: Movement against steel, masonry, concrete and engineered wood
  handling: calculated
  by: shrinkage/differential-movement
- {clause: timber-connections, title: Heavy timber connections, handling: declared, by: shrinkage/timber-connections}
- clause: finishes
  title: Finishes, sheathing and holdowns
  handling: declared
  by: [shrinkage/finishes, shrinkage/holdowns]
- {clause: brick-veneer, title: Brick veneer, handling: calculated, by: shrinkage/differential-movement}
- clause: doors-and-windows
  title: Doors and windows
  handling: calculated
  reason: A window is a movement joint. The rough opening of a door is declared.
  by: [shrinkage/door-gap, shrinkage/door-openings, shrinkage/differential-movement]
- clause: services
  title: Electrical, mechanical and plumbing work
  handling: calculated
  by: [shrinkage/floor-shrinkage, shrinkage/differential-movement]
- {clause: consistency, title: Facts that must agree, handling: calculated,
   reason: "It is no clause of the source. Figures that are hard to believe are asked about, each on its stated ground."}
