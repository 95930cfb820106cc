# What a new workbook shows. Every other sheet, row and column is there too, out of sight, and is read.

# The parts of the House sheet, with the label of each field. Saved workbooks hold these labels, so none may change.
house_sheet:
  Project:
    project.name: Project name
    project.address: Address
    project.designer: Designer
    project.permit: Permit number
    include: Log system file
  Site:
    site.postal_code: ZIP code
    site.wind_exposure: Wind exposure
    site.wind_speed_up: Wind speed-up
    site.termite_hazard: Termite hazard
    energy: Energy code
    energy.method: Energy method
    energy.min_r_value: Required R-value
    energy.overall_u: Allowed overall U-factor
    site.climate_zone: Climate zone
  Log walls:
    house: Make the house
    house.length: Length
    house.width: Width
    house.log: Wall log
    house.stories: Story heights
  Roof:
    house.roof.pitch: Roof pitch
    house.roof.gables: Gables
    house.roof.eave_overhang: Eave overhang
    house.roof.gable_overhang: Gable overhang
    house.roof.dead_load: Roof dead load
    house.roof.snow_load: Roof snow load
    house.roof.shape: Roof shape
    house.roof.live_load: Roof live load
    house.roof.gable_weight: Framed gable weight
    house.roof.ceiling: Ceiling
  Roof framing:
    house.roof.ridge: Ridge beam
    house.roof.ridge.log: Ridge log
    house.roof.ridge.posts: Ridge posts
    house.roof.ridge.posts.at: Ridge posts at
    house.roof.ridge.posts.count: Number of ridge posts
    house.roof.ridge.posts.log: Ridge post log
    house.roof.ridge.spliced: Ridge spliced
    house.roof.purlins: Purlins
    house.roof.purlins.log: Purlin log
    house.roof.purlins.each_side: Purlins each side
    house.roof.purlins.posts: Purlin posts
    house.roof.purlins.posts.at: Purlin posts at
    house.roof.purlins.posts.count: Number of posts per purlin
    house.roof.purlins.posts.log: Purlin post log
    house.roof.purlins.spliced: Purlins spliced
    house.roof.rafters: Rafters
    house.roof.rafters.log: Rafter log
    house.roof.rafters.spacing: Rafter spacing
    house.roof.trusses: Trusses
    house.roof.trusses.spacing: Truss spacing
    house.roof.trusses.by: Truss engineer
    house.roof.trusses.document: Truss drawings
  Floors between stories, if any:
    house.floors: Upper floors
    house.floors.dead_load: Floor dead load
    house.floors.live_load: Floor live load
    house.floors.joists: Floor joists
    house.floors.joists.log: Floor joist log
    house.floors.joists.spacing: Floor joist spacing
    house.floors.joists.count: Number of floor joists
    house.floors.girder: Floor girder
    house.floors.girder.log: Floor girder log
    house.floors.girder.at: Floor girder at
    house.floors.girder.posts: Floor girder posts
    house.floors.girder.posts.at: Floor girder posts at
    house.floors.girder.posts.count: Number of floor girder posts
    house.floors.girder.posts.log: Floor girder post log
  Loft, if any:
    house.loft: Loft
    house.loft.dead_load: Loft dead load
    house.loft.live_load: Loft live load
    house.loft.joists: Loft joists
    house.loft.joists.log: Loft joist log
    house.loft.joists.spacing: Loft joist spacing
    house.loft.joists.count: Number of loft joists
    house.loft.start: Loft starts at
    house.loft.length: Loft length
    house.loft.girder: Loft girder
    house.loft.girder.log: Loft girder log
    house.loft.girder.at: Loft girder at
    house.loft.girder.posts: Loft girder posts
    house.loft.girder.posts.at: Loft girder posts at
    house.loft.girder.posts.count: Number of loft girder posts
    house.loft.girder.posts.log: Loft girder post log

# Beside a house, these words follow a sheet's description.
beside_a_house:
  logs: Leave it empty if the log system has them.
  fasteners: Leave it empty if the log system has them.
  dowels: Leave it empty if the log system has them.
  cuts: Leave it empty if the log system has them.
  walls: The house makes its own. List only a further wall, or add to a made one under its ID, such as front.
  beams: The house makes its own. List only a further beam, or add to a made one under its ID, such as ridge.
  posts: The house makes its own. List only a further post, or add to a made one under its ID, such as ridge-post-1.

