# The short names that a builder or a plan reviewer has for the parts of a building. None of it changes a finding.

# For each list: its heading, and what one of its elements is called.
lists:
  building: [Project, building]
  logs: [Log types, log type]
  walls: [Log walls, wall]
  openings: [Doors and windows, opening]
  abutments: ["Partitions, cabinets and chimneys", abutting part]
  posts: [Posts, post]
  stairs: [Stairs, stair]
  services: ["Stacks, ducts and wiring", vertical run]
  penetrations: [Wall penetrations, penetration]
  fasteners: [Fasteners, fastener]
  dowels: [Wood dowels, dowel]
  beams: [Beams and joists, beam]
  cuts: [Notches and holes, cut]
  framing_stacks: [Framing stacks, framing stack]
  framing_levels: [Framed floors, framed floor]
  movement_joints: [Movement joints, movement joint]
  masonry_supports: [Members under masonry, member]
  diaphragms: [Diaphragms, diaphragm]
  shear_walls: [Shear walls, shear wall]

# By list, where `any` stands for every list. A label makes sense alone, without that of its group.
# A field of the building that is not here has the label that workbook.yaml gives it.
fields:
  building:
    editor_schema: Schema for editors
    format: File format
    project: Project
    standards: Standards
    system: Log system name
    typical: Typical details
    unresolved: Unresolved in the model
    site: Site
    site.climate: Weather records
    site.climate.coldest_month: Mean temperature of the coldest month
    site.climate.warmest_month: Mean temperature of the warmest month
    site.climate.mild_months: Number of mild months
    site.climate.wettest_cold_month: Precipitation in the wettest cold month
    site.climate.driest_warm_month: Precipitation in the driest warm month
    site.climate.annual_precipitation: Annual precipitation
    site.climate.annual_temperature: Mean annual temperature
    site.climate.hours_above_67: Hours at 67 °F wet bulb or more
    site.climate.hours_above_73: Hours at 73 °F wet bulb or more
    house: House
    house.roof: Roof
    energy.mass_wall_u: Allowed mass wall U-factor
    energy.wall_temperature: Mean log temperature
    energy.document: Energy report
    declarations: General notes
    declarations.connections_to_nds: Connections to the NDS
    declarations.fire_blocking: Fire blocking to code
    declarations.settling_on_drawings: Settling allowances on the drawings
    declarations.installed_to_instructions: Installed to makers' instructions
    declarations.logs_graded: Logs stress graded
    declarations.grade_marks_complete: Grade marks complete
    declarations.profiles_drawn: Log profiles drawn
    declarations.logs_stored_safely: Logs handled and stored as specified
    declarations.weather_protection: Weather protection to code
    declarations.resists_air_and_moisture: Walls keep out air and moisture
    declarations.joint_instructions: Joint assembly shown
    declarations.sealants_compatible: Sealants compatible
    wood_frame: Wood framing notes
    wood_frame.floors_near_ground: Floor framing near the ground
    wood_frame.floors_near_ground.termite_protection: Termite protection of floor framing
    wood_frame.floors_near_ground.document: Approval of the floor framing's protection
    wood_frame.decks: Decks and balconies
    wood_frame.decks.termite_protection: Termite protection of decks
    wood_frame.decks.document: Approval of the decks' protection
    wood_frame.retaining_walls: Wood retaining walls
    wood_frame.retaining_walls.treated: Retaining walls treated
    wood_frame.attics: Attics
    wood_frame.attics.ventilated: Attics ventilated
    wood_frame.crawl_spaces: Crawl spaces
    wood_frame.crawl_spaces.ventilated: Crawl spaces ventilated
    wood_frame.shear_panels: Shear walls and diaphragms
    wood_frame.shear_panels.designed_to_sdpws: Designed to SDPWS
    wood_frame.shear_panels.openings: Openings in shear panels
    wood_frame.shear_panels.openings.detailed: Panel openings detailed
    wood_frame.shear_panels.openings.reinforced: Panel openings reinforced
    shrinkage_details: Framing shrinkage notes
    shrinkage_details.floors_on_studs: Floors carried on stud walls
    shrinkage_details.analysis: Shrinkage analysis
    shrinkage_details.door_gap: Gap above doors
    shrinkage_details.door_openings_detailed: Door openings detailed
    shrinkage_details.stored_dry: Lumber stored dry
    shrinkage_details.finishes_detailed: Finishes can slip
    shrinkage_details.holdowns_retightened: Holdowns retightened
    shrinkage_details.timber_connections_detailed: Timber connections can shrink

  any:
    id: Mark
    notes: Remarks
    sheet: Sheet
    count: Quantity
    ifc_guid: IFC GUID
    local: Local requirements
    confirmed: Confirmed figures
    kind: Type
    log: Log type
    wall: Wall
    stories: Stories
    involved_height: Involved height
    length: Length
    width: Width
    height: Height
    diameter: Diameter
    species: Species
    service_moisture: Moisture content in service
    exterior: Exterior
    settling_space: Settling gap
    sliding_joint: Sliding joint
    counter_flashing: Counter-flashing
    dead_load: Dead load
    live_load: Live load
    snow_load: Snow load
    bears_on: Supporting members
    engineering: Engineer's analysis
    engineering.by: Engineer
    engineering.document: Engineer's calculation
    fire: Fire rating
    fire.required_rating: Required fire rating
    fire.method: Fire rating method
    fire.document: Fire calculation or test report
    fire.sealant_standard: Fire test standard of the sealant
    fire.top_protected: Top shielded from fire
    fire.connection_cover: Wood cover over connectors
    fire.connection_covering: Approved covering of connectors
    location: Location
    exposure: Exposure
    movement_allowance: Movement allowance
    levels: Floors
    members: Framing members
    members.role: Member type
    members.size: Nominal size
    members.count: Number of pieces
    members.condition: Moisture stamp
    members.length: Stud length
    members.dimension: Actual depth
    seasoned: Seasoned lumber
    max_deflection: Allowed deflection
    unit_shear: Unit shear
    panel_rigidity: Panel rigidity
    staple: Staple size
    staple_spacing: Staple spacing
    structural_i: Structural I panels
    blocked: Edges blocked
    uniformly_fastened: Fastened alike throughout
    tested_slip: Tested staple slip
    tested_slip.slip: Slip of one staple
    tested_slip.document: Staple test report
    analysis: SDPWS analysis
    analysis.deflection: Deflection by analysis
    analysis.document: Deflection calculation

  logs:
    id: Name
    grade: Grade
    agency: Grading agency
    shape: Profile
    butt_diameter: Butt diameter
    flat_width: Width of flats
    groove_depth: Groove depth
    height: Depth
    inscribed: Inscribed rectangle
    inscribed.width: Inscribed width
    inscribed.height: Inscribed height
    stack_height: Stack height
    area: Cross-section area
    min_width: Narrowest width
    bearing: Bearing between courses
    bearing_width: Bearing width
    cope: Cope
    cope.depth: Cope depth
    cope.width: Cope width
    cope.air_space: Air space in the cope
    cope.contoured: Cope scribed to fit
    kerf: Kerf
    kerf.depth: Kerf depth
    kerf.width: Kerf width
    kerf.covered: Kerf covered
    kerf.opposite_cope: Kerf opposite the cope
    interlocking_notches: Corner notches
    interlocking_notches.self_locking: Notches self-locking
    interlocking_notches.fastened: Notches fastened
    design_moisture: Design moisture content
    moisture_certified_by: Moisture certificate
    specific_gravity: Specific gravity
    gravity_source: Source of specific gravity
    radial_shrinkage: Radial shrinkage
    tangential_shrinkage: Tangential shrinkage
    shrinkage_source: Source of shrinkage figures
    design_values: Design values
    design_values.fb: Bending value Fb
    design_values.fb_negative: Negative bending value Fb
    design_values.ft: Tension value Ft
    design_values.fv: Shear value Fv
    design_values.fc_perp: Cross-grain compression value
    design_values.fc: Compression value Fc
    design_values.e: Modulus E
    design_values.e_min: Stability modulus Emin
    design_values.standard: Standard of the design values
    design_values.species_listed: Species in ASTM D 2555
    design_values.document: Source of design values
    product: Product
    round_size_factor: Round size factor taken
    temperature_factor: Temperature factor
    treatment: Pressure treatment
    treatment.preservative: Preservative
    treatment.to_awpa: Treated to AWPA standards
    treatment.quality_mark: Treatment quality mark
    treatment.load_duration: Load duration factor
    treatment.incised: Incised
    treatment.fire_retardant: Fire-retardant treated
    treatment.strength_factor: Treatment strength factor
    treatment.document: Fire-retardant report
    treatment_required: Treatment required
    joint_movement: Joint seal movement
    chinking: Chinking
    chinking.height: Chink joint height
    chinking.r_value: Chink joint R-value

  walls:
    eave_height: Eave height
    peak_position: Distance to the peak
    floor_height: Floor bearing height
    stands_on: Wall below
    courses: Number of courses
    floor_load: Floor load
    roof_load: Roof load
    roof_strip: Tributary roof
    roof_strip.width: Tributary roof width
    roof_strip.slope: Roof pitch
    roof_strip.dead_load: Roof dead load
    roof_strip.snow_load: Roof snow load
    roof_strip.live_load: Roof live load
    roof_strip.spacing: Truss or rafter spacing
    roof_strip.overrun: Roof length past the ends
    roof_strip.trusses: Truss design
    roof_strip.trusses.by: Truss engineer
    roof_strip.trusses.document: Truss drawings
    framing_weight: Weight of framing above
    floors_described: All its floor framing listed
    roofs_described: All its roof framing listed
    holds_logs_in_place: Fasteners hold logs in place
    settling: Settling
    settling.method: Settling method
    settling.slumping: Slumping method
    settling.compaction: Compaction method
    settling.shrinkage: Shrinkage method
    settling.total: Total settling
    settling.document: Settling report
    settling.years: Years surveyed
    thermal: Thermal properties
    thermal.method: R-value method
    thermal.r_value: Tested R-value
    thermal.heat_capacity: Tested heat capacity
    thermal.document: Thermal test report

  openings:
    size: Size
    frame_allowance: Frame allowance
    frame_allowance.width: Frame allowance in width
    frame_allowance.height: Frame allowance in height
    head_height: Head height
    width: Rough opening width
    height: Rough opening height
    frame_height: Frame height
    position: Distance to centre
    sill_height: Sill height
    header: Header
    u_factor: U-factor

  posts:
    bears_on: Support below
    eccentricity: Load eccentricity
    braced: Braced by a wall
    settling_device: Settling jack
    settling_device.travel: Jack travel
    settling_device.adjustable: Jack adjustable
    settling_device.accessible: Jack accessible
    settling_device.engineered: Jack engineered
    settling_device.plate_width: Jack plate width
    settling_device.plate_length: Jack plate length
    settling_device.at_top: Jack at the top
    settling_device.adjustments: Number of jack adjustments

  stairs:
    adjustment: Settling adjustment

  services:
    movement: Movement allowance
    exterior: Through the roof

  penetrations:
    material: Material
    perpendicular: Square to the logs
    level: Level
    flexible_connections: Flexible at both ends
    firestop: Firestop
    firestop.standard: Firestop test standard
    firestop.f_rating: F rating
    tested_assembly: Tested rated assembly
    annular_fill: Annular fill test report

  fasteners:
    standard: Product standard
    steel_grade: Steel grade
    angle_from_vertical: Angle from vertical
    head_depth: Countersink depth
    exposed: Head exposed
    moisture_protected: Head protected from water
    accommodates_settling: Lets logs settle
    attaches_abutment: Fixes non-settling work
    slot_travel: Slot travel
    oversized_washer: Oversized washer
    washer_turns: Washer free to turn
    wood_cover: Wood cover
    fire_covering: Approved fire covering

  dowels:
    dowel_gravity: Dowel specific gravity
    timber_gravity: Timber specific gravity
    shear_planes: Number of shear planes
    load: Load per dowel

  beams:
    span: Clear span
    spans: Spans on centre
    overhangs: Overhangs
    overhangs.left: Left overhang
    overhangs.right: Right overhang
    slope: Slope
    thrust: Outward thrust
    use: Use
    supports: Span type
    spacing: Spacing
    line_load: Line loads
    line_load.dead: Dead line load
    line_load.live: Live line load
    line_load.snow: Snow line load
    point_loads: Point loads
    point_loads.position: Point load position
    point_loads.dead: Dead point load
    point_loads.live: Live point load
    point_loads.snow: Snow point load
    partial_loads: Partial loads
    partial_loads.start: Partial load start
    partial_loads.end: Partial load end
    partial_loads.dead: Dead partial load
    partial_loads.live: Live partial load
    partial_loads.snow: Snow partial load
    bearing_length: Seat length
    inner_bearing_length: Inner seat length
    bearing_width: Seat width
    hold_down: Hold-down capacity
    deflection_limit: Deflection limit
    ceiling: Ceiling
    unbraced_length: Unbraced length of the top edge
    unbraced_bottom: Unbraced length of the bottom edge

  cuts:
    member: Member
    position: Position
    face: Face
    depth: Depth
    elevation: Height of centre
    removed: Share cut away

  movement_joints:
    other_growth: Growth of the other material
    moisture_when_fitted: Moisture content when fitted

  masonry_supports:
    horizontal: Horizontal
    carries: Material carried
    surfacing_thickness: Surfacing thickness
    uniform_span: Uniformly loaded span
    uniform_span.length: Span
    uniform_span.modulus: Modulus E
    uniform_span.moment_of_inertia: Moment of inertia
    uniform_span.sustained_load: Sustained load
    uniform_span.transient_load: Transient load
    sustained_deflection: Deflection under sustained load
    transient_deflection: Deflection under transient load

  diaphragms:
    chord_area: Chord area
    chord_modulus: Chord modulus E
    splices: Chord splices
    splices.distance: Splice distance
    splices.slip: Splice slip
    modified_constant: Modified slip constant
    modified_constant.value: Slip constant
    modified_constant.document: Calculation of the slip constant

  shear_walls:
    post_area: End post area
    post_modulus: End post modulus E
    anchorage_elongation: Anchorage elongation

