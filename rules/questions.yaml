# How a report asks for a missing fact. None of it changes a finding.

# The figures that all else waits on. They are asked for before any detail, as is everything under `house`.
first:
  - site.postal_code
  - site.climate_zone
  - logs.species
  - logs.grade
  - logs.agency
  - logs.shape
  - logs.diameter
  - logs.width
  - logs.height
  - logs.stack_height
  - any.log
  - walls.height
  - walls.length
  - walls.roof_load
  - walls.floor_load
  - beams.use
  - beams.span
  - beams.spacing
  - beams.live_load
  - beams.snow_load
  - beams.dead_load
  - posts.length
  - posts.dead_load
  - posts.live_load
  - posts.snow_load

# The yes-or-no fields within these form one checklist, after the other questions.
checklist: [declarations, wood_frame, shrinkage_details]

# By field, where `any` stands for every list. {} takes the ids of the elements, and [is|are] agrees with their number.
# A field that is not here is asked for by its name and its description.
questions:
  standards: Which standards is the building to be checked against?
  site.postal_code: What is the site's ZIP code?
  site.climate_zone: Which moisture climate zone is the site in?
  site.wind_exposure: What is the site's wind exposure category?
  site.wind_speed_up: Does a hill, ridge or escarpment speed up the wind at the site?
  site.termite_hazard: How great is the termite hazard at the site?
  energy: How is the energy code met, if it applies?
  energy.method: Which method shows that the energy code is met?
  energy.min_r_value: What R-value does the energy code require of a mass wall?
  energy.overall_u: What overall U-factor does the energy code allow the walls?
  energy.document: Which report or rating shows that the energy code is met?

  house.length: How long is the house along the ridge, between the centres of its walls?
  house.width: How wide is the house, between the centres of its eave walls?
  house.log: Which log type are the walls built of?
  house.stories: How high are the logs in each story?
  house.roof: What roof does the house have?
  house.roof.pitch: What is the pitch of the roof?
  house.roof.gables: Are the gables log or framed?
  house.roof.eave_overhang: How far does the roof overhang the centre of each eave wall, on plan?
  house.roof.gable_overhang: How far does the roof overhang the centre of each gable wall?
  house.roof.dead_load: What is the dead load of the roof, per area of its surface?
  house.roof.snow_load: What is the design snow load on the roof?
  house.roof.ridge: Does the roof have a ridge beam, and what holds it up?
  house.roof.ridge.log: Which log type is the ridge?
  house.roof.ridge.posts.at: How far from the left wall is each post under the ridge?
  house.roof.ridge.posts.log: Which log type are the posts under the ridge?
  house.roof.purlins: Does the roof have purlins, and what holds them up?
  house.roof.purlins.log: Which log type are the purlins?
  house.roof.purlins.each_side: How many purlins does each slope of the roof have?
  house.roof.purlins.posts.at: How far from the left wall is each post under the purlins?
  house.roof.purlins.posts.log: Which log type are the posts under the purlins?
  house.roof.rafters.log: Which log type are the rafters?
  house.roof.rafters.spacing: How far apart are the rafters, centre to centre?
  house.roof.trusses.spacing: How far apart are the trusses, centre to centre?
  house.floors: How is the floor between the stories framed and loaded?
  house.floors.dead_load: What is the dead load of the floor between the stories?
  house.floors.live_load: What is the live load on the floor between the stories?
  house.floors.joists.log: Which log type are the floor joists?
  house.floors.joists.spacing: How far apart are the floor joists, centre to centre?
  house.loft: Is there a loft, and how is it framed and loaded?
  house.loft.dead_load: What is the dead load of the loft floor?
  house.loft.live_load: What is the live load on the loft?
  house.loft.joists.log: Which log type are the loft joists?
  house.loft.joists.spacing: How far apart are the loft joists, centre to centre?

  logs: Which log types are used?
  walls: Which log walls are there?
  openings: Which doors and windows are in the log walls?
  abutments: Which frame walls, cabinets and chimneys meet the log walls?
  posts: Which posts are there?
  beams: Which beams, joists, rafters and purlins are there?
  stairs: Which stairs are there?
  services: Which plumbing stacks, ducts and wiring run up through the building?
  penetrations: Which pipes, conduits and ducts pass through the log walls?
  fasteners: Which fasteners and connectors are used?
  dowels: Which wood dowels are used?
  cuts: Which notches and holes are cut in the beams, and which joints in the wall logs?

  any.log: Which log type [is|are] {} made of?
  any.wall: Which log wall [does|do] {} settle with?
  any.kind: What kind [is|are] {}?
  any.involved_height: What height of logs settles at {}?
  any.exterior: "[Does|Do] {} pass through the outside of the building?"
  any.sliding_joint: Do the joint and trim at {} let the logs slide down freely?
  any.counter_flashing: "[Does|Do] {} have counter-flashing that moves as the logs settle?"
  any.settling_space: What gap is left for settling above {}?
  any.fire: What fire-resistance rating, if any, is required of {}?
  any.fire.required_rating: What fire-resistance rating does the building code require of {}?
  any.fire.document: Which calculation or test report shows the fire rating of {}?
  any.fire.connection_cover: How much wood covers the connectors of {} against fire?
  any.dead_load: What is the dead load on {}?
  any.live_load: What is the live load on {}?
  any.snow_load: What is the snow load on {}?
  any.bears_on: What [does|do] {} bear on?
  any.engineering: Which engineer's analysis covers {}?
  any.engineering.by: Which design professional analysed {}?
  any.engineering.document: Which calculation or drawing holds the analysis of {}?

  logs.species: What species are the {} logs?
  logs.grade: What grade are the {} logs?
  logs.agency: Which agency grades the {} logs?
  logs.shape: What shape are the {} logs?
  logs.diameter: What is the diameter of the {} logs, at the small end?
  logs.butt_diameter: What is the diameter of the {} logs at the butt, if they taper?
  logs.width: How wide are the {} logs?
  logs.height: How deep are the {} logs?
  logs.stack_height: How much height does one course of the {} logs add to a wall?
  logs.area: What is the average cross-section of the {} logs, or how wide are they overall and across their flats?
  logs.min_width: How wide are the {} logs at their narrowest, usually the seam?
  logs.inscribed.width: How wide is the largest rectangle that fits in the profile of the {} logs?
  logs.inscribed.height: How high is the largest rectangle that fits in the profile of the {} logs?
  logs.bearing: How do the {} logs bear on one another?
  logs.bearing_width: How wide is the contact between courses of the {} logs?
  logs.cope: What cope, if any, is cut along the underside of the {} logs?
  logs.cope.depth: How deep is the cope in the {} logs?
  logs.cope.width: How wide is the cope in the {} logs?
  logs.kerf: What kerf, if any, is sawn along the {} logs?
  logs.kerf.depth: How deep is the kerf in the {} logs?
  logs.kerf.covered: Is the kerf in the {} logs fully covered from the weather?
  logs.interlocking_notches: How are the {} logs held together at corner notches, if they have any?
  logs.moisture_certified_by: Who certifies the moisture content of the {} logs?
  logs.treatment: What pressure treatment, if any, do the {} logs have?
  logs.treatment_required: Does the building code require the {} logs to be preservative treated?
  logs.joint_movement: How far can a joint between the {} logs open and keep its weather seal?

  walls.height: How high are the logs of [wall|walls] {}?
  walls.length: How long [is wall|are walls] {}?
  walls.exterior: "[Is wall|Are walls] {} on the outside of the building?"
  walls.roof_load: What roof load bears on [wall|walls] {}?
  walls.floor_load: What floor load bears on [wall|walls] {}?
  walls.holds_logs_in_place: Do the fasteners of [wall|walls] {} hold each log at its height as it dries?
  walls.fire: What fire-resistance rating, if any, is required of [wall|walls] {}?

  openings.wall: Which log wall [is|are] {} in?
  openings.width: How wide is the rough opening of {}?
  openings.height: How high is the rough opening of {}, with its settling space?
  openings.position: How far from the left end of the wall is the centre of {}?
  openings.sill_height: How high above the foot of the wall is the sill of {}?
  openings.header: Which beam carries the wall over {}?
  openings.settling_space: What gap is left for settling above the frame of {}?
  openings.sliding_joint: Do the bucks and trim of {} let the logs slide down freely?
  openings.u_factor: What is the U-factor of {}?
  stairs.adjustment: How much loss of floor-to-floor height can {} take up?
  services.movement: How much movement does the flexible connection or slack in {} allow?
  services.exterior: "[Does|Do] {} pass through the roof?"
  penetrations.wall: Which log wall [does|do] {} pass through?
  penetrations.flexible_connections: "[Does|Do] {} have a flexible connection at each end?"
  fasteners.wall: Which log wall [is|are] {} in?
  fasteners.standard: Which product standard [does|do] {} meet?
  fasteners.angle_from_vertical: At what angle from the vertical [is|are] {} driven?
  fasteners.slot_travel: How far can {} slide in the slot as the wall settles?

  posts.length: How long [is|are] {}, between ends that are held against sway?
  posts.settling_device: What jack or other device lowers {} as the walls settle?
  posts.settling_device.travel: How far can the jack of {} be lowered?
  posts.settling_device.adjustable: Can the jack of {} be adjusted?
  posts.settling_device.accessible: Can the jack of {} be reached in the finished building?
  posts.settling_device.engineered: Is the jack of {} engineered?

  beams.use: What [does|do] {} carry?
  beams.span: What is the clear span of {}?
  beams.spacing: What width of floor or roof [does|do] {} carry?
  beams.bearing_length: How long is the seat at each end of {}?
  beams.inner_bearing_length: How long is the seat at each inner support of {}?
  beams.bearing_width: How wide is each seat of {}?
  beams.deflection_limit: How far may {} deflect under live or snow load?
  beams.hold_down: What uplift are the connections of {} designed to resist?

  cuts.member: Which beam or wall [is|are] {} cut in?
  cuts.position: How far from the left support is the centre of {}?
  cuts.face: Which face [is|are] {} cut in?
  cuts.depth: How deep [is|are] {}?
  cuts.length: How long [is|are] {}, along the span?
  cuts.removed: What share of the log's cross-section [does|do] {} remove?

  declarations.connections_to_nds: Are connections and fasteners designed and installed to the NDS?
  declarations.fire_blocking: Does fire blocking follow the building code?
  declarations.settling_on_drawings: Do the drawings state the settling allowance at each location?
  declarations.installed_to_instructions: Are materials installed to their makers' instructions?
  declarations.logs_graded: Is every log stress graded, and marked or certified by an accredited agency?
  declarations.grade_marks_complete: >-
    Do the marks or certificates give the agency, maker, species, grade, and moisture unless green?
  declarations.profiles_drawn: Do the drawings show and dimension the average profile of each log type?
  declarations.logs_stored_safely: Are logs handled and stored as their maker specifies, without harm?
  declarations.weather_protection: Do exterior walls meet the building code's rules on weather protection?
  declarations.resists_air_and_moisture: Are the exterior walls designed to keep out air and moisture?
  declarations.joint_instructions: Do the construction documents show how exterior joints are assembled?
  declarations.sealants_compatible: Do sealants suit all that they touch, and are they applied as their maker says?

  wood_frame.floors_near_ground: Is any wood floor framing close to exposed ground, and how is it protected?
  wood_frame.decks: Is there exposed framing of decks or balconies, and how is it protected?
  wood_frame.retaining_walls: Is there wood in retaining or crib walls, and is it treated?
  wood_frame.retaining_walls.treated: Is all wood in retaining or crib walls treated to AWPA U1 for soil and fresh water?
  wood_frame.attics: Are there attics, and are they ventilated?
  wood_frame.attics.ventilated: Is each attic ventilated as the building code requires?
  wood_frame.crawl_spaces: Are there spaces under floors, and are they ventilated?
  wood_frame.crawl_spaces.ventilated: Is each space under a floor ventilated as the building code requires?
  wood_frame.shear_panels: Are there wood-frame shear walls or diaphragms, and how are they designed?
  wood_frame.shear_panels.designed_to_sdpws: >-
    Are the shear walls and diaphragms designed and built to AWC SDPWS and the building code?
  wood_frame.shear_panels.openings: Do any openings materially weaken the shear walls or diaphragms?
  wood_frame.shear_panels.openings.detailed: Do the plans detail each opening that weakens a shear wall or diaphragm?
  wood_frame.shear_panels.openings.reinforced: Are the edges of those openings reinforced to carry all of the shear around them?
  shrinkage_details.door_openings_detailed: Does each door hang from its trimmer studs, with a gap in the rough opening above the jamb?
  shrinkage_details.stored_dry: Is lumber stored covered and off the ground, and left to dry after rain before it is sheathed?
  shrinkage_details.holdowns_retightened: Are any holdowns and ties tightened again before finishing?
  shrinkage_details.timber_connections_detailed: Do any heavy timber connections let the wood shrink without splitting?
