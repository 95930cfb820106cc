# What the schedules, the drawings, the page's calculator and `timberlint size` read. None of it changes a finding.
# Every other pack takes from this file whatever fits it.

- {role: gap, for: [openings, abutments, penetrations], is: settling_space}
- {role: gap, for: posts, is: settling_device.travel}
- {role: gap, for: stairs, is: adjustment}
- {role: gap, for: services, is: movement}
- {role: gap, for: fasteners, is: slot_travel}
- role: required-gap
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  is: required_allowance

- {role: wall-settling, for: walls, is: total_settling}
- {role: log-depth, for: logs, is: member_depth}
- {role: log-width, for: logs, is: thickness}
- {role: log-course, for: logs, is: stacked_height}
- {role: log-seam, for: logs, is: narrowest_width}
- {role: notch-zone-length, for: beams, is: outer_third}
- {role: span-notch-zone, for: Bay, is: drawn_outer_third}
- {role: notch-zone-depth, for: beams, is: deepest_notch}
- {role: hole-zone-margin, for: beams, is: hole_margin}

# A beam's loads and diagrams. The values are in drawn-values.yaml.
- {role: member, for: beams, is: drawn_member}
- {role: own-loads, for: beams, is: drawn_own_loads}
- {role: wall-loads, for: beams, is: drawn_wall_loads}
- {role: carried-loads, for: beams, is: drawn_carried_loads}
- {role: strength-loading, for: beams, is: drawn_strength_loading}
- {role: deflection-loading, for: beams, is: drawn_deflection_loading}
- {role: shear-factor, for: beams, is: drawn_shear_factor}
- {role: design-shear, for: beams, is: drawn_design_shear}
- {role: modulus, for: beams, is: drawn_modulus}
- {role: inertia, for: beams, is: drawn_inertia}
- {role: reaction, for: Seat, is: drawn_reaction}
- {role: uplift, for: Seat, is: drawn_uplift}
- {role: loads-note, for: beams, is: drawn_loads_note}
- {role: forces-note, for: beams, is: drawn_forces_note}

- schedule: settling
  title: Settling schedule
  for: [openings, abutments, posts, stairs, services, penetrations, fasteners]
  heading: Location
  findings: named
  columns:
    wall: {heading: Wall, is: wall, blank: ""}
    height: {heading: Involved height, is: involved_height, unit: in, blank: unknown}
    required: {heading: Required, role: required-gap, unit: in, least_of: provided, blank: unknown}
    provided: {heading: Provided, role: gap, unit: in, blank: unknown, declared: flexible}
    section: {heading: Section, shows: section}

- schedule: members
  title: Member schedule
  note: The share of each limit that is used. The status also takes in the member's other findings, and those of its cuts.
  for: [beams, posts]
  heading: Member
  columns:
    log: {heading: Log type, is: log, log_size: true, blank: ""}
    span: {heading: Span, is: {beams: span, posts: length}, unit: in, blank: unknown}
    used: {shows: shares}

- schedule: foundation
  title: Foundation schedule
  note: >-
    The greatest load of each kind at the foot of one wall or post. Unsplit is stated floor and roof load that is not split by
    kind. The foundation itself is not checked.
  readings: load-balance
  for: [walls, posts]
  when: on_foundation
  status: false
  heading: Wall or post
  columns:
    dead: {heading: Dead, is: foundation_dead, unit: {walls: plf, posts: lb}, blank: unknown}
    live: {heading: Floor live, is: foundation_live, unit: {walls: plf, posts: lb}, blank: unknown}
    snow: {heading: Snow, is: foundation_snow, unit: {walls: plf, posts: lb}, blank: unknown}
    roof_live: {heading: Roof live, is: foundation_roof_live, unit: {walls: plf, posts: lb}, blank: unknown}
    unsplit: {heading: Unsplit, is: foundation_unsplit, unit: {walls: plf, posts: lb}, blank: unknown}
    count: {heading: Copies, is: count, blank: "1"}
    total: {heading: Total, is: foundation_total, unit: lb, blank: unknown}
  totals:
    foundation_load: On the whole foundation
    undescribed_load: On supports that are not described
    accounted_load: Together
    applied_load: Against the load applied

- schedule: jacks
  title: Jack schedule
  note: A member that is unbroken over a jack is bent upward as the walls settle. Lower the jack before the lag is used up.
  for: beams
  when: is_held_up_by_jack
  status: false
  heading: Member
  columns:
    settling: {heading: Settling to follow, is: jack_settling, unit: in, blank: unknown}
    lag: {heading: Greatest lag, is: jack_lag, unit: in, blank: unknown}
    adjustments: {heading: Fewest adjustments, is: jack_adjustments, blank: unknown}

- schedule: gables
  title: Gable schedule
  note: >-
    A member on a log gable settles by the logs beneath it, and the roof must follow the difference from the next member or the
    eave. A member on two gables shows the greater figures.
  for: beams
  when: rests_on_gable
  status: false
  heading: Member
  columns:
    logs: {heading: Logs beneath, is: logs_beneath, unit: in, blank: unknown}
    settling: {heading: Settling, is: seat_settling, unit: in, blank: unknown}
    step: {heading: Difference from neighbour, is: settling_step, unit: in, blank: unknown}

- calculator: settling
  methods:
    Prescriptive: {settling.method: prescriptive}
    Calculated, with shrinkage by formula: {settling.method: calculated, settling.shrinkage: calculated}
    Calculated, with shrinkage by Method A: {settling.method: calculated, settling.shrinkage: method-a}
    Calculated, with shrinkage by Method B: {settling.method: calculated, settling.shrinkage: method-b}
    Calculated, with shrinkage by Method C: {settling.method: calculated, settling.shrinkage: method-c}
    Least permitted: {settling.method: least}
  columns: {slumping: Slumping, compaction: Compaction, shrinkage: Shrinkage, total_settling: Total}
  cites: [shrinkage, total_settling]
  blank: It needs every box above, and a species whose shrinkage is tabulated.
  note: >-
    These totals take no relief. Where logs bear on enough width, slumping and compaction are zero and only shrinkage is
    left; start a house to check that. A moisture other than green must be certified. An analysis, a test or a field survey
    may also give the total.
