# What is believed of a beam and its loads.

- doubt: live_load
  name: floor-live-load
  title: Floor live load
  for: beams
  when: use == "floor" or (use == "header" and not is_zero(given.live_load))
  least: 30 psf
  most: 250 psf
  ground: IRC Table R301.5 gives no room less than 30 psf, and the upper bound is our judgement.
  notes: residential-loads
  typical: {use: floor}
  examples:
    - {given: {live_load: 30 psf}, is: pass}
    - {given: {live_load: 29.9 psf}, is: needs_info}
    - {given: {live_load: 10 psf, confirmed: {live_load: Attic with no storage}}, is: review}
    - {given: {live_load: 10 psf, confirmed: {live_load: To be confirmed}}, is: needs_info}
    - {given: {live_load: 0 psf, use: header}, is: not_applicable}
    - {given: {}, is: not_applicable}

- doubt: snow_load
  name: roof-load
  title: Greater of the snow and roof live loads
  for: beams
  when: use == "roof"
  expect: max(given.snow_load, given.live_load) >= 12 psf
  ground: IRC Table R301.6 gives no roof a smaller load.
  notes: residential-loads
  typical: {use: roof, snow_load: 0 psf, live_load: 0 psf}
  examples:
    - {given: {snow_load: 12 psf}, is: pass}
    - {given: {live_load: 12 psf}, is: pass}
    - {given: {snow_load: 11.9 psf, live_load: 11.9 psf}, is: needs_info}
    - {given: {live_load: null}, is: not_applicable}

- doubt: live_load
  name: roof-live-load
  title: Roof live load
  for: beams
  when: use == "roof"
  least: 5 psf
  most: 100 psf
  or_zero: true
  ground: &kilopascals In our judgement a smaller figure is in kPa, or has lost a digit.

- {doubt: snow_load, for: beams, least: 5 psf, most: 350 psf, or_zero: true, ground: *kilopascals}

- doubt: dead_load
  for: beams
  when: use != "header" or not is_zero(given.dead_load)
  least: 5 psf
  most: 125 psf
  ground: In our judgement a floor or roof weighs no less than its decking, and no more than a sod roof.

- doubt: line_load.live
  name: floor-line-load
  title: Live load of a floor
  for: beams
  when: use == "floor" and not stated(live_load) and not known(point_loads)
  least: 30 plf
  ground: That is the 30 psf of IRC Table R301.5, over one foot.
  notes: residential-loads

- doubt: line_load.dead
  name: dead-line-load
  title: Dead load of a floor or roof
  for: beams
  when: use != "header" and not stated(dead_load) and not known(point_loads)
  least: 5 plf
  ground: In our judgement its decking weighs that much, over one foot.

- {doubt: line_load.dead, for: beams, title: Dead load per length, least: 5 plf, most: 10000 plf, or_zero: true,
   ground: &per-length "In our judgement a smaller figure is in klf or kN/m, and a greater is the whole load."}
- {doubt: line_load.live, for: beams, title: Live load per length, least: 10 plf, most: 10000 plf, or_zero: true,
   ground: *per-length}
- {doubt: line_load.snow, for: beams, title: Snow load per length, least: 10 plf, most: 10000 plf, or_zero: true,
   ground: *per-length}

- {doubt: "point_loads[].dead", for: beams, title: Dead point load, least: 25 lb, most: 100000 lb, or_zero: true,
   ground: &kips "In our judgement a smaller figure is in kips or kN, and no house has a greater."}
- {doubt: "point_loads[].live", for: beams, title: Live point load, least: 25 lb, most: 100000 lb, or_zero: true,
   ground: *kips}
- {doubt: "point_loads[].snow", for: beams, title: Snow point load, least: 25 lb, most: 100000 lb, or_zero: true,
   ground: *kips}

- doubt: point_loads[].position
  title: Position of a point load
  for: beams
  least: span / 18
  or_zero: true
  ground: In our judgement a load so near the support may be one at midspan, with inches typed for feet.

- doubt: span
  for: beams
  least: 18 in if otherwise(use, "floor") == "header" else 3 ft
  most: 60 ft
  ground: In our judgement a shorter span is inches typed for feet, and no log is longer.

- doubt: spacing
  for: beams
  when: use != "header"
  least: max(12 in, 1.25 * otherwise(log.diameter, 0 in))
  most: 40 ft
  ground: In our judgement members are not closer than that, so inches may have been typed for feet.

- doubt: spacing
  name: header-spacing
  title: Width that a header carries
  for: beams
  when: use == "header"
  least: 12 in
  most: 40 ft
  ground: In our judgement a smaller figure is inches typed for feet.

- {doubt: diameter, for: logs, least: 3 in, most: 36 in,
   ground: "In our judgement, from the diameters of 4 in to 28 in that the sources tabulate."}

- reading: residential-loads
  section: consistency
  kind: second-hand
  text: >-
    The least floor and roof loads are from IRC Tables R301.5 and R301.6, as Florida adopted them in 2023.
    They only raise a doubt. Whether the loads suit the building and its site is not checked.