# For each standard, the sheets in order, and the fields that are commonly needed. A star marks one that is required.
# A pack that extends another shows what that one does.
common:
  icc400-2007:
    building:
      [project.name, project.address, project.designer, project.permit, standards, include, system,
       site.postal_code*, site.wind_exposure, site.wind_speed_up, site.termite_hazard,
       energy, energy.method*, energy.min_r_value, energy.overall_u,
       house, house.length*, house.width*, house.log*, house.stories*,
       house.roof.pitch*, house.roof.gables*, house.roof.eave_overhang*, house.roof.gable_overhang*,
       house.roof.dead_load*, house.roof.snow_load*,
       house.roof.ridge, house.roof.ridge.log*, house.roof.ridge.posts.at,
       house.roof.purlins, house.roof.purlins.log*, house.roof.purlins.each_side*, house.roof.purlins.posts.at,
       house.floors.dead_load*, house.floors.live_load*, house.floors.joists.log*, house.floors.joists.spacing*,
       house.loft, house.loft.dead_load*, house.loft.live_load*,
       house.loft.joists.log*, house.loft.joists.spacing*, house.loft.joists.count,
       declarations.connections_to_nds*, declarations.fire_blocking*, declarations.settling_on_drawings*,
       declarations.installed_to_instructions*, declarations.logs_graded*, declarations.grade_marks_complete*,
       declarations.profiles_drawn*, declarations.logs_stored_safely*, declarations.weather_protection*,
       declarations.resists_air_and_moisture*, declarations.joint_instructions*, declarations.sealants_compatible*]
    openings: [wall*, size*, count, head_height, settling_space*, sliding_joint*, counter_flashing*, u_factor, notes]
    abutments: [stories*, count, exterior*, settling_space*, sliding_joint*, counter_flashing, notes]
    stairs: [stories*, adjustment*, notes]
    services: [kind, stories*, movement*, counter_flashing, notes]
    penetrations: [wall*, kind, perpendicular, level, flexible_connections, settling_space, counter_flashing, notes]
    logs:
      [species*, agency*, grade*, shape*, diameter, width, stack_height*, bearing*, bearing_width, cope, kerf*,
       design_moisture, moisture_certified_by, joint_movement*, treatment*, treatment_required*,
       interlocking_notches.self_locking, interlocking_notches.fastened, notes]
    fasteners:
      [wall*, kind*, standard*, angle_from_vertical*, head_depth, exposed*, accommodates_settling*, attaches_abutment*,
       slot_travel, oversized_washer, washer_turns, notes]
    dowels: [diameter*, dowel_gravity, timber_gravity, shear_planes, load, notes]
    cuts: [member*, kind, removed, position, face, depth, length, diameter, notes]
    walls: [log, height, length, exterior, floor_load, roof_load, holds_logs_in_place, fire*, notes]
    beams:
      [log, use, spans, spacing, bears_on, dead_load, live_load, snow_load, bearing_length*, inner_bearing_length,
       bearing_width*, ceiling*, fire*, notes]
    posts:
      [log*, length, stories, settling_device.travel*, settling_device.adjustable*, settling_device.accessible*,
       settling_device.engineered, fire*, notes]
  uaf-poles:
    building: [project.name, project.address, project.designer, project.permit, standards]
    logs: [species*, shape*, diameter*, kerf*, notes]
    beams: [log*, use*, supports, span*, spacing*, dead_load*, live_load, snow_load, deflection_limit*, notes]
    cuts: [member*, kind*, notes]
  wwpa-tn10:
    building:
      [project.name, project.address, project.designer, project.permit, standards,
       shrinkage_details.floors_on_studs, shrinkage_details.analysis, shrinkage_details.door_gap*,
       shrinkage_details.door_openings_detailed*, shrinkage_details.stored_dry*, shrinkage_details.finishes_detailed*,
       shrinkage_details.holdowns_retightened*, shrinkage_details.timber_connections_detailed*]
    framing_levels: [species*, location*, exposure, service_moisture, movement_allowance*, notes]
    framing_levels.members: [role*, size*, count*, condition*, length, dimension]
    framing_stacks: [levels*, movement_allowance*, notes]
    movement_joints: [kind, levels*, other_growth*, moisture_when_fitted, movement_allowance*, notes]
  ibc-wood:
    building:
      [project.name, project.address, project.designer, project.permit, standards, site.termite_hazard*,
       wood_frame.floors_near_ground*, wood_frame.floors_near_ground.termite_protection,
       wood_frame.decks*, wood_frame.decks.termite_protection, wood_frame.retaining_walls*,
       wood_frame.retaining_walls.treated, wood_frame.attics*, wood_frame.attics.ventilated,
       wood_frame.crawl_spaces*, wood_frame.crawl_spaces.ventilated,
       wood_frame.shear_panels*, wood_frame.shear_panels.designed_to_sdpws, wood_frame.shear_panels.openings,
       wood_frame.shear_panels.openings.detailed, wood_frame.shear_panels.openings.reinforced]
    masonry_supports:
      [horizontal*, carries*, surfacing_thickness, seasoned, uniform_span.length, uniform_span.modulus,
       uniform_span.moment_of_inertia, uniform_span.sustained_load, uniform_span.transient_load, max_deflection, notes]
    diaphragms:
      [length*, width*, unit_shear*, chord_area*, chord_modulus*, panel_rigidity*, staple*, staple_spacing*,
       structural_i*, seasoned*, blocked*, uniformly_fastened*, splices*, max_deflection*, notes]
    diaphragms.splices: [distance*, slip*]
    shear_walls:
      [height*, length*, unit_shear*, post_area*, post_modulus*, panel_rigidity*, staple*, staple_spacing*,
       structural_i*, seasoned*, blocked*, uniformly_fastened*, anchorage_elongation*, max_deflection*, notes]
