# What is taken for a field that is left out. A default that is one case of a value stands with that value,
# and those for the loads on beams are in 302.2.3.2-beam-loads.yaml.

- {default: product, for: logs, section: 302.2.3.1, assumes: "A log type is graded as a log, not as sawn lumber or glulam."}
- {default: butt_diameter, for: logs, section: 302.2.3.4, when: is_round, assumes: A round log does not taper.}
- default: cope
  for: logs
  section: 302.2.3.4
  when: (has(beams) or has(posts)) and not has_cope
  assumes: A beam or post has no cope.
- default: bearing
  for: logs
  section: 302.2.3.4
  when: (has(beams) or has(posts)) and shape == "round" and not (stated(height) or stated(stack_height) or has_cope)
  assumes: A round beam or post has no flat along its length.
- default: cope.air_space
  for: logs
  section: 302.2.3.4
  when: (has(beams) or has(posts)) and has_cope
  assumes: The cope of a beam or post has no air space.
- default: inscribed.width
  for: logs
  section: 302.2.3.4
  when: (has(beams) or has(posts)) and (as_square or (shape == "rectangular" and not (states_inscribed or stated(flat_width) or stated(groove_depth))))
  assumes: "A rectangular log is calculated on its whole section, and a round wall log on its inscribed square."
- default: round_size_factor
  for: logs
  section: 302.2.3.2
  when: has(beams) and not as_rectangle
  assumes: The optional size reduction for a round beam is not taken.
- default: temperature_factor
  for: logs
  section: 302.2.3.2
  when: known(treatment.strength_factor)
  assumes: The treated wood is not weakened by sustained high temperatures.
- {default: chinking, for: logs, section: 304.2.2.2.1, when: 'has(walls) and bearing == "noncontact"',
   assumes: "Where logs do not touch, each course is counted as one log high, with no height for the joint."}

- {default: deflection_limit, for: beams, section: 302.2.3.2, when: in_method and (carries_floor or stated(ceiling)),
   assumes: The design needs no stricter deflection limit than the building code's.}
- {default: ceiling, for: beams, section: 302.2.3.2, when: in_method and not carries_floor,
   assumes: A roof beam or header carries no ceiling that needs a stricter deflection limit than the one stated.}
- {default: fire.method, for: [beams, posts], section: "303.3", when: rated, assumes: A member's fire rating is calculated.}
- {default: fire.top_protected, for: beams, section: "303.3", when: rated and in_method and not fire_tested,
   assumes: The top of a fire-rated beam is exposed to the fire.}

- {default: eave_height, for: walls, section: "304.3", assumes: "A wall is level on top, and is not a log gable."}
- {default: stands_on, for: walls, section: "304.3", assumes: A wall does not stand on another log wall.}
- {default: count, for: [walls, openings], section: 305.4.2.1, when: building.checks_energy and exterior,
   assumes: There is one of each wall and opening.}
- {default: kind, for: abutments, section: "304.3", when: exterior, assumes: "An item that meets a log wall is not a chimney, unless it is described as one."}
- {default: thermal.heat_capacity, for: walls, section: 305.4.1.3, when: exterior and building.takes_mass_credit,
   assumes: Heat capacity is calculated.}
- {default: energy.mass_wall_u, for: building, section: 305.4.2.2, when: checks_energy and energy.method == "overall-u",
   assumes: No energy credit is taken for the thermal mass of the walls.}
