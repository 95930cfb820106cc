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
- {role: notch-zone-length, for: beams, is: outer_third}
- {role: notch-zone-depth, for: beams, is: deepest_notch}
- {role: hole-zone-margin, for: beams, is: hole_margin}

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

- calculator: settling
  methods:
    Prescriptive: {settling.method: prescriptive}
    Calculated, with shrinkage by formula: {settling.method: calculated, settling.shrinkage: calculated}
    Calculated, with shrinkage by Method A: {settling.method: calculated, settling.shrinkage: method-a}
    Calculated, with shrinkage by Method B: {settling.method: calculated, settling.shrinkage: method-b}
    Calculated, with shrinkage by Method C: {settling.method: calculated, settling.shrinkage: method-c}
  columns: {slumping: Slumping, compaction: Compaction, shrinkage: Shrinkage, total_settling: Total}
  cites: [shrinkage, total_settling]
  blank: It needs every box above, and a species whose shrinkage is tabulated.
  note: >-
    These totals take no relief. Where logs bear on enough width, slumping and compaction are zero and only shrinkage is
    left; start a house to check that. A moisture other than green must be certified. An analysis, a test or a field survey
    may also give the total.
