# The uniform load on a beam, from area loads over its spacing and from line loads.

- value: has_line_load
  section: loads
  title: The beam has line loads
  for: beams
  shown: false
  is: stated(line_load) and has(line_load)

- value: line_loads_only
  section: loads
  title: The beam has line loads and no area loads
  for: beams
  shown: false
  is: >-
    has_line_load
    and not (stated(spacing) or stated(dead_load) or otherwise(live_load, 0 psf) + otherwise(snow_load, 0 psf) > 0 psf)
  typical: {line_load.dead: 60 plf}
  examples:
    - {given: {}, is: true}
    - {given: {line_load: none}, is: false}
    - {given: {line_load: null}, is: false}
    - {given: {spacing: 4 ft}, is: false}
    - {given: {dead_load: 15 psf}, is: false}
    - {given: {live_load: 40 psf}, is: false}
    - {given: {snow_load: 0.5 psf}, is: false}
    - {given: {snow_load: 0 psf}, is: true}

- value: self_weight
  section: loads
  title: Weight of the pole
  symbol: w_t
  for: beams
  unit: plf
  report: true
  when: log.shape == "round"
  is: log.density * log.section_area
  typical: {log: {shape: round, diameter: 24 in}}
  examples:
    - {given: {log.species: Alaska spruce}, is: 91.1 plf}
    - {given: {log.species: Alaska hemlock}, is: 91.1 plf}
    - {given: {log.species: Alaska birch}, is: 94.2 plf}
    - {given: {log.species: Alaska cottonwood}, is: 59.7 plf}
    - {given: {log.shape: d-log}, is: none}

- value: uniform_dead
  section: loads
  title: Dead load, without the pole
  symbol: w_DL
  for: beams
  unit: plf
  cases:
    - {when: line_loads_only, is: line_load.dead}
    - {when: has_line_load and stated(line_load.dead), is: dead_load * spacing + line_load.dead}
    - {is: dead_load * spacing}
  examples:
    - {given: {dead_load: 15 psf, spacing: 4 ft}, is: 60 plf}
    - {given: {dead_load: 15 psf, spacing: 4 ft, line_load: none}, is: 60 plf}
    - {given: {dead_load: 15 psf, spacing: 4 ft, line_load.live: 25 plf}, is: 60 plf}
    - {given: {dead_load: 15 psf, spacing: 4 ft, line_load.dead: 25 plf}, is: 85 plf}
    - {given: {line_load.dead: 25 plf}, is: 25 plf}
    - {given: {line_load.live: 25 plf}, is: unknown}
    - {given: {dead_load: 15 psf, line_load.dead: 25 plf}, is: unknown}

- value: roof_live_load
  section: loads
  title: Roof live load
  symbol: LL_roof
  for: beams
  unit: psf
  cases:
    - when: use == "roof" and stated(live_load) and live_load < 20 psf
      is: 20 psf
      overrules: The stated roof live load of {live_load} is less than the guide's 20 psf, which is used.
      readings: least-roof-load
    - {when: use == "roof" and stated(live_load), is: live_load}
    - {is: 20 psf, assumes: The roof live load is 20 psf.}
  typical: {use: roof}
  examples:
    - {given: {}, is: 20 psf}
    - {given: {live_load: 12 psf}, is: 20 psf}
    - {given: {live_load: 20.5 psf}, is: 20.5 psf}
    - {given: {live_load: 40 psf, use: header}, is: 20 psf}

- value: live_pressure
  section: loads
  title: Live or snow load per area
  symbol: LL
  for: beams
  unit: psf
  cases:
    - {when: use == "roof", is: "max(snow_load, roof_live_load)"}
    - {when: not stated(snow_load), is: live_load}
    - when: use == "header" and is_zero(otherwise(live_load, 0 psf))
      is: max(snow_load, roof_live_load)
      readings: headers
    - when: use == "header" and snow_load > 0 psf
      is: live_load + max(snow_load, roof_live_load)
      readings: [headers, live-with-snow]
    - {is: live_load + snow_load, readings: live-with-snow}
  examples:
    - {given: {use: roof, snow_load: 50 psf}, is: 50 psf}
    - {given: {use: roof, snow_load: 10 psf}, is: 20 psf}
    - {given: {use: roof, snow_load: 25 psf, live_load: 30 psf}, is: 30 psf}
    - {given: {use: roof, live_load: 30 psf}, is: unknown}
    - {given: {use: floor, live_load: 40 psf}, is: 40 psf}
    - {given: {use: floor, live_load: 40 psf, snow_load: 10 psf}, is: 50 psf}
    - {given: {use: floor, snow_load: 50 psf}, is: unknown}
    - {given: {use: header, live_load: 40 psf}, is: 40 psf}
    - {given: {use: header, snow_load: 10 psf}, is: 20 psf}
    - {given: {use: header, live_load: 40 psf, snow_load: 50 psf}, is: 90 psf}
    - {given: {use: header, live_load: 40 psf, snow_load: 0.001 psf}, is: 60 psf}
    - {given: {use: header, live_load: 40 psf, snow_load: 0 psf}, is: 40 psf}
    - {given: {use: header}, is: unknown}
    - {given: {live_load: 40 psf}, is: unknown}

