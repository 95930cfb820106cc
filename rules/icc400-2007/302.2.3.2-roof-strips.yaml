# What a wall carries that is not a member: a strip of roof, and a framed gable.

- {value: has_strip, since: 0.6.0, section: 302.2.3.2, title: A strip of roof bears on it, for: walls, shown: false, is: known(roof_strip)}

- {value: under_strip, since: 0.6.0, section: 302.2.3.2, title: "A strip of roof bears on it, or on a wall above", for: walls,
   shown: false, is: has_strip or (known(walls_above) and any(each.has_strip for each in walls_above))}

- value: strip_live_load
  since: 0.6.0
  section: 302.2.3.2
  citation: IBC 2018 Table 1607.1 (second-hand)
  title: Roof live load
  symbol: L_r
  for: walls
  unit: psf
  cases:
    - {when: stated(roof_strip.live_load), is: roof_strip.live_load}
    - {is: 20 psf, assumes: The roof live load is 20 psf.}
  examples: [{given: {}, is: 20 psf}, {given: {roof_strip.live_load: 16 psf}, is: 16 psf}]

- value: strip_load
  since: 0.6.0
  section: 302.2.3.2
  title: Load of the strip of roof
  symbol: w_strip
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not has_strip, is: 0 plf}
    - {when: kind == "dead", is: roof_strip.width * roof_strip.dead_load / cos(roof_strip.slope)}
    - {when: kind == "snow", is: roof_strip.width * roof_strip.snow_load}
    - {when: kind == "roof live", is: roof_strip.width * strip_live_load}
    - when: kind == "roof"
      is: roof_strip.width * (roof_strip.dead_load / cos(roof_strip.slope) + max(roof_strip.snow_load, strip_live_load))
    - {is: 0 plf}
  typical: {roof_strip: {width: 5 ft, slope: 60 deg, dead_load: 15 psf, snow_load: 50 psf}}
  examples:
    - {with: {kind: dead}, is: 150 plf}
    - {with: {kind: snow}, is: 250 plf}
    - {with: {kind: roof live}, is: 100 plf}
    - {with: {kind: roof}, is: 400 plf}
    - {given: {roof_strip.snow_load: 0 psf}, with: {kind: roof}, is: 250 plf}
    - {with: {kind: floor}, is: 0 plf}
    - {given: {roof_strip: none}, with: {kind: dead}, is: 0 plf}

- {value: strip_acts, since: 0.6.0, section: 302.2.3.2, title: A strip of roof has load of this kind, for: building, takes: {kind: text},
   shown: false, is: 'kind in ("dead", "snow", "roof live", "roof")'}

- value: strips_load
  since: 0.6.0
  section: 302.2.3.2
  title: Load of the strips of roof on the walls above
  symbol: w_strips
  for: walls
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not known(walls_on), is: 0 plf}
    - {when: any(known(each.walls_on) for each in walls_on), is: max(each.crowding * (each.strip_load(kind) + each.strips_load(kind)) for each in walls_on)}
    - {is: max(each.crowding * each.strip_load(kind) for each in walls_on)}
  examples:
    - {with: {kind: snow}, is: 0 plf}
    - {given: {walls_on: [{roof_strip: {width: 2 ft, snow_load: 50 psf}}]}, with: {kind: snow}, is: 100 plf}
    - given: {walls_on: [{roof_strip: {width: 2 ft, snow_load: 50 psf}, walls_on: [{roof_strip: {width: 1 ft, snow_load: 50 psf}}]}]}
      with: {kind: snow}
      is: 150 plf

- {value: has_spaced_strip, since: 0.6.0, section: 302.2.3.2, title: Trusses or rafters that are not described land over it,
   for: Lintel, shown: false, is: wall.has_strip and stated(wall.roof_strip.spacing)}

- {value: truss_load, since: 0.6.0, section: 302.2.3.2, title: Load of one truss or rafter, symbol: P_strip, for: Lintel,
   takes: {kind: text}, unit: lb, is: wall.strip_load(kind) * wall.roof_strip.spacing}

- value: own_strip
  since: 0.6.0
  section: 302.2.3.2
  title: Uniform load that bends the span as much as the strip of roof on its wall
  symbol: w_roof
  for: Lintel
  takes: {kind: text}
  unit: plf
  cases:
    - {when: has_spaced_strip, is: "8 * span_row_moment(truss_load(kind), wall.roof_strip.spacing, span) / span ** 2", readings: worst-place}
    - {is: wall.strip_load(kind)}
  typical: {span: 10 ft, wall.roof_strip: {width: 5 ft, snow_load: 50 psf}}
  examples:
    - {with: {kind: snow}, is: 250 plf}
    # Loads of 1,000 lb at 1, 5 and 9 ft give 1,500 x 5 - 1,000 x 4 = 3,500 lb-ft.
    - {given: {wall.roof_strip.spacing: 4 ft}, with: {kind: snow}, is: 280 plf}