# By the choice alone, or by a field's last name and the choice where that needs other words.
# A choice of one plain word is its own label.
choices:
  LHC: Log Homes Council (LHC)
  TP: Timber Products Inspection (TP)
  agency.none: Not graded
  warm-humid: Warm-humid
  very-heavy: Very heavy
  mass-wall-table: Mass wall table
  overall-u: Overall U-factor
  program: Compliance software
  rating: Energy rating
  resistant-species: Termite-resistant species
  treated: Treated to AWPA U1
  approved-method: Other approved method
  no-doors: No doors
  sawn-round: Round with sawn flats
  d-log: D-log
  double-d: Double-D
  noncontact: Not touching (chinked)
  astm-d2555: ASTM D 2555
  astm-d2395: Tested to ASTM D 2395
  nds: NDS
  sawn-lumber: Sawn lumber
  water-borne: Water-borne
  oil-borne: Oil-borne
  ceiling.other: Other than plaster
  ceiling.none: No ceiling
  least: Least permitted
  engineering: Engineer's analysis
  field-survey: Field survey
  per-course: By the course
  percent: By the height
  method-a: Method A
  method-b: Method B
  method-c: Method C
  lag-screw: Lag screw
  simple: Simple span
  knee-braced: Knee-braced
  round-hole: Round hole
  rectangular-hole: Rectangular hole
  joint: Wall log joint
  left-support: At the left support
  right-support: At the right support
  outdoor: Outdoor, under cover