# A line load that the beam's use calls for is read even if it is not stated, so that it is asked for.
- value: line_live
  section: loads
  title: Live and snow line loads
  symbol: w_line
  for: beams
  unit: plf
  cases:
    - when: stated(line_load.live) and stated(line_load.snow)
      is: line_load.live + line_load.snow
      readings: live-with-snow
    - {when: line_loads_only and use == "floor", is: line_load.live}
    - {when: line_loads_only and use == "roof", is: line_load.snow}
    - {when: stated(line_load.snow), is: line_load.snow}
    - {is: line_load.live}
  examples:
    - {given: {use: floor, line_load: {live: 160 plf, snow: 200 plf}}, is: 360 plf}
    - {given: {use: floor, line_load.live: 160 plf}, is: 160 plf}
    - {given: {use: floor, line_load.snow: 200 plf}, is: unknown}
    - {given: {use: floor, line_load.snow: 200 plf, spacing: 4 ft}, is: 200 plf}
    - {given: {use: roof, line_load.snow: 200 plf}, is: 200 plf}
    - {given: {use: roof, line_load.live: 160 plf}, is: unknown}
    - {given: {use: roof, line_load.live: 160 plf, spacing: 4 ft}, is: 160 plf}
    - {given: {use: header, line_load.live: 160 plf}, is: 160 plf}
    - {given: {use: header, line_load.snow: 200 plf}, is: 200 plf}
    - {given: {use: header, line_load.dead: 60 plf}, is: unknown}

- value: uniform_live
  section: loads
  title: Live or snow load
  symbol: w_LL
  for: beams
  unit: plf
  cases:
    - when: use == "header" and not (stated(live_load) or known(line_load.live))
      ask: live_load
      because: A header needs both a live and a snow load, if only 0. It may be given as a line load.
    - {when: use == "header" and not (stated(snow_load) or known(line_load.snow)), ask: snow_load,
       because: "A header needs both a live and a snow load, if only 0. It may be given as a line load."}
    - when: line_loads_only and use == "roof" and not (line_live > 0 plf)
      ask: spacing
      because: With no snow, the roof live load governs.
    - {when: line_loads_only, is: line_live, readings: line-loads}
    - when: use == "roof" and known(line_load.snow)
      is: max(snow_load * spacing + line_load.snow, roof_live_load * spacing) + otherwise(line_load.live, 0 plf)
    - when: has_line_load and (stated(line_load.live) or stated(line_load.snow))
      is: live_pressure * spacing + line_live
    - {is: live_pressure * spacing}
  typical: {use: roof}
  examples:
    - {given: {snow_load: 50 psf, spacing: 4 ft}, is: 200 plf}
    - {given: {snow_load: 50 psf, spacing: 4 ft, line_load: none}, is: 200 plf}
    - {given: {snow_load: 50 psf, spacing: 4 ft, line_load.dead: 30 plf}, is: 200 plf}
    - {given: {snow_load: 50 psf, spacing: 4 ft, line_load.snow: 30 plf}, is: 230 plf}
    - {given: {snow_load: 50 psf, spacing: 4 ft, line_load.live: 40 plf}, is: 240 plf}
    - {given: {snow_load: 0 psf, spacing: 4 ft, line_load.snow: 200 plf}, is: 200 plf}
    - {given: {snow_load: 0 psf, spacing: 4 ft, line_load: {snow: 30 plf, live: 40 plf}}, is: 120 plf}
    - {given: {line_load.snow: 0.5 plf}, is: 0.5 plf}
    - {given: {line_load.snow: 0 plf}, is: unknown}
    - {given: {spacing: 4 ft, line_load.snow: 30 plf}, is: unknown}
    - {given: {use: header, line_load.snow: 30 plf}, is: unknown}
    - {given: {use: header, line_load.live: 30 plf}, is: unknown}
    - {given: {use: header, line_load.live: 30 plf, snow_load: 0 psf}, is: 30 plf}

- value: net_load
  section: loads
  title: Net load, without the pole
  symbol: w_net
  for: beams
  unit: plf
  is: uniform_dead + uniform_live
  examples:
    - {given: {use: floor, dead_load: 10 psf, live_load: 40 psf, spacing: 6 ft}, is: 300 plf}
    - {given: {use: roof, dead_load: 15 psf, snow_load: 60 psf, spacing: 10 ft}, is: 750 plf}

- value: total_load
  section: loads
  title: Total load
  symbol: w
  for: beams
  unit: plf
  is: net_load + self_weight
  readings: clear-span
  examples: [{given: {net_load: 260 plf, self_weight: 22.8 plf}, is: 282.8 plf}]

- rule: floor-live-load
  section: loads
  title: Floor live load
  summary: A residential floor is designed for a live load of 40 psf.
  for: beams
  when: use == "floor" and not (line_loads_only and line_load.live > 0 plf)
  require: live_load >= 40 psf
  review_otherwise: The beam is checked for the lower load. Check that the building code allows it for this floor.
  guards: beams
  typical: {use: floor}
  examples:
    - {given: {live_load: 40 psf}, is: pass}
    - {given: {live_load: 39.9 psf}, is: review}
    - {given: {}, is: needs_info}
    - {given: {line_load.live: 0.5 plf}, is: not_applicable}
    - {given: {line_load.live: 0 plf}, is: needs_info}
    - {given: {use: roof}, is: not_applicable}
