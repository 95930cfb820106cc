id: ibc-wood
title: International Building Code, sections 2304.12.4 to 2305.3
cite: IBC
caution: >-
  This is an excerpt from the 2018 or 2021 edition, and your jurisdiction may have adopted another. It checks how far
  stapled diaphragms and shear walls deflect, not whether they are strong enough.
looks_at: [masonry_supports, diaphragms, shear_walls]
outside:
  - The rest of IBC chapter 23, including decay protection (2304.12.1 to 2304.12.3) and the strength of diaphragms and shear walls (2306, 2307).
  - AWC SDPWS, the NDS, AWPA U1 and IBC 1202, which the excerpt refers to. Nailed diaphragms and shear walls fall under SDPWS.
  - The loads, the deflection limits (IBC 1604.3.1, and story drift) and the panel rigidity (IBC Table 2305.2(2)). They are taken as the file states them.
symbols:
  diaphragms.unit_shear: v
  diaphragms.length: L
  diaphragms.width: W
  diaphragms.chord_area: A
  diaphragms.chord_modulus: E
  diaphragms.panel_rigidity: G_t
  diaphragms.staple_spacing: s
  diaphragms.max_deflection: Δ_max
  Splice.distance: x
  Splice.slip: Δ_c
  shear_walls.unit_shear: v
  shear_walls.height: h
  shear_walls.length: b
  shear_walls.post_area: A_p
  shear_walls.post_modulus: E_p
  shear_walls.panel_rigidity: G_t
  shear_walls.staple_spacing: s
  shear_walls.anchorage_elongation: d_a
  shear_walls.max_deflection: Δ_max
  UniformSpan.length: L_s
  UniformSpan.modulus: E_s
  UniformSpan.moment_of_inertia: I
  UniformSpan.sustained_load: w_LT
  UniformSpan.transient_load: w_ST
  masonry_supports.max_deflection: Δ_max
