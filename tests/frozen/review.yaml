# A plan review. Edit it, then give it to `timberlint letter` with --review.
format: 1
review_of:
  name: Larch Hollow cabin
  address: Lot 12, Larch Hollow
  permit: B-0147
submittal: 1

# Who the letter is to and from.
addressee: |-
  Example Log Homes
  1 Mill Road
letterhead:
  department: Example County
  address:
  reviewer: Plans examiner
  contact:

# Give each comment one decision:
#   keep
#   reword         add wording: with your own words
#   not-on-plans   the letter asks for it to be shown on the drawings
#   alternate      for a failure; add reason: and approver:
comments:
  - number: 1
    says: >-
      Log type d8, sheet A-7: Depth of the kerf: 4 1/2 in is more than the maximum of 4 in. Cut the kerf
      no deeper than 4 in. The exception to 302.2.4 applies if a registered design professional has analysed
      the cut. To claim it, show the engineer's analysis of log type d8.
    decision: keep
    raised_in: 1
    key: failure/log/d8/kerf
  - number: 2
    says: >-
      The drain-notch in joist-2, sheet P-1: Notch out of the middle third (its reach from the nearer
      support): 6'-10 1/2" is more than the maximum of 4'-6". Move the notch out of the middle third,
      so that all of it is within 4'-6" of a support. The exception to 302.2.4 applies if a registered
      design professional has analysed the cut. To claim it, show the engineer's analysis of the drain-notch
      in joist-2. This was not found on the drawings. Show it there.
    decision: not-on-plans
    raised_in: 1
    key: failure/302.2.4.4/notch-location
  - number: 3
    says: >-
      The garage-wall, sheet A-2: Narrowest wood in a rated wall: 5 1/2 in is less than the minimum of
      6 in. Use a log at least 6 in wide at its narrowest, or show the rating by calculation or test.
    decision: keep
    raised_in: 1
    key: failure/log/d8/min_width
  - number: 4
    says: >-
      The patio-door in the west wall, sheet A-6: Settling gap: 1/2 in is less than the minimum of 5/8
      in. Accepted as an alternate by Building official: Slip joint tested to 3/4 in
    decision: alternate
    reason: Slip joint tested to 3/4 in
    approver: Building official
    raised_in: 1
    key: failure/304.3.1/settling-gap
    approved:
      - project: B-0147
        address: Lot 12, Larch Hollow
        rule: icc400-2007/304.3.1/settling-gap
        element: patio-door
        provided: 0.5 in
        limit: 0.590895387398 in
        design:
          - 'patio-door: wall = west'
          - 'patio-door: kind = door'
          - 'patio-door: width = 75 in'
          - 'patio-door: height = 84 in'
          - 'patio-door: position = 96 in'
          - 'patio-door: sill_height = 0 in'
          - 'patio-door: u_factor = 0.3 Btu/h-ft2-F'
          - 'patio-door: sliding_joint = yes'
          - 'patio-door: counter_flashing = yes'
  - number: 5
    says: 'The garage-lags, sheet A-7: Sink each lag''s head into the log.'
    decision: reword
    wording: Sink each lag's head into the log.
    raised_in: 1
    key: failure/304.3.6.1/head-depth
  - number: 6
    says: >-
      Through the roof: Do the soil-stack, the supply-duct and the upstairs-wiring pass through the roof?
    decision: keep
    raised_in: 1
    key: missing/services.exterior
  - number: 7
    says: >-
      The brace-peg, sheet S-4: Load on a wood dowel: 450 lb is within the maximum of 763.9 lb. That is
      mode V alone. Check the designer's calculation of NDS yield modes I to IV.
    decision: keep
    raised_in: 1
    key: verify/302.3.6/dowel-load
  - number: 8
    says: >-
      The garage-door in the garage-wall, sheet A-6: Opening in a rated wall: The wall is rated 1 hr.
      Check the opening's protection against the building code.
    decision: keep
    raised_in: 1
    key: verify/303.8/opening-protection
  - number: 9
    says: >-
      Fire blocking: The submittal says that this is met, but it was not found on the drawings. Show it
      there.
    decision: not-on-plans
    raised_in: 1
    key: declared/303.6/fire-blocking

