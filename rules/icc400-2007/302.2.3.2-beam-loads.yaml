# Which loads a beam has, settled here for all the rules: what the file gives, what is asked for, and what is assumed.
# The rules read dead_line, live_line, snow_line, roof_live_line, carries_floor and, if has_points, each load's force.

# 1. What the file gives. An area load is one per square foot, over the spacing. "Other" is a line, partial or point
# load, or that of the members or the wall that it carries.

- value: has_points
  section: 302.2.3.2
  title: It has point loads
  for: beams
  shown: false
  is: known(point_loads)

- {value: has_partials, since: 0.5.0, section: 302.2.3.2, title: It has partial loads, for: beams, shown: false,
   is: known(partial_loads)}

- {value: has_partial, since: 0.5.0, section: 302.2.3.2, title: It has a partial load of this kind, for: beams, takes: {kind: text},
   shown: false, is: any(not is_zero(each.part(kind)) for each in partial_loads) if has_partials else false}

- {value: has_uniform_loads, since: 0.5.0, section: 302.2.3.2, title: It has area or line loads, for: beams, shown: false,
   is: has_area_loads or known(line_load)}

- {value: takes_load, since: 0.5.0, section: 302.2.3.2, title: It carries members or a wall, for: beams, shown: false,
   is: carries_members or spans_opening}

- value: has_area_loads
  section: 302.2.3.2
  title: It has area loads
  for: beams
  shown: false
  is: stated(spacing) or stated(dead_load) or otherwise(live_load, 0 psf) + otherwise(snow_load, 0 psf) > 0 psf
  examples: [{given: {snow_load: 0 psf}, is: false}, {given: {live_load: 0.5 psf}, is: true}]

- value: has_other_dead
  section: 302.2.3.2
  title: It has a dead line or point load
  for: beams
  shown: false
  cases:
    - {when: takes_load or (has_partials and any(stated(each.dead) for each in partial_loads)), is: "true"}
    - is: known(line_load.dead) or (has_points and any(stated(each.dead) for each in point_loads))

- value: has_other_live
  section: 302.2.3.2
  title: It has a live line or point load
  for: beams
  shown: false
  cases:
    - {when: takes_load or (has_partials and any(stated(each.live) for each in partial_loads)), is: "true"}
    - is: known(line_load.live) or (has_points and any(stated(each.live) for each in point_loads))

- value: has_other_snow
  section: 302.2.3.2
  title: It has a snow line or point load
  for: beams
  shown: false
  cases:
    - {when: takes_load or (has_partials and any(stated(each.snow) for each in partial_loads)), is: "true"}
    - is: known(line_load.snow) or (has_points and any(stated(each.snow) for each in point_loads))

# 2. What it must give, and does not.

- value: floor_lacks_live
  since: 0.4.0
  section: 302.2.3.2
  title: It is a floor beam whose live load is not given
  for: beams
  shown: false
  is: use == "floor" and not stated(live_load) and (has_area_loads or not has_other_live)

- value: roof_lacks_snow
  since: 0.4.0
  section: 302.2.3.2
  title: It is a roof beam whose snow load is not given
  for: beams
  shown: false
  is: use == "roof" and not stated(snow_load) and (has_area_loads or not has_other_snow)

- value: header_lacks_live
  since: 0.4.0
  section: 302.2.3.2
  title: It is a header whose live load is not given
  for: beams
  shown: false
  is: use == "header" and not (stated(live_load) or has_other_live)

- value: header_lacks_snow
  since: 0.4.0
  section: 302.2.3.2
  title: It is a header whose snow load is not given
  for: beams
  shown: false
  is: use == "header" and not (stated(snow_load) or has_other_snow)

# 3. The loads: per length of beam, and at each point.

- value: self_weight
  section: 302.2.3.8
  title: Weight of the beam
  symbol: w_self
  for: beams
  unit: plf
  report: true
  is: log.density * log.whole_area
  examples: [{given: {log: {density: 30 pcf, whole_area: 72 in2}}, is: 15 plf}]

