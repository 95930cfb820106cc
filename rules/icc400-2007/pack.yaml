id: icc400-2007
title: ICC 400-2007, Standard on the Design and Construction of Log Structures, chapter 3
cite: ICC 400-2007
default: true
caution: >-
  This is the 2007 edition. ICC has since published 2012, 2017 and 2022 editions, and 2022 changed notching,
  fasteners, settling devices and the thermal tables. Your jurisdiction may have adopted another edition.
shares: [beam-basis, doubts-beams, engineered-members]
looks_at: [logs, walls, openings, abutments, posts, stairs, services, penetrations, fasteners, dowels, beams, cuts]
outside:
  - Chapter 4 of ICC 400 (structural and lateral design).
  - The standards and codes that chapter 3 refers to, such as the NDS, IBC, IECC and ASTM methods.
  - Wind and seismic loads, connections and hold-downs, the stability of walls, and the foundation.
coefficients: [load_cases.dead, load_cases.live, load_cases.snow, load_cases.roof_live]
column_titles:
  unseasoned_gravities.gravity: Unseasoned specific gravity
  deflection_limits.live: Span over the live load deflection allowed
  deflection_limits.total: Span over the deflection allowed with creep
  load_cases.duration: Load duration factor
  climate_zones.lowest: Lowest service moisture
  climate_zones.average: Average service moisture
  shrinkage_allowances.per_foot: Shrinkage allowance per foot of wall
  cope_allowances.c_an: Divisor for the angle of the cope
symbols:
  logs.stack_height: H_L
  logs.diameter: d
  logs.butt_diameter: d_butt
  logs.area: A_avg
  logs.bearing_width: B
  logs.flat_width: f
  logs.groove_depth: g
  logs.design_moisture: MC_D
  logs.service_moisture: MC_S
  logs.specific_gravity: G
  logs.radial_shrinkage: S_R
  logs.tangential_shrinkage: S_T
  logs.height: h_log
  logs.width: b_log
  logs.min_width: b_min
  logs.joint_movement: Δ_seal
  Kerf.depth: d_k
  Cope.depth: d_c
  Cope.width: W_C
  Cope.air_space: H_CA
  DesignValues.fb: F_b
  DesignValues.ft: F_t
  DesignValues.fv: F_v
  DesignValues.fc_perp: F_c⊥
  DesignValues.fc: F_c
  DesignValues.e: E
  walls.height: H
  walls.floor_load: W_F
  walls.roof_load: W_R
  walls.length: L_w
  walls.eave_height: H_e
  MemberFire.required_rating: t
  WallFire.required_rating: t
  openings.involved_height: H_D
  openings.width: b_o
  openings.height: h_o
  openings.frame_height: h_fr
  openings.count: n_o
  openings.u_factor: U_op
  openings.settling_space: g_s
  abutments.involved_height: H_D
  abutments.settling_space: g_s
  posts.involved_height: H_D
  stairs.involved_height: H_D
  stairs.adjustment: g_a
  services.involved_height: H_D
  services.movement: g_m
  penetrations.involved_height: H_D
  penetrations.settling_space: g_s
  dowels.diameter: D
  dowels.dowel_gravity: G_p
  dowels.timber_gravity: G_t
  dowels.load: Z
  beams.spacing: s
  beams.unbraced_length: l_u
  beams.span: L
  beams.spans: L_c
  beams.dead_load: q_D
  beams.live_load: q_L
  beams.snow_load: q_S
  beams.bearing_length: l_seat
  beams.inner_bearing_length: l_inner
  beams.bearing_width: b_seat
  beams.deflection_limit: n_δ
  beams.slope: θ_b
  posts.length: L_p
  posts.dead_load: P_D
  posts.live_load: P_L
  posts.snow_load: P_S
  posts.eccentricity: e
  PointLoad.position: a_p
  PartialLoad.dead: w_D,p
  PartialLoad.live: w_L,p
  PartialLoad.snow: w_S,p
  PointLoad.dead: P_D,p
  PointLoad.live: P_L,p
  PointLoad.snow: P_S,p
  LineLoads.dead: w_D,l
  LineLoads.live: w_L,l
  LineLoads.snow: w_S,l
  RoofStrip.width: b_roof
  RoofStrip.dead_load: q_D,r
  RoofStrip.snow_load: q_S,r
  SettlingDevice.travel: g_j
  Bay.length: L
  Landing.position: a_m
  load_kinds.least: k_least
  Kerf.width: b_k
  Inscribed.height: h_IR
  Inscribed.width: b_IR
  Chinking.height: H_N
  Chinking.r_value: R_N
  Energy.overall_u: U_o
  Climate.annual_precipitation: P
  Climate.annual_temperature: T
  load_cases.dead: k_D
  load_cases.live: k_L
  load_cases.snow: k_S
  load_cases.roof_live: k_Lr
  load_cases.duration: C_D
  deflection_limits.live: n_live
  deflection_limits.total: n_total
  inscribed_squares.factor: C_F
  r_values.r_value: R
  specific_heats.specific_heat: c_p
  climate_zones.lowest: MC_low
  base_values.fb: F_b
  base_values.ft: F_t
  base_values.fv: F_v
  base_values.fc_perp: F_c⊥
  base_values.fc: F_c
  base_values.e: E
  unseasoned_gravities.gravity: G_u
  fiber_saturations.moisture: MC_FSP
  shrinkage_coefficients.radial: S_R
  shrinkage_coefficients.tangential: S_T
  climate_zones.average: MC_avg
  cope_allowances.c_an: C_AN
  fasteners.slot_travel: g_slot
  fasteners.head_depth: d_head
  fasteners.wood_cover: c_wood
  Lintel.span: L
  cuts.depth: d_cut
  cuts.length: l_cut
  cuts.diameter: d_hole
  cuts.position: x_cut
  cuts.elevation: y_cut
