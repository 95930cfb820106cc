# What the drawings and schedules read, through layout.yaml. No rule reads these, so none of them changes a finding.

- {value: drawn_outer_third, since: 0.5.0, section: 302.2.4.4, title: Length of an outer third of the span, for: Bay, unit: in,
   is: length / 3, examples: [{given: {length: 12 ft}, is: 4 ft}]}

- {value: drawn_member, since: 0.5.0, section: 302.2.3.2, title: "Its spans and overhangs, if its forces are calculated",
   for: beams, when: has_statics, is: member}

- {value: drawn_own_loads, since: 0.5.0, section: 302.2.3.2, title: Its own loads, for: beams, takes: {kind: load_kinds},
   when: not spans_opening, is: direct_loads(kind.name)}

- {value: drawn_wall_loads, since: 0.5.0, section: 302.2.3.2, title: The loads of a header and its wall, for: beams,
   takes: {kind: load_kinds}, when: spans_opening, is: direct_loads(kind.name)}

- {value: drawn_carried_loads, since: 0.5.0, section: 302.2.3.2, title: The loads of the members on it, for: beams,
   takes: {kind: load_kinds}, is: carried_loads(kind.name)}

- {value: drawn_strength_loading, since: 0.5.0, section: 302.2.3.2, title: Its loads in a combination for strength, for: beams,
   takes: {case: load_cases}, when: checked_for(case) == "strength", is: loading(case)}

- {value: drawn_deflection_loading, since: 0.5.0, section: 302.2.3.2, title: Its loads in a combination for deflection,
   for: beams, takes: {case: load_cases}, when: has_material and checked_for(case) == "deflection", is: loading(case)}

- {value: drawn_shear_factor, since: 0.5.0, section: 302.2.3.2, title: Share of the vertical shear that is checked, for: beams,
   unit: number, is: cos(slope) if is_sloped and not has_moving_loads else 1, examples: [{given: {}, is: 1}]}

- {value: drawn_design_shear, since: 0.5.0, section: 302.2.3.2, title: Greatest shear that is checked, for: beams, unit: lb,
   when: has_material, is: max(design_shear(case) for case in load_cases if checked_for(case) == "strength"),
   typical: {span: 100 in, dead_line: 2 lb/in, live_line: 8 lb/in, snow_line: 0 plf, roof_live_line: 0 plf},
   examples: [{given: {log.section_depth: 10 in}, is: 400 lb}]}

- {value: drawn_modulus, since: 0.5.0, section: 302.2.3.2, title: Modulus of elasticity, for: beams, unit: psi, is: log.stiffness}

- {value: drawn_inertia, since: 0.5.0, section: 302.2.3.2, title: "Moment of inertia, as it acts on plan", for: beams, unit: in4,
   is: log.section_inertia * cos(slope) ** 2 if is_sloped else log.section_inertia,
   examples: [{given: {slope: 60 deg, log.section_inertia: 100 in4}, is: 25 in4}]}

- {value: drawn_reaction, since: 0.5.0, section: 302.2.3.2, title: Greatest reaction, for: Seat, unit: lb,
   is: max(reaction(case) for case in load_cases if checked_for(case) == "strength"),
   examples: [{given: {post: {dead_load: 10 lb, live_load: 20 lb, snow_load: 0 lb}}, is: 30 lb}]}

- {value: drawn_uplift, since: 0.5.0, section: 302.2.3.2, title: Greatest uplift, for: Seat, unit: lb, when: beam.may_hog, is: uplift}

- value: drawn_loads_note
  since: 0.5.0
  section: 302.2.3.2
  title: What a reader must know of its loads
  for: beams
  cases:
    - when: has_moving_loads
      is: >-
        "Members over it that have no place are shown as the uniform load that bends it as much. The reactions and the design shear add what they give at a support, but the shear diagram does not. Unsplit is a wall's stated floor and roof load."
    - when: has_unsplit
      is: >-
        "Unsplit, if shown, is a wall's stated floor and roof load."

- value: drawn_forces_note
  since: 0.5.0
  section: 302.2.3.2
  title: What a reader must know of its diagrams
  for: beams
  cases:
    - when: has_moving_loads
      is: >-
        "Deflection is under live or snow load, without creep. A smaller force that lasts longer may govern a check."
    - when: is_sloped
      is: >-
        "Loads are per length on plan, reactions are vertical, and shear and deflection are square to the member. Design shear leaves out spread load within one depth of a support. Deflection is under live or snow load, without creep. A smaller force that lasts longer may govern a check."
    - is: >-
        "Design shear leaves out spread load within one depth of a support. Deflection is under live or snow load, without creep. A smaller force that lasts longer may govern a check."

- value: accounted_load
  since: 0.5.0
  section: 302.2.3.2
  title: All the load that reaches the foundation or a support that is not described
  for: building
  unit: lb
  when: has_load_path
  is: foundation_load + undescribed_load
  examples: [{given: {has_load_path: true, foundation_load: 900 lb, undescribed_load: 100 lb}, is: 1000 lb}]