- value: dead_line
  section: 302.2.3.2
  title: Uniform dead load
  symbol: w_D
  for: beams
  unit: plf
  report: true
  cases:
    - {when: has_other_dead and not has_area_loads, is: "otherwise(line_load.dead, 0 plf) + self_weight"}
    - {when: known(line_load.dead), is: spacing * dead_load + line_load.dead + self_weight}
    - {is: spacing * dead_load + self_weight}
  typical: {self_weight: 20 plf, spacing: 4 ft}
  examples:
    - {given: {dead_load: 10 psf}, is: 60 plf}
    - {given: {dead_load: 10 psf, line_load.dead: 100 plf}, is: 160 plf}
    - {given: {spacing: null, line_load.dead: 100 plf}, is: 120 plf}
    - {given: {spacing: null, point_loads: [{dead: 500 lb}]}, is: 20 plf}
    - {given: {point_loads: [{dead: 500 lb}]}, is: unknown}
    - {given: {line_load.dead: 100 plf, live_load: 40 psf}, is: unknown}

- value: live_line
  section: 302.2.3.2
  title: Uniform floor live load
  symbol: w_L
  for: beams
  unit: plf
  report: true
  cases:
    - {when: floor_lacks_live, ask: live_load}
    - when: header_lacks_live
      ask: live_load
      because: A header needs both a live and a snow load, if only 0. It may be given as a line or point load.
    - {when: use == "roof" or not stated(live_load), is: "otherwise(line_load.live, 0 plf)"}
    - {when: known(line_load.live), is: spacing * live_load + line_load.live}
    - {is: spacing * live_load}
  typical: {use: floor, spacing: 4 ft}
  examples:
    - {given: {live_load: 40 psf}, is: 160 plf}
    - {given: {live_load: 40 psf, line_load.live: 100 plf}, is: 260 plf}
    - {given: {spacing: null, line_load.live: 100 plf}, is: 100 plf}
    - {given: {dead_load: 10 psf}, is: unknown}
    - {given: {use: roof, live_load: 20 psf}, is: 0 plf}
    - {given: {use: header, line_load.snow: 100 plf}, is: unknown}
    - {given: {use: header, spacing: null, live_load: 0 psf, line_load.snow: 100 plf}, is: 0 plf}
    - {given: {use: header, line_load.dead: 100 plf}, is: unknown}

- value: snow_line
  section: 302.2.3.2
  title: Uniform snow load
  symbol: w_S
  for: beams
  unit: plf
  report: true
  cases:
    - {when: roof_lacks_snow, ask: snow_load}
    - when: header_lacks_snow
      ask: snow_load
      because: A header needs both a live and a snow load, if only 0. It may be given as a line or point load.
    - {when: not stated(snow_load), is: "otherwise(line_load.snow, 0 plf)"}
    - {when: known(line_load.snow), is: spacing * snow_load + line_load.snow}
    - {is: spacing * snow_load}
  typical: {use: roof, spacing: 4 ft}
  examples:
    - {given: {snow_load: 50 psf}, is: 200 plf}
    - {given: {snow_load: 50 psf, line_load.snow: 100 plf}, is: 300 plf}
    - {given: {spacing: null, line_load.snow: 100 plf}, is: 100 plf}
    - {given: {dead_load: 10 psf}, is: unknown}
    - {given: {use: floor}, is: 0 plf}
    - {given: {use: header, line_load.live: 100 plf}, is: unknown}
    - {given: {use: header, line_load.snow: 0 plf}, is: 0 plf}

- value: roof_live_load
  section: 302.2.3.2
  citation: IBC 2018 Table 1607.1 (second-hand)
  title: Roof live load
  symbol: L_r
  for: beams
  unit: psf
  cases:
    - {when: use == "roof" and stated(live_load), is: live_load}
    - {is: 20 psf, assumes: The roof live load is 20 psf.}