# Start each of your own with `- wording:`. Add `resolved: true` once it is answered.
own_comments:
  - number: 10
    wording: Show the smoke alarms.
    citation: Sheet E-1
    raised_in: 1

# These pass on the applicant's word. Write not-on-plans for one that you cannot find.
declared_facts:
  - says: Installation of materials
    decision: keep
    key: declared/302.1/installed-to-instructions
  - says: Stress grading
    decision: keep
    key: declared/302.2.1/stress-graded
  - says: Content of grade marks
    decision: keep
    key: declared/302.2.1.3/grade-marks
  - says: Drawing of the log profile
    decision: keep
    key: declared/302.2.1.4/profile-drawn
  - says: Certification of the design moisture
    decision: keep
    key: declared/302.2.2.1.2/certified-moisture
  - says: Grade of a round timber
    decision: keep
    key: declared/302.2.3.2/grade-suits-shape
  - says: Interlocking notches hold together
    decision: keep
    key: declared/302.2.4.2/interlocking-notches
  - says: Handling and storage of logs
    decision: keep
    key: declared/302.2.6/storage
  - says: Design of connections
    decision: keep
    key: declared/302.3/connection-design
  - says: Standard for bolts
    decision: keep
    key: declared/302.3.1/bolt-standard
  - says: Standard for lag screws
    decision: keep
    key: declared/302.3.2/lag-screw-standard
  - says: Standard for wood screws
    decision: keep
    key: declared/302.3.4/screw-standard
  - says: Joint sealant in a rated wall
    decision: keep
    key: declared/303.5/joint-sealant
  - says: Settling allowances on the drawings
    decision: keep
    key: declared/304.3/allowances-on-drawings
  - says: Sliding joint
    decision: keep
    key: declared/304.3.2/sliding-joint
  - says: Settling device at a post
    decision: keep
    key: declared/304.3.3/settling-device
  - says: Counter-flashing
    decision: keep
    key: declared/304.3.5/counter-flashing
  - says: Protection of an exposed head
    decision: keep
    key: declared/304.3.6.1/exposed-head
  - says: Vertical fastener lets the wall settle
    decision: keep
    key: declared/304.3.6.2/vertical-fastener
  - says: Washer at a slotted hole
    decision: keep
    key: declared/304.3.6.3/slot-washer
  - says: Direction of a pipe through a log wall
    decision: keep
    key: declared/304.3.7.2/pipe-direction
  - says: Weather protection
    decision: keep
    key: declared/305.1/weather-protection
  - says: Resistance to air and moisture
    decision: keep
    key: declared/305.1.2/air-and-moisture
  - says: Kerf out of the weather
    decision: keep
    key: declared/305.1.4/kerf-covered
  - says: Instructions for exterior joints
    decision: keep
    key: declared/305.1.5/joint-instructions
  - says: Use of sealants
    decision: keep
    key: declared/305.1.6/sealants

