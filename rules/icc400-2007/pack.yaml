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
symbols:
  logs.stack_height: H_L
  logs.diameter: d
  logs.butt_diameter: d_butt
  logs.area: A
  logs.bearing_width: B
  logs.flat_width: f
  logs.groove_depth: g
  logs.design_moisture: MC_D
  logs.service_moisture: MC_S
  logs.specific_gravity: G
  logs.radial_shrinkage: S_R
  logs.tangential_shrinkage: S_T
  Kerf.depth: kerf
  Cope.depth: cope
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
  MemberFire.required_rating: t
  WallFire.required_rating: t
  openings.involved_height: H_D
  abutments.involved_height: H_D
  posts.involved_height: H_D
  stairs.involved_height: H_D
  services.involved_height: H_D
  penetrations.involved_height: H_D
  dowels.diameter: D
  dowels.dowel_gravity: G_p
  dowels.timber_gravity: G_t
  beams.spacing: s
  beams.unbraced_length: l_u
  posts.length: l_e
  posts.dead_load: P_D
  posts.live_load: P_L
  posts.snow_load: P_S
  posts.eccentricity: e
  PointLoad.position: a
  PartialLoad.dead: w_D
  PartialLoad.live: w_L
  PartialLoad.snow: w_S
  Bay.length: L
  Landing.position: a
  load_kinds.least: k_least
  Kerf.width: kerf_width
  Inscribed.height: IR_h
  Inscribed.width: IR_w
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
  inscribed_squares.factor: C_F
  r_values.r_value: R
  specific_heats.specific_heat: c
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