- value: roof_live_line
  section: 302.2.3.2
  title: Uniform roof live load
  symbol: w_Lr
  for: beams
  unit: plf
  report: true
  cases:
    - when: >-
        use == "header" and has_area_loads and stated(snow_load)
        and (snow_load > 0 psf or is_zero(otherwise(live_load, 0 psf)))
      is: spacing * roof_live_load
      readings: header-loads
    - when: use == "header" and not has_area_loads
      is: 0 plf
      assumes: A header with no spacing has no roof live load beyond its line and point loads.
    - {when: use != "roof", is: 0 plf}
    - {when: has_area_loads, is: spacing * roof_live_load}
    - when: has_other_live or snow_line > 0 plf or (has_points and any(each.snow > 0 lb for each in point_loads)) or has_partial("snow")
      is: 0 plf
      assumes: A roof beam with no spacing has no roof live load beyond its line and point loads.
    - {ask: spacing, because: "With no snow, the roof live load governs."}
  typical: {use: roof}
  examples:
    - {given: {spacing: 4 ft}, is: 80 plf}
    - {given: {use: header, spacing: 4 ft, snow_load: 0 psf}, is: 80 plf}
    - {given: {use: header, spacing: 4 ft, snow_load: 0.5 psf, live_load: 40 psf}, is: 80 plf}
    - {given: {use: header, spacing: 4 ft, snow_load: 0 psf, live_load: 40 psf}, is: 0 plf}
    - {given: {spacing: 4 ft, live_load: 30 psf}, is: 120 plf}
    - {given: {use: header, line_load.snow: 200 plf}, is: 0 plf}
    - {given: {line_load.snow: 0.5 plf}, is: 0 plf}
    - {given: {point_loads: [{snow: 0.5 lb}]}, is: 0 plf}
    - {given: {point_loads: [{snow: 0 lb}]}, is: unknown}
    - {given: {use: floor}, is: 0 plf}

- value: force
  section: 302.2.3.2
  citation: IBC 2018 1605.3.1 (second-hand)
  title: Point load in this combination
  symbol: P_pt
  for: PointLoad
  takes: {case: load_cases}
  unit: lb
  cases:
    - {when: not (stated(dead) or stated(live) or stated(snow)), ask: dead}
    - {when: stated(dead) and stated(live) and stated(snow), is: case.dead * dead + case.live * live + case.snow * snow}
    - is: case.dead * otherwise(dead, 0 lb) + case.live * otherwise(live, 0 lb) + case.snow * otherwise(snow, 0 lb)
      assumes: A kind of load that is left out of a line or point load is zero.
  examples:
    - {given: {dead: 100 lb}, with: {case: D + 0.75 L + 0.75 S}, is: 100 lb}
    - {given: {live: 100 lb, snow: 20 lb}, with: {case: D + 0.75 L + 0.75 S}, is: 90 lb}
    - {given: {}, with: {case: D}, is: unknown}

- value: carries_floor
  section: 302.2.3.2
  title: It carries a floor
  for: beams
  shown: false
  is: >-
    use == "floor" or live_line > 0 plf
    or (has_points and any(known(each.live) and each.live > 0 lb for each in point_loads)) or takes_floor

- value: takes_floor
  since: 0.5.0
  section: 302.2.3.2
  title: A floor reaches it as a partial load, or through a member or a wall
  for: beams
  shown: false
  cases:
    - {when: not takes_load or has_partial("live"), is: has_partial("live")}
    - {when: spans_opening and any(not is_zero(each.wall.floor_above) for each in lintels), is: "true"}
    - {is: carries_members and any(not is_zero(each.most("live") + each.most("unsplit")) for each in carried)}

# 4. What is taken for a load that is left out, which reports list.

- {default: line_load, for: beams, section: 302.2.3.2, when: in_method, assumes: A beam has no line load.}
- {default: point_loads, for: beams, section: 302.2.3.2, when: in_method, assumes: A beam has no point load.}
- {default: spacing, for: beams, section: 302.2.3.2, when: in_method and not has_area_loads,
   assumes: "A beam with no spacing has no area load, only its line and point loads and what bears on it."}
- {default: snow_load, for: beams, section: 302.2.3.2, when: in_method and use == "floor" and not has_other_snow,
   assumes: A floor carries no snow.}
- default: line_load.dead
  for: beams
  section: 302.2.3.2
  when: in_method and known(line_load)
  assumes: A kind of load that is left out of a line or point load is zero.
- {default: line_load.live, for: beams, section: 302.2.3.2, when: in_method and known(line_load),
   assumes: A kind of load that is left out of a line or point load is zero.}
- {default: line_load.snow, for: beams, section: 302.2.3.2, when: in_method and known(line_load),
   assumes: A kind of load that is left out of a line or point load is zero.}
