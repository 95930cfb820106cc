# The publication has no numbered clauses. Each entry stands for one or more of its headings.

- clause: scope
  title: Introduction, use of the load tables, and the warning about other supports
  handling: review
  reason: >-
    The method is for whole round poles on two supports under uniform load, in the sizes of its tables.
    Any other beam needs an engineer's design, which goes to a person.

- clause: loads
  title: Loads, residential construction and Table 1
  handling: calculated

- clause: typical-dead-loads
  title: Typical dead loads of roofs and floors, and where to find snow loads
  handling: informative
  reason: The publication tells the designer to verify these, so the file must state them.

- clause: materials
  title: Materials and Table 2
  handling: calculated

- clause: species-comparison
  title: Strength and deflection comparisons, and Table 3
  handling: informative
  reason: They restate Table 2 as ratios to cottonwood. Each species is calculated from its own properties.

- clause: section-properties
  title: Sectional properties of round beams
  handling: calculated

- clause: structural-considerations
  title: Structural considerations, strength and stiffness
  handling: informative
  reason: They explain the checks of shear, bending and deflection, and add none.

- clause: reactions
  title: Reactions
  handling: calculated
  reason: The reaction gives the shear. What carries it is not checked.

- {clause: shear, title: Shear stress, handling: calculated}

- {clause: bending, title: Flexure or bending stress, handling: calculated}

- {clause: deflection, title: Flexibility under all load, handling: calculated}

- clause: live-load-deflection
  title: Calculated deflections, deflection limits and Table 8
  handling: calculated

- clause: allowable-load
  title: Allowable load tables (Tables 4 to 7) and their development
  handling: calculated
  reason: The load is calculated, not looked up. A net load within it meets these three checks.
  by: [shear/shear-stress, bending/bending-stress, deflection/total-deflection]

- clause: sizing-procedure
  title: Beam sizing procedure
  handling: calculated
  by: [shear/shear-stress, bending/bending-stress, deflection/total-deflection, live-load-deflection/live-deflection]

- clause: examples
  title: Example 1
  handling: informative
  reason: It works through the sizing procedure, and adds no requirement.

- clause: references
  title: References
  handling: informative
  reason: They are the sources of the material properties.

- clause: warning
  title: Advice to consult the building department and an engineer
  handling: informative
  reason: It applies to every design, so every report repeats it in its caution.
- {clause: consistency, title: Facts that must agree, handling: calculated,
   reason: "It is no clause of the source. Figures that are hard to believe are asked about, each on its stated ground."}