# What a letter asks the drawings to show of a group, so that one answer settles it. By field, as in questions.yaml.
details:
  energy: Name the method, and give the R-value or U-factor that the energy code requires.
  house.roof: Show its pitch, overhangs, framing and design loads.
  house.roof.ridge: Show its size, and any posts under it.
  house.roof.purlins: Show their number and size, and any posts under them.
  house.floors: Show the size and spacing of the joists, any girder, and the design loads.
  house.loft: Show its extent, the size and spacing of the joists, any girder, and the design loads.
  any.fire: If one is required, give it in hours, with the way that it is achieved.
  any.engineering: Submit it, with the name of the design professional.
  logs.kerf: Dimension its depth, and show what covers it from the weather.
  logs.cope: Dimension its depth and width on the log profile.
  logs.interlocking_notches: Show whether each notch locks, or is fastened.
  logs.treatment: Name any preservative or fire retardant, and the agency that marks the logs.
  logs.design_values: Submit the grading agency's values, or cite the NDS table.
  logs.chinking: Dimension the height of the joint, and name what fills it.
  posts.settling_device: Detail it, with its travel and how it is reached for adjustment.
  penetrations.firestop: Name the system, its test standard and its F rating.
  openings: Schedule each, with its size, its wall and the settling gap above it.
  abutments: Detail the settling gap and the sliding joint of each.
  services: Show how much movement each can take up.
  penetrations: Detail how each lets the wall settle.
  fasteners: Give the type and product standard of each, and show how it lets the logs settle.
  dowels: Give the diameter, species and load of each.
  cuts: Locate and dimension each.

