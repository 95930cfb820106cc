# What is taken for a field that is left out.

- {default: line_load, for: beams, section: loads, assumes: A beam has no line load.}
- {default: point_loads, for: beams, section: loads, assumes: A beam has no point load.}
- {default: spacing, for: beams, section: loads, when: line_loads_only,
   assumes: "A beam with no stated spacing carries only its line loads, and no load per area."}
- {default: snow_load, for: beams, section: loads, when: use == "floor" and not known(line_load.snow),
   assumes: A floor carries no snow.}
- {default: line_load.dead, for: beams, section: loads, when: has_line_load,
   assumes: "Any dead, live or snow part of a line load that is not stated is zero."}
- {default: line_load.live, for: beams, section: loads, when: has_line_load,
   assumes: "Any dead, live or snow part of a line load that is not stated is zero."}
- {default: line_load.snow, for: beams, section: loads, when: has_line_load,
   assumes: "Any dead, live or snow part of a line load that is not stated is zero."}
- {default: ceiling, for: beams, section: live-load-deflection,
   assumes: A beam carries no ceiling that needs a stricter deflection limit than the one stated.}
- {default: fire, for: beams, section: scope, assumes: No fire-resistance rating is required.}
- {default: cope, for: logs, section: scope, when: has(beams), assumes: A pole has no cope or flat.}
- {default: treatment, for: logs, section: scope, when: has(beams),
   assumes: "A pole is an untreated log, and is not exposed to sustained high temperatures."}
- {default: product, for: logs, section: scope, when: has(beams),
   assumes: "A pole is an untreated log, and is not exposed to sustained high temperatures."}
- {default: temperature_factor, for: logs, section: scope, when: has(beams),
   assumes: "A pole is an untreated log, and is not exposed to sustained high temperatures."}
