# What is believed of a house's own figures, of a strip of roof, and of an opening's nominal size.
# Most of a house's figures are doubted on the elements that are made from them.

- {doubt: house.roof.eave_overhang, for: building, title: Overhang at the eaves, when: not known(house.roof.rafters),
   least: 9 in, most: 12 ft, or_zero: true,
   ground: "In our judgement a shorter overhang is inches typed for feet, and a longer one is not built."}
- {doubt: house.roof.gable_overhang, for: building, title: Overhang at the gables,
   when: not (known(house.roof.ridge) or known(house.roof.purlins)), least: 9 in, most: 12 ft, or_zero: true,
   ground: "In our judgement a shorter overhang is inches typed for feet, and a longer one is not built."}
- {doubt: house.roof.gable_weight, for: building, title: Weight of the framed gable, least: 4 psf, most: 80 psf,
   ground: "In our judgement, from bare studs and siding to stone veneer."}

- {doubt: roof_strip.width, for: walls, title: Width of the strip of roof, least: 12 in, most: 60 ft, or_zero: true,
   ground: "In our judgement a smaller figure is inches typed for feet, and no house has a greater."}
- {doubt: roof_strip.slope, for: walls, title: Slope of the roof, least: 1 deg, most: 65 deg, or_zero: true,
   ground: "In our judgement a smaller figure is a ratio typed as an angle, and no roof is steeper."}
- {doubt: roof_strip.dead_load, for: walls, title: Dead load of the roof, least: 5 psf, most: 125 psf,
   ground: "In our judgement a roof weighs no less than its decking, and no more than a sod roof."}
- {doubt: roof_strip.snow_load, for: walls, title: Snow load, least: 5 psf, most: 350 psf, or_zero: true,
   ground: "In our judgement a smaller figure is in kPa or has lost a digit, and no roof has a greater."}
- {doubt: roof_strip.live_load, for: walls, title: Roof live load, least: 5 psf, most: 100 psf, or_zero: true,
   ground: "In our judgement a smaller figure is in kPa or has lost a digit, and no roof has a greater."}
- {doubt: roof_strip.spacing, for: walls, title: Spacing of the trusses or rafters, least: 12 in, most: 20 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, and no roof has a greater."}

- doubt: roof_strip.snow_load
  name: strip-roof-load
  title: Greater of the snow and roof live loads
  for: walls
  expect: max(roof_strip.snow_load, roof_strip.live_load) >= 12 psf
  ground: IRC Table R301.6 gives no roof a smaller load.
  readings: residential-loads
  typical: {roof_strip: {snow_load: 0 psf}}
  examples: [{given: {roof_strip.live_load: 12 psf}, is: pass}, {given: {roof_strip.live_load: 11.9 psf}, is: needs_info}]

- {doubt: framing_weight, for: walls, title: Weight of the framing, least: 2 plf, most: 2000 plf, or_zero: true,
   ground: "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole weight."}

- {doubt: head_height, for: openings, title: Height of the head, least: 3 ft, most: 40 ft,
   ground: "In our judgement a smaller figure is inches typed for feet, which would count too many courses over the opening."}
- {doubt: frame_allowance.height, for: openings, title: Allowance for the frame, least: 1 in, most: 24 in,
   ground: "In our judgement a head buck alone takes an inch, and no frame takes more than two logs."}
- {doubt: frame_allowance.width, for: openings, title: Allowance for the frame, least: 1 in, most: 24 in,
   ground: "In our judgement two bucks take an inch at least, and no frame takes more than two logs."}

- {doubt: floor_height, for: walls, title: Height of the floor, least: 2 ft,
   ground: In our judgement a smaller figure is inches typed for feet.}
