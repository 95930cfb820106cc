# What the web page shows of each list and field, beyond its label. A field is named as LIST.FIELD or building.FIELD.
# A name with no list is that field of every list.

# The columns of a schedule, after its name. Any other list shows its first few fields.
columns:
  logs: [species, grade, shape, stack_height, diameter]
  walls: [log, height, length, exterior]
  openings: [wall, kind, size, count, settling_space]
  abutments: [kind, stories, count, exterior, settling_space]
  stairs: [wall, stories, involved_height, adjustment]
  services: [wall, kind, stories, involved_height, movement]
  penetrations: [wall, kind, stories, involved_height]
  posts: [log, length, wall, involved_height]
  beams: [log, use, span, spans, spacing]
  cuts: [member, kind, position, depth]

# What the Add button calls one entry of a list, where that is not its name in labels.yaml.
singular:
  openings: door or window
  abutments: partition or chimney
  services: pipe, duct or wire
  cuts: notch or hole

# The fields that each sketch explains.
sketches:
  involved-height: [involved_height]
  cope: [logs.cope]
  kerf: [logs.kerf]
  seat: [beams.bearing_length, beams.inner_bearing_length, beams.bearing_width]

# Help in place of a field's own sentence, where that is written for someone who edits a file.
help:
  id: Its mark on the drawings, or any name that nothing else in the project has.
  building.system: The name of the log system, if this is a maker's file for other houses to include.
  building.unresolved: What an import skipped or could not fit. The building cannot pass until this box is cleared.
  building.house.stories: Height of the logs in each story, from the bottom up to the eaves. Put a comma between stories.
  building.house.roof.ridge.posts.count: In place of their positions, how many posts divide each member into equal spans.
  building.house.roof.purlins.posts.count: In place of their positions, how many posts divide each member into equal spans.
  building.house.floors.girder.posts.count: In place of their positions, how many posts divide each member into equal spans.
  building.house.loft.girder.posts.count: In place of their positions, how many posts divide each member into equal spans.
  logs.design_values.e_min: Modulus of elasticity for stability; worked out from the modulus of elasticity if not stated.
  walls.floors_described: Whether every floor on it is described, so that its floor load need not be entered.
  walls.roofs_described: Whether every roof on it is described, so that its roof load need not be entered.
  walls.thermal.method: How the R-value is found; if not stated, by test where a tested R-value is given, and otherwise calculated.
  openings.head_height: In place of the sill height, the height of the door's or window's top above the foot of the wall.
  beams.spans: In place of a clear span, for one unbroken member, the spans between the centres of its supports, on plan.

examples:
  small-cabin: Small cabin with a loft
  cabin: Two-story house
  cabin-with-faults: Two-story house with faults
  scribed-lodge: Handcrafted scribed lodge
  alaska-poles: Pole roof in Alaska
  later-edition: Bunkhouse, to a later edition
  framing-shrinkage: Shrinkage of a framed apartment house
  stapled-panels: Workshop with stapled panels
