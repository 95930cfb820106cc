- {clause: 2304.12.4, title: Termite protection, handling: declared}
- {clause: 2304.12.5, title: Wood in retaining and crib walls, handling: declared}
- clause: 2304.12.6
  title: Attic ventilation
  handling: declared
  reason: It only points to 1202.2.2, which is not in hand.
- clause: 2304.12.7
  title: Crawl space ventilation
  handling: declared
  reason: It only points to 1202.4, which is not in hand.
- {clause: "2304.13", title: "Long-term loading, and its exception for thin surfacing", handling: calculated}
- {clause: "2305", title: Systems that resist lateral force, handling: informative, reason: It is a heading.}
- clause: "2305.1"
  title: Design to AWC SDPWS
  handling: declared
  reason: SDPWS and sections 2306 and 2307 are not in hand.
- {clause: 2305.1.1, title: Openings in shear panels, handling: declared}
- {clause: "2305.2", title: "Diaphragm deflection, Equation 23-1", handling: calculated}
- {clause: "2305.3", title: "Shear wall deflection, Equation 23-2", handling: calculated}
- {clause: Table 2305.2(1), title: "Staple slip, with notes a to c", handling: calculated}
- clause: Table 2305.2(2)
  title: Panel rigidity
  handling: not-checked
  reason: The table is not in hand, so the file states Gt.
- {clause: consistency, title: Facts that must agree, handling: calculated,
   reason: "It is no clause of the source. Figures that are hard to believe are asked about, each on its stated ground."}
