# yaml-language-server: $schema=../../schemas/waivers.schema.json
# A made-up approval for one of the faults in cabin-with-faults.yaml.
format: 1
waivers:
  - project: B-0147
    rule: icc400-2007/302.2.4.3/kerf-depth
    element: d8
    provided: 4 1/2 in
    limit: 4 in
    reason: Alternate 7, on the manufacturer's test of this profile.
    approver: Building official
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