# The rest is what a resubmittal is compared with. Do not edit it.
record:
  design: b6091a1fce9b6a5ca612936a15397a8200df7cc285b6c1aff2ba83d529a9f346
  last_number: 10
  subjects:
    - key: failure/log/d8/kerf
      points:
        - project: B-0147
          address: Lot 12, Larch Hollow
          rule: icc400-2007/302.2.4.3/kerf-depth
          element: d8
          provided: 4.5 in
          limit: 4 in
          design:
            - 'd8: species = Eastern white pine'
            - 'd8: grade = Premium'
            - 'd8: agency = TP'
            - 'd8: shape = d-log'
            - 'd8: inscribed.width = 6 in'
            - 'd8: inscribed.height = 8 in'
            - 'd8: stack_height = 8 in'
            - 'd8: area = 58 in2'
            - 'd8: min_width = 5.5 in'
            - 'd8: bearing = flat'
            - 'd8: bearing_width = 4 in'
            - 'd8: cope = none'
            - 'd8: kerf.width = 0.25 in'
            - 'd8: kerf.covered = yes'
            - 'd8: interlocking_notches.self_locking = no'
            - 'd8: interlocking_notches.fastened = yes'
            - 'd8: design_moisture = 23 %'
            - 'd8: moisture_certified_by = Grading agency certificate 114'
            - 'd8: treatment = none'
            - 'd8: treatment_required = no'
            - 'd8: joint_movement = 0.125 in'
    - key: failure/302.2.4.4/notch-location
      points:
        - project: B-0147
          address: Lot 12, Larch Hollow
          rule: icc400-2007/302.2.4.4/notch-location
          element: drain-notch
          member: joist-2
          provided: 82.5 in
          limit: 54 in
          design:
            - 'drain-notch: kind = notch'
            - 'drain-notch: position = 81 in'
            - 'drain-notch: face = top'
            - 'drain-notch: depth = 1.5 in'
            - 'drain-notch: length = 3 in'
            - 'joist-2: log = flatted12'
            - 'joist-2: span = 162 in'
            - 'joist-2: use = floor'
            - 'joist-2: fire = none'
            - 'joist-2: spacing = 48 in'
            - 'joist-2: dead_load = 15 psf'
            - 'joist-2: live_load = 40 psf'
            - 'joist-2: bearing_length = 4 in'
            - 'joist-2: bearing_width = 5 in'
            - 'joist-2: deflection_limit = 360'
            - 'flatted12: species = Lodgepole pine'
            - 'flatted12: grade = No. 1'
            - 'flatted12: agency = TP'
            - 'flatted12: shape = sawn-round'
            - 'flatted12: diameter = 12 in'
            - 'flatted12: butt_diameter = none'
            - 'flatted12: kerf = none'
            - 'flatted12: treatment = none'
            - 'flatted12: treatment_required = no'
    - key: failure/log/d8/min_width
      points:
        - project: B-0147
          address: Lot 12, Larch Hollow
          rule: icc400-2007/303.2.1/prescriptive-thickness
          element: garage-wall
          provided: 5.5 in
          limit: 6 in
          design:
            - 'garage-wall: log = d8'
            - 'garage-wall: height = 112 in'
            - 'garage-wall: length = 240 in'
            - 'garage-wall: exterior = no'
            - 'garage-wall: floor_load = 50 plf'
            - 'garage-wall: roof_load = 900 plf'
            - 'garage-wall: holds_logs_in_place = no'
            - 'garage-wall: settling.method = calculated'
            - 'garage-wall: fire.required_rating = 1 hr'
            - 'garage-wall: fire.sealant_standard = UL 2079'
            - 'd8: species = Eastern white pine'
            - 'd8: grade = Premium'
            - 'd8: agency = TP'
            - 'd8: shape = d-log'
            - 'd8: inscribed.width = 6 in'
            - 'd8: inscribed.height = 8 in'
            - 'd8: stack_height = 8 in'
            - 'd8: area = 58 in2'
            - 'd8: bearing = flat'
            - 'd8: bearing_width = 4 in'
            - 'd8: cope = none'
            - 'd8: kerf.depth = 4.5 in'
            - 'd8: kerf.width = 0.25 in'
            - 'd8: kerf.covered = yes'
            - 'd8: interlocking_notches.self_locking = no'
            - 'd8: interlocking_notches.fastened = yes'
            - 'd8: design_moisture = 23 %'
            - 'd8: moisture_certified_by = Grading agency certificate 114'
            - 'd8: treatment = none'
            - 'd8: treatment_required = no'
            - 'd8: joint_movement = 0.125 in'
    - key: failure/304.3.1/settling-gap
      points:
        - project: B-0147
          address: Lot 12, Larch Hollow
          rule: icc400-2007/304.3.1/settling-gap
          element: patio-door
          provided: 0.5 in
          limit: 0.590895387398 in
          design:
            - 'patio-door: wall = west'
            - 'patio-door: kind = door'
            - 'patio-door: width = 75 in'
            - 'patio-door: height = 84 in'
            - 'patio-door: position = 96 in'
            - 'patio-door: sill_height = 0 in'
            - 'patio-door: u_factor = 0.3 Btu/h-ft2-F'
            - 'patio-door: sliding_joint = yes'
            - 'patio-door: counter_flashing = yes'
    - key: failure/304.3.6.1/head-depth
      points:
        - project: B-0147
          address: Lot 12, Larch Hollow
          rule: icc400-2007/304.3.6.1/head-depth
          element: garage-lags
          provided: 0 in
          limit: 0.0625 in
          design:
            - 'garage-lags: wall = garage-wall'
            - 'garage-lags: kind = lag-screw'
            - 'garage-lags: standard = ANSI/ASME B18.2.1'
            - 'garage-lags: angle_from_vertical = 0 deg'
            - 'garage-lags: exposed = no'
            - 'garage-lags: accommodates_settling = yes'
            - 'garage-lags: attaches_abutment = no'
            - 'garage-lags: wood_cover = 2.5 in'
    - key: missing/services.exterior
      points:
        - element: soil-stack
          field: exterior
        - element: supply-duct
          field: exterior
        - element: upstairs-wiring
          field: exterior
    - key: verify/302.3.6/dowel-load
      points:
        - rule: icc400-2007/302.3.6/dowel-load
          element: brace-peg
          provided: 450 lb
          limit: 763.912698763 lb
    - key: verify/303.8/opening-protection
      points:
        - rule: icc400-2007/303.8/opening-protection
          element: garage-door
    - key: declared/302.1/installed-to-instructions
      points:
        - rule: icc400-2007/302.1/installed-to-instructions
          element: building
    - key: declared/302.2.1/stress-graded
      points:
        - rule: icc400-2007/302.2.1/stress-graded
          element: building
    - key: declared/302.2.1.3/grade-marks
      points:
        - rule: icc400-2007/302.2.1.3/grade-marks
          element: building
    - key: declared/302.2.1.4/profile-drawn
      points:
        - rule: icc400-2007/302.2.1.4/profile-drawn
          element: building
    - key: declared/302.2.2.1.2/certified-moisture
      points:
        - rule: icc400-2007/302.2.2.1.2/certified-moisture
          element: d8
    - key: declared/302.2.3.2/grade-suits-shape
      points:
        - rule: icc400-2007/302.2.3.2/grade-suits-shape
          element: round10
        - rule: icc400-2007/302.2.3.2/grade-suits-shape
          element: round14
        - rule: icc400-2007/302.2.3.2/grade-suits-shape
          element: flatted12
    - key: declared/302.2.4.2/interlocking-notches
      points:
        - rule: icc400-2007/302.2.4.2/interlocking-notches
          element: d8
    - key: declared/302.2.6/storage
      points:
        - rule: icc400-2007/302.2.6/storage
          element: building
    - key: declared/302.3/connection-design
      points:
        - rule: icc400-2007/302.3/connection-design
          element: building
    - key: declared/302.3.1/bolt-standard
      points:
        - rule: icc400-2007/302.3.1/bolt-standard
          element: corner-bolts
    - key: declared/302.3.2/lag-screw-standard
      points:
        - rule: icc400-2007/302.3.2/lag-screw-standard
          element: wall-lags
        - rule: icc400-2007/302.3.2/lag-screw-standard
          element: garage-lags
    - key: declared/302.3.4/screw-standard
      points:
        - rule: icc400-2007/302.3.4/screw-standard
          element: partition-screws
    - key: declared/303.5/joint-sealant
      points:
        - rule: icc400-2007/303.5/joint-sealant
          element: garage-wall
    - key: declared/303.6/fire-blocking
      points:
        - rule: icc400-2007/303.6/fire-blocking
          element: building
    - key: declared/304.3/allowances-on-drawings
      points:
        - rule: icc400-2007/304.3/allowances-on-drawings
          element: building
    - key: declared/304.3.2/sliding-joint
      points:
        - rule: icc400-2007/304.3.2/sliding-joint
          element: front-door
        - rule: icc400-2007/304.3.2/sliding-joint
          element: back-door
        - rule: icc400-2007/304.3.2/sliding-joint
          element: patio-door
        - rule: icc400-2007/304.3.2/sliding-joint
          element: garage-door
        - rule: icc400-2007/304.3.2/sliding-joint
          element: living-1
        - rule: icc400-2007/304.3.2/sliding-joint
          element: living-2
        - rule: icc400-2007/304.3.2/sliding-joint
          element: dining
        - rule: icc400-2007/304.3.2/sliding-joint
          element: den
        - rule: icc400-2007/304.3.2/sliding-joint
          element: kitchen
        - rule: icc400-2007/304.3.2/sliding-joint
          element: bath
        - rule: icc400-2007/304.3.2/sliding-joint
          element: bedroom-1
        - rule: icc400-2007/304.3.2/sliding-joint
          element: bedroom-2
        - rule: icc400-2007/304.3.2/sliding-joint
          element: bedroom-3
        - rule: icc400-2007/304.3.2/sliding-joint
          element: landing
        - rule: icc400-2007/304.3.2/sliding-joint
          element: loft
        - rule: icc400-2007/304.3.2/sliding-joint
          element: bath-partition
        - rule: icc400-2007/304.3.2/sliding-joint
          element: bedroom-partition
        - rule: icc400-2007/304.3.2/sliding-joint
          element: kitchen-cabinets
        - rule: icc400-2007/304.3.2/sliding-joint
          element: chimney
    - key: declared/304.3.3/settling-device
      points:
        - rule: icc400-2007/304.3.3/settling-device
          element: girder-post
        - rule: icc400-2007/304.3.3/settling-device
          element: porch-post
    - key: declared/304.3.5/counter-flashing
      points:
        - rule: icc400-2007/304.3.5/counter-flashing
          element: front-door
        - rule: icc400-2007/304.3.5/counter-flashing
          element: back-door
        - rule: icc400-2007/304.3.5/counter-flashing
          element: patio-door
        - rule: icc400-2007/304.3.5/counter-flashing
          element: living-1
        - rule: icc400-2007/304.3.5/counter-flashing
          element: living-2
        - rule: icc400-2007/304.3.5/counter-flashing
          element: dining
        - rule: icc400-2007/304.3.5/counter-flashing
          element: den
        - rule: icc400-2007/304.3.5/counter-flashing
          element: kitchen
        - rule: icc400-2007/304.3.5/counter-flashing
          element: bath
        - rule: icc400-2007/304.3.5/counter-flashing
          element: bedroom-1
        - rule: icc400-2007/304.3.5/counter-flashing
          element: bedroom-2
        - rule: icc400-2007/304.3.5/counter-flashing
          element: bedroom-3
        - rule: icc400-2007/304.3.5/counter-flashing
          element: landing
        - rule: icc400-2007/304.3.5/counter-flashing
          element: loft
        - rule: icc400-2007/304.3.5/counter-flashing
          element: hose-bib
        - rule: icc400-2007/304.3.5/counter-flashing
          element: dryer-vent
        - rule: icc400-2007/304.3.5/counter-flashing
          element: chimney
    - key: declared/304.3.6.1/exposed-head
      points:
        - rule: icc400-2007/304.3.6.1/exposed-head
          element: corner-bolts
    - key: declared/304.3.6.2/vertical-fastener
      points:
        - rule: icc400-2007/304.3.6.2/vertical-fastener
          element: wall-lags
        - rule: icc400-2007/304.3.6.2/vertical-fastener
          element: garage-lags
        - rule: icc400-2007/304.3.6.2/vertical-fastener
          element: corner-bolts
    - key: declared/304.3.6.3/slot-washer
      points:
        - rule: icc400-2007/304.3.6.3/slot-washer
          element: partition-screws
    - key: declared/304.3.7.2/pipe-direction
      points:
        - rule: icc400-2007/304.3.7.2/pipe-direction
          element: hose-bib
        - rule: icc400-2007/304.3.7.2/pipe-direction
          element: garage-water
    - key: declared/305.1/weather-protection
      points:
        - rule: icc400-2007/305.1/weather-protection
          element: building
    - key: declared/305.1.2/air-and-moisture
      points:
        - rule: icc400-2007/305.1.2/air-and-moisture
          element: building
    - key: declared/305.1.4/kerf-covered
      points:
        - rule: icc400-2007/305.1.4/kerf-covered
          element: d8
    - key: declared/305.1.5/joint-instructions
      points:
        - rule: icc400-2007/305.1.5/joint-instructions
          element: building
    - key: declared/305.1.6/sealants
      points:
        - rule: icc400-2007/305.1.6/sealants
          element: building
