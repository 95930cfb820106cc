# How the web page treats a failure. Nothing here changes a finding.

# A field that is held to a limit as it stands, such as a gap, is set to that limit by a one-click fix.
# Where no such field is at fault, the page tries these. None of them is a load or a declaration.
larger:
  beams: [bearing_length, inner_bearing_length, bearing_width]
  posts: [settling_device.plate_width, settling_device.plate_length]
smaller:
  logs: [kerf.depth]
  cuts: [depth, diameter, length, removed]

# Fields whose default is on the safe side, so that a failure may rest on the default and not on the design.
# A failure that used one is flagged. With `tries`, it is flagged only if those facts would ease it.
# The figures under `tries` are probes, and are never shown or written.
stand_ins:
  logs:
    design_moisture: {tries: {design_moisture: 15%, moisture_certified_by: Certificate 1}}
    flat_width: {}
    kerf.width: {}
  walls:
    settling.method: {}
    settling.compaction: {}
  beams:
    unbraced_length: {tries: {unbraced_length: 1 in}}
    unbraced_bottom: {tries: {unbraced_bottom: 1 in}}
  openings:
    position: {}
  fasteners:
    involved_height: {}