# How an element is named. {} takes the marks, and [wall|walls] agrees with their number.
elements:
  # By the whole id, for what a house makes. The group `mark` goes in {}, and `of` is the id of another element.
  made:
    (?P<mark>front|back|left|right)-(?P<story>\d+): the {} [wall|walls] of story {story}
    (?P<of>.+)-post-(?P<mark>\d+): "[post|posts] {} under {of}"
    ridge-(?P<mark>\d+): "[length|lengths] {} of the ridge"
    purlin-(?P<side>front|back)-(?P<mark>\d+): "{side} [purlin|purlins] {}"
    purlin-(?P<mark>\d+): "[purlin|purlins] {}"
    (?P<of>purlin-.+)-(?P<mark>\d+): "[length|lengths] {} of {of}"
    rafters-(?P<mark>front|back): the {} rafters
    loft-(?P<part>joists|girder): the loft {part}
    loft-joists-(?P<mark>front|back): the {} loft joists
    floor-(?P<story>\d+)-(?P<part>joists|girder): the floor {part} of story {story}
    floor-(?P<story>\d+)-joists-(?P<mark>front|back): the {} floor joists of story {story}
  # By list and the whole id, for an element that does not state its type.
  marks:
    walls:
      (?P<mark>front|back|left|right|rear|north|south|east|west): the {} [wall|walls]
    openings:
      (?P<mark>D-?\d+\w?): "[door|doors] {}"
      (?P<mark>W-?\d+\w?): "[window|windows] {}"
  # By list, the field whose choice or text says what the element is, and the name for each that is not one itself.
  types:
    openings: [kind, {}]
    abutments: [kind, {frame-wall: frame wall}]
    services: [kind, {plumbing: plumbing run, wiring: wiring run}]
    penetrations: [kind, {}]
    fasteners: [kind, {lag-screw: lag screw}]
    beams: [use, {floor: floor beam, roof: roof beam}]
    cuts: [kind, {round-hole: hole, rectangular-hole: hole}]
  # An id with one of these words already says what the element is.
  telling:
    walls: [wall, gable]
    openings: [door, window, opening]
    abutments: [partition, wall, cabinet, chimney, flue, fireplace]
    posts: [post, column]
    stairs: [stair, ladder]
    services: [stack, duct, wiring, riser, vent, pipe]
    penetrations: [pipe, duct, vent, conduit, bib]
    fasteners: [lag, bolt, screw, nail, spike, strap, hanger]
    dowels: [dowel, peg]
    beams: [beam, joist, rafter, purlin, ridge, girder, header, lintel]
    cuts: [notch, hole, seat, pocket, joint, cut]
  # By list, the field that says what the element is in.
  places: {openings: wall, penetrations: wall, cuts: member}

