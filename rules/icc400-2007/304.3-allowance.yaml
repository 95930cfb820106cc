- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: openings
  unit: in
  report: true
  cases:
    - {when: stated(given.involved_height), is: given.involved_height}
    - {is: height, assumes: An opening's involved height is its own height.}
  examples:
    - {given: {height: 80 in}, is: 80 in}
    - {given: {height: 80 in, given.involved_height: 90 in}, is: 90 in}

- rule: stated-involved-height
  section: "304.3"
  title: Involved height stated for an opening
  summary: The logs beside an opening settle over its whole height, so its involved height is no less than its frame's.
  for: openings
  when: stated(given.involved_height) and stated(height)
  require: involved_height >= height - settling_space
  review_otherwise: That lessens the gap required. Check that only so much of the opening is in logs.
  typical: {height: 80 in, settling_space: 5 in}
  examples:
    - {given: {given.involved_height: 75 in}, is: pass}
    - {given: {given.involved_height: 74.9 in}, is: review}
    - {given: {}, is: not_applicable}

- value: involved_height
  section: "304.3"
  title: Involved height
  symbol: H_D
  for: fasteners
  unit: in
  report: true
  cases:
    - {when: is_horizontal, is: given.involved_height}
    - when: stated(given.involved_height)
      is: max(given.involved_height, sum(each.height for each in wall))
    - {is: sum(each.height for each in wall)}
  typical: {wall: [{height: 9 ft}, {height: 8 ft}], angle_from_vertical: 0 deg}
  examples:
    - {given: {}, is: 17 ft}
    - {given: {given.involved_height: 1 ft}, is: 17 ft}
    - {given: {given.involved_height: 18 ft}, is: 18 ft}
    - {given: {given.involved_height: 1 ft, angle_from_vertical: 90 deg}, is: 1 ft}

- value: settling_rate
  section: "304.3"
  title: Settling as a share of height, in the wall that settles most
  symbol: rate
  for: &attached [openings, abutments, posts, stairs, services, penetrations, fasteners]
  unit: "%"
  is: max(each.settling_rate for each in wall)
  examples: [{given: {wall: [{settling_rate: 2%}, {settling_rate: 3%}]}, is: 3%}]

- value: required_allowance
  section: "304.3"
  title: Settling to allow for
  symbol: allowance
  for: *attached
  unit: in
  report: true
  is: settling_rate * involved_height
  notes: allowance
  examples: [{given: {settling_rate: 6%, involved_height: 80 in}, is: 4.8 in}]

- value: required_allowance
  section: "304.3"
  title: Settling to allow for
  symbol: allowance
  for: walls
  unit: in
  is: total_settling

- exception: slight-settling
  section: "304.3"
  summary: the wall settles at most 0.5%, and at most 1/2 in at this height
  when: settling_rate <= 0.5% and required_allowance <= 1/2 in
  notes: slight-settling

- rule: allowances-on-drawings
  section: "304.3"
  title: Settling allowances on the drawings
  summary: The construction documents state the settling allowance at each place that needs one.
  for: building
  when: has_walls
  require: declarations.settling_on_drawings
  fix: State each settling allowance on the drawings.
  typical: {has_walls: true}
  examples:
    - {given: {declarations.settling_on_drawings: true}, is: pass}
    - {given: {declarations.settling_on_drawings: false}, is: fail}

- value: gable_settling
  section: "304.3"
  title: How much more the peak settles than the eaves
  for: walls
  unit: in
  report: true
  is: settling_rate * (height - eave_height)
  examples: [{given: {settling_rate: 6%, height: 200 in, eave_height: 100 in}, is: 6 in}]

- rule: log-gable
  section: "304.3"
  title: Uneven settling of a log gable
  summary: The structure takes up settling, which in a log gable is greater at the peak than at the eaves.
  for: walls
  when: stated(eave_height) and eave_height < height
  review:
    because: The peak settles {gable_settling} more than the eaves. Check that the roof is detailed to follow it.
  unless: slight-settling
  notes: log-gable
  typical: {height: 100 in, eave_height: 50 in}
  examples:
    - {given: {}, is: review}
    - {given: {settling: {method: test, total: 0.5%}}, is: exempt}
    - {given: {eave_height: 100 in}, is: not_applicable}
    - {given: {eave_height: null}, is: not_applicable}