- value: from_strips
  since: 0.6.0
  section: 302.2.3.2
  title: Uniform load from the strips of roof over the opening
  symbol: w_roofs
  for: Lintel
  takes: {kind: text}
  unit: plf
  cases:
    - {when: not known(wall.walls_on), is: own_strip(kind)}
    - {when: not wall.has_strip, is: wall.strips_load(kind)}
    - {is: own_strip(kind) + wall.strips_load(kind)}

- value: strip_end_force
  since: 0.6.0
  section: 302.2.3.2
  title: What a strip's trusses add to that load's reaction, with one at the support
  symbol: R_strip
  for: Lintel
  takes: {kind: text}
  unit: lb
  is: span_row_reaction(truss_load(kind), wall.roof_strip.spacing, span) - own_strip(kind) * span / 2
  # Loads at 0, 4 and 8 ft give 1,800 lb, and 280 plf gives 1,400 lb.
  examples: [{given: {span: 10 ft, wall.roof_strip: {width: 5 ft, snow_load: 50 psf, spacing: 4 ft}}, with: {kind: snow}, is: 400 lb}]

- value: whole_strip
  since: 0.6.0
  section: 302.2.3.2
  title: All the dead and snow load of its strip of roof
  symbol: W_strip
  for: walls
  unit: lb
  is: (strip_load("dead") + strip_load("snow")) * whole_length * (1 + otherwise(roof_strip.overrun, 0 in) / length)
  typical: {length: 10 ft, roof_strip: {width: 5 ft, slope: 0 deg, dead_load: 10 psf, snow_load: 50 psf}}
  examples: [{given: {}, is: 3000 lb}, {given: {roof_strip.overrun: 2 ft}, is: 3600 lb}]

- {value: on_top, since: 0.6.0, section: 302.2.3.2, title: All the load of its framing and its strip of roof, symbol: W_top, for: walls,
   unit: lb, is: "otherwise(framing_weight, 0 plf) * whole_length + whole_strip",
   examples: [{given: {length: 10 ft, framing_weight: 20 plf}, is: 200 lb}, {given: {length: 10 ft}, is: 0 lb}]}

- {value: under_framing, since: 0.6.0, section: 302.2.3.2, title: "Framing stands on it, or on a wall above", for: walls, shown: false,
   is: stated(framing_weight) or (known(walls_above) and any(stated(each.framing_weight) for each in walls_above))}

- value: framing_above
  since: 0.6.0
  section: 302.2.3.2
  title: Weight of the framing that stands on it, or on a wall above
  symbol: W_framed
  for: walls
  unit: plf
  is: otherwise(framing_weight, 0 plf) + sum(each.framing_weight for each in walls_above if stated(each.framing_weight))
  examples:
    - {given: {framing_weight: 100 plf, walls_above: none}, is: 100 plf}
    - {given: {walls_above: [{framing_weight: 60 plf}, {}]}, is: 60 plf}

- {value: truss_design, since: 0.6.0, section: 302.2.3.2, title: The design of its trusses, for: walls, shown: false,
   is: roof_strip.trusses.document if known(roof_strip.trusses.by) else roof_strip.trusses.by}

- rule: trussed-roof
  section: 302.2.3.2
  title: Trusses on a wall
  summary: Trusses are not calculated here. They need an engineer's design, which a person checks.
  for: walls
  when: has_strip and known(roof_strip.trusses)
  review:
    document: truss_design
    because: Check the trusses in "{roof_strip.trusses.document}", by "{roof_strip.trusses.by}", and their bearing on this wall.
  examples:
    - {given: {roof_strip.trusses: {by: Truss engineer, document: Sheet T-1}}, is: review}
    - {given: {roof_strip.trusses: {document: Sheet T-1}}, is: needs_info}
    - {given: {roof_strip: {width: 5 ft}}, is: not_applicable}

- {default: roof_strip.spacing, for: walls, section: 302.2.3.2, when: has_strip and known(openings),
   assumes: A strip of roof with no spacing is a uniform load over the openings beneath it.}

- {basis: snow, topic: Loads, for: walls, when: has_strip, is: roof_strip.snow_load}
- {basis: roof dead along the slope, topic: Loads, for: walls, when: has_strip, is: roof_strip.dead_load}
