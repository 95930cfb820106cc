# What is believed of panels and of members that carry masonry, and what reports give near the top.

- {doubt: length, for: diaphragms, least: 6 ft, most: 300 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no wood building has a greater."}
- {doubt: width, for: diaphragms, least: 4 ft, most: 200 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no wood building has a greater."}
- {doubt: height, for: shear_walls, least: 3 ft, most: 40 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no wood building has a greater."}
- {doubt: length, for: shear_walls, least: 2 ft, most: 150 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no wood building has a greater."}

- {doubt: unit_shear, for: [diaphragms, shear_walls], least: 40 plf, most: 2000 plf,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: panel_rigidity, for: [diaphragms, shear_walls], least: 10000 lb/in, most: 200000 lb/in,
   ground: "In our judgement, from thin plywood to thick oriented strand board."}
- {doubt: staple_spacing, for: [diaphragms, shear_walls], least: 1 1/2 in, most: 12 in,
   ground: "In our judgement closer staples split the framing, and panel edges are never fastened further apart."}
- {doubt: chord_area, for: diaphragms, least: 2 in2, most: 80 in2,
   ground: "In our judgement, from the sizes that framing lumber is sold in."}
- {doubt: post_area, for: shear_walls, least: 2 in2, most: 100 in2,
   ground: "In our judgement, from the sizes that framing lumber is sold in."}
- {doubt: chord_modulus, for: diaphragms, least: 400000 psi, most: 2500000 psi,
   ground: "In our judgement, from the softest cedar to engineered wood."}
- {doubt: post_modulus, for: shear_walls, least: 400000 psi, most: 2500000 psi,
   ground: "In our judgement, from the softest cedar to engineered wood."}

- {doubt: max_deflection, for: diaphragms, title: Deflection allowed, most: length / 120,
   ground: "In our judgement no design allows more, so the limit may have a slipped decimal point."}
- {doubt: max_deflection, for: shear_walls, title: Deflection allowed, most: height / 40,
   ground: "In our judgement no design allows more, so the limit may have a slipped decimal point."}
- {doubt: max_deflection, for: masonry_supports, title: Deflection allowed,
   most: "otherwise(uniform_span.length / 120, 3 in)",
   ground: "In our judgement no design allows more, so the limit may have a slipped decimal point."}

- {doubt: anchorage_elongation, for: shear_walls, least: 1/64 in, most: 1 in, or_zero: true,
   ground: In our judgement a figure outside that has a slipped decimal point.}
- {doubt: "splices[].slip", for: diaphragms, title: Slip of a splice, least: 1/128 in, most: 1/2 in, or_zero: true,
   ground: In our judgement a figure outside that has a slipped decimal point.}
- {doubt: "splices[].distance", for: diaphragms, title: Distance to a splice, least: length / 18, or_zero: true,
   ground: "In our judgement a splice so near the support may be one near midspan, with inches typed for feet."}
- {doubt: tested_slip.slip, for: [diaphragms, shear_walls], title: Tested slip, least: 0.005 in, most: 0.25 in,
   ground: "In our judgement, from the 0.011 in to 0.068 in of Table 2305.2(1), which seasoning halves."}
- {doubt: analysis.deflection, for: [diaphragms, shear_walls], title: Deflection by analysis, least: 0.05 in,
   ground: In our judgement a figure outside that has a slipped decimal point.}
- {doubt: modified_constant.value, for: diaphragms, title: Modified constant, least: 0.1, most: 1,
   ground: "In our judgement, from the 0.188 of a uniformly fastened diaphragm."}

- {doubt: uniform_span.length, for: masonry_supports, title: Span, least: 2 ft, most: 60 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no wood building has a greater."}
- {doubt: uniform_span.modulus, for: masonry_supports, title: Modulus of elasticity, least: 400000 psi,
   most: 2500000 psi, ground: "In our judgement, from the softest cedar to engineered wood."}
- {doubt: uniform_span.moment_of_inertia, for: masonry_supports, title: Moment of inertia, least: 5 in4,
   most: "8 in * max(uniform_span.length / 6, 12 in) ** 3 / 12",
   ground: "In our judgement no wood beam is stouter than one 8 in wide, and 12 in or a sixth of its span deep."}
- {doubt: uniform_span.sustained_load, for: masonry_supports, title: Load that stays, least: 25 plf, most: 10000 plf,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: uniform_span.transient_load, for: masonry_supports, title: Rest of the load, least: 15 plf, most: 10000 plf,
   or_zero: true, ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: sustained_deflection, for: masonry_supports, least: 0.01 in,
   ground: In our judgement a figure outside that has a slipped decimal point.}
- {doubt: transient_deflection, for: masonry_supports, least: 0.01 in, or_zero: true,
   ground: In our judgement a figure outside that has a slipped decimal point.}
- {doubt: surfacing_thickness, for: masonry_supports, least: 3/4 in,
   ground: In our judgement a figure outside that has a slipped decimal point.}

- {basis: shear in diaphragms, topic: Loads, for: diaphragms, is: unit_shear}
- {basis: shear in walls, topic: Loads, for: shear_walls, is: unit_shear}
- {basis: lasting under masonry, topic: Loads, for: masonry_supports, when: known(uniform_span), is: uniform_span.sustained_load}
- {basis: passing under masonry, topic: Loads, for: masonry_supports, when: known(uniform_span), is: uniform_span.transient_load}
- {basis: panel framing seasoned, topic: Moisture, for: [diaphragms, shear_walls], is: seasoned}
- {basis: termite hazard, topic: Climate, for: building, is: site.termite_hazard}
