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