# What a message says to someone who writes the file, and what it says to someone who reads drawings.
phrases:
  The file says: The plans say
  cannot be decided without: cannot be decided without knowing
  the file says: the plans say
  the file gives: the plans give
  the file states: the plans state
  The file confirms it: The designer confirms it
  This pack does: This standard does
  Check it, or add icc400-2007, which does.: Check it against ICC 400.
  " Its finding under scope says why.": ""
  " The working shows which term is greatest.": ""
  'state "settling: {method: least}" for each wall': ask for the least settling that the standard permits
  ", such as settling.method: least": ", such as the least that the standard permits"
  leave settling.total out: withdraw the stated total settling
  Leave settling.shrinkage out, so that another is taken: Choose another shrinkage method
  Leave settling.slumping out: Choose the prescribed slumping
  name it in settling.method: name it as the settling method
  ", and name it in shrinkage_details.analysis": ", and submit it"
  with energy.mass_wall_u: with the energy code's U-factor for a mass wall
  none names it in stands_on: none is shown above it
  each states stands_on, if only as none: the plans show what each wall stands on
  name this wall in the bears_on of its ridge and purlins: show that its ridge and purlins bear on this wall
  List that wall too, or check that it plays no part: Check whether it settles with that wall too
  Write false if a support that is not described holds it up: Show any support that holds it up
  Name the ridge beam or wall under its high end: Show the ridge beam or wall under its high end
  "write thrust: true": show that it thrusts outward
  "not described, write thrust: false": not described, show that support
  "Say where it stands on the beam, as in girder at 4 ft": Show where it stands on the beam
  "say where it rests on the beam, as in girder at 4 ft": show where it rests on the beam
  Describe a header: Provide a header
  Describe a beam to carry: Provide a beam to carry
  "the tabulated staple, written as 14-gauge x 2 in": "the tabulated staple, 14-gauge x 2 in"
  Write all five digits, as text in a spreadsheet: Give all five digits
  Write 0 for a top that is held throughout: Say so if the top is held throughout
  Write 0 for a bottom that is held throughout: Say so if the bottom is held throughout
  Write 0 for the very end: Say so if it is at the very end
  a story of logs that it does not name: a story of logs that is not counted
  inches typed for feet: inches given for feet
  Give it, or leave it out to accept the default: Give it, or accept the default
  Once that is settled, delete 'unresolved' from the building file: That must be settled first
  A relief is not shown to hold: An allowance that could help is not shown to apply
