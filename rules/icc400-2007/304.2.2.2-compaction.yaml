- value: is_coped
  section: 304.2.2.2.3
  title: The log is coped
  for: logs
  is: has(cope) or bearing == "coped"
  examples:
    - {given: {bearing: coped}, is: true}
    - {given: {bearing: flat, cope.depth: 1 in}, is: true}
    - {given: {bearing: flat, cope: none}, is: false}
    - {given: {bearing: flat}, is: unknown}

- value: cope_angle
  section: 304.2.2.2.2.2
  title: Angle of the cope from horizontal
  symbol: θ_cope
  for: logs
  unit: deg
  is: atan(cope.depth / (cope.width / 2))
  examples: [{given: {cope: {depth: 1 in, width: 5 in}}, is: 21.80 deg}]

- value: cope_row
  section: 304.2.2.2.2.2
  title: Row of Table 304.2(3)
  for: logs
  is: cope_allowances(to_angle=cope_angle)
  examples:
    - {given: {cope_angle: 10 deg}, is: 0 to 10 degrees}
    - {given: {cope_angle: 46.7 deg}, is: 47 to 52 degrees}
    - {given: {cope_angle: 60.1 deg}, is: none}

- value: course_height
  section: 304.2.2.2.1
  title: Height of one course
  symbol: H_course
  for: walls
  unit: in
  cases:
    - {when: known(log.chinking), is: log.stacked_height + log.chinking.height, readings: chinked-course}
    - {is: log.stacked_height}

# Logs that do not touch may have any joint between them, until the file gives its height.
- value: too_few_courses
  section: 304.2.2.2.1
  title: The stated courses fall short of the wall by a whole course
  for: walls
  shown: false
  is: >-
    known(given.courses) and known(height / course_height)
    and (otherwise(log.bearing, "flat") != "noncontact" or stated(log.chinking))
    and given.courses <= height / course_height - 1

- value: courses
  section: 304.2.2.2.1
  title: Number of courses
  symbol: n_c
  for: walls
  unit: number
  cases:
    - when: too_few_courses
      is: ceil(height / course_height)
      overrules: The stated {given.courses} courses do not make up a wall of {height}, so {ceil(height / course_height)} are counted.
    - {when: stated(given.courses), is: given.courses}
    - {is: ceil(height / course_height), assumes: "The number of courses is the wall's height divided by the height of one course, rounded up."}
  examples:
    - {given: {height: 9 ft, log.stack_height: 8 in}, is: 14}
    - {given: {height: 9 ft, log.stack_height: 10.8 in}, is: 10}
    - {given: {height: 8 ft, log: {stack_height: 12 in, chinking.height: 4 in}}, is: 6}
    - {given: {given.courses: 9}, is: 9}
    - {given: {given.courses: 11, height: 95.9 in, log.stack_height: 8 in}, is: 11}
    - {given: {given.courses: 11, height: 96 in, log.stack_height: 8 in}, is: 12}
    - {given: {given.courses: 9, height: 9 ft, log: {stack_height: 8 in, bearing: noncontact}}, is: 9}

- rule: stated-courses
  section: 304.2.2.2.1
  title: Stated number of courses
  summary: Settling is counted by the course, so a stated number of courses must be enough to make up the wall.
  for: walls
  # With no chinking stated, its height is asked for only if the wall would be more chinking than log.
  when: >-
    calculates_settling and stated(given.courses) and not leaves_courses_out
    and (log.bearing != "noncontact" or stated(log.chinking) or 2 * given.courses * log.stacked_height < height)
  require: >-
    given.courses
    > height / (log.stacked_height + (log.chinking.height if log.bearing == "noncontact" and has(log.chinking) else 0 in)) - 1
  review_otherwise: So few do not make up the wall, and {courses} are counted instead. Check the number, and the wall's height.
  typical: {calculates_settling: true, height: 8 ft, log: {bearing: flat, stack_height: 8 in}}
  examples:
    - {given: {given.courses: 11, height: 95.9 in}, is: pass}
    - {given: {given.courses: 11}, is: review}
    - {given: {given.courses: 9, log.bearing: noncontact, log.chinking.height: 2 in}, is: pass}
    - {given: {given.courses: 8, log.bearing: noncontact, log.chinking.height: 2 in}, is: review}
    - {given: {given.courses: 8, log.bearing: noncontact, log.chinking: none}, is: review}
    - {given: {given.courses: 6, log.bearing: noncontact}, is: not_applicable}
    - {given: {given.courses: 6, log.bearing: noncontact, height: 96.1 in}, is: needs_info}

- value: states_loads
  section: 304.2.2.2.2.1
  title: A load on the wall is stated
  for: walls
  shown: false
  is: stated(floor_load) or stated(roof_load)

- value: carried_weight
  section: 304.2.2.2.2.1
  title: Weight of log wall above the first log
  symbol: W_W
  for: walls
  unit: plf
  cases:
    - {when: under_framing, is: weight + sum(each.weight for each in walls_above) + framing_above}
    - {when: has(walls_above), is: weight + sum(each.weight for each in walls_above)}
    - {is: weight, assumes: "No other log wall is described as standing on this wall."}
  examples:
    - {given: {weight: 100 plf, walls_above: [{weight: 60 plf}, {weight: 30 plf}]}, is: 190 plf}
    - {given: {weight: 100 plf, walls_above: none}, is: 100 plf}

- value: required_bearing_width
  section: 304.2.2.2.2.1
  title: Required bearing width
  symbol: B_r
  for: walls
  unit: in
  report: true
  when: tries_calculation
  is: (floor_above + roof_above + carried_weight) / (log.fc_perp * log.condition_factor)
  typical: {settling.method: calculated, floor_load: 400 plf, roof_load: 1200 plf, carried_weight: 135.5 plf, log.fc_perp: 350 psi}
  examples:
    - {given: {}, is: 0.4132 in}
    - {given: {log.temperature_factor: 0.7}, is: 0.5903 in}

- value: resists_compaction
  section: 304.2.2.2.2
  title: The bearing is wide enough not to compact
  for: walls
  readings: bearing-width
  cases:
    - {section: 304.2.2.2.3, when: log.bearing == "noncontact", is: "false", readings: always-compacts}
    - {when: not log.is_coped, is: log.bearing_width >= required_bearing_width}
    - section: 304.2.2.2.2.2
      is: >-
        log.cope.contoured and log.cope.air_space <= 0 in and has(log.cope_row)
        and min(log.bearing_width, log.cope.width) / log.cope_row.c_an >= required_bearing_width
      readings: [coped-bearing, always-compacts]
  typical:
    required_bearing_width: 1 in
    log: {bearing: coped, bearing_width: 4 in, cope: {depth: 1 in, width: 5 in, air_space: 0 in, contoured: true}}
  examples:
    - {given: {log: {bearing: flat, cope: none, bearing_width: 1 in}}, is: true}
    - {given: {log: {bearing: flat, cope: none, bearing_width: 63/64 in}}, is: false}
    - {given: {log.bearing: noncontact}, is: false}
    - {given: {log.bearing_width: 1.1 in}, is: true}
    - {given: {log.bearing_width: 1.09 in}, is: false}
    - {given: {log.cope: {depth: 0.2 in, width: 1 in}}, is: false}
    - {given: {log.cope.contoured: false}, is: false}
    - {given: {log.cope.air_space: 1/64 in}, is: false}
    - {given: {log.cope.depth: 4 1/2 in}, is: false}

- rule: loads-from-above
  section: 304.2.2.2.2.1
  title: Loads on a wall that carries another
  summary: A wall's floor and roof loads include everything above its first log, so also those on a wall that it carries.
  for: walls
  when: calculates_settling and any(each.states_loads for each in walls_above) and proven(resists_compaction)
  require: >-
    all(floor_load >= each.floor_load for each in walls_above if stated(each.floor_load) and (stated(floor_load) or not is_linked))
    and all(roof_load >= each.roof_load for each in walls_above if stated(each.roof_load) and (stated(roof_load) or not is_linked))
  review_otherwise: A wall above has more floor or roof load, so its figure is used. Check this wall's own loads.
  typical: {calculates_settling: true, resists_compaction: true, floor_load: 400 plf, roof_load: 600 plf}
  examples:
    - {given: {walls_above: {floor_load: 400 plf, roof_load: 600 plf}}, is: pass}
    - {given: {walls_above: {floor_load: 0 plf, roof_load: 601 plf}}, is: review}
    - {given: {walls_above: {floor_load: 401 plf}}, is: review}
    - {given: {walls_above: {}}, is: not_applicable}

- value: cope_compaction
  section: 304.2.2.2.2.2
  title: Table 304.2(3)'s allowance for this cope, for comparison only
  for: walls
  unit: in
  report: true
  when: calculates_settling and log.is_coped and has(log.cope_row)
  is: log.cope_row.allowance * courses
  examples:
    - {given: {calculates_settling: true, courses: 10, log.cope: {depth: 1 in, width: 5 in}}, is: 3.125 in}

- value: compaction
  section: 304.2.2.2.1
  title: Settling from compaction
  symbol: Δ_c
  for: walls
  unit: in
  report: true
  when: calculates_settling
  beside: cope_compaction
  cases:
    - {section: 304.2.2.2.2, when: proven(resists_compaction), is: 0 in}
    - when: not stated(settling.compaction) and not seeks_least
      is: max(1/4 in * courses, 2% * height)
      assumes: Compaction is the greater of 1/4 in a course and 2%.
      readings: compaction-choice
    - {when: compacts_by_course, is: 1/4 in * courses, readings: compaction-choice}
    - {is: 2% * height, readings: compaction-choice}
  typical: {calculates_settling: true, resists_compaction: false, height: 9 ft, courses: 14}
  examples:
    - {given: {}, is: 3.5 in}
    - {given: {courses: 8}, is: 2.16 in}
    - {given: {courses: 8, settling.compaction: per-course}, is: 2 in}
    - {given: {settling.compaction: percent}, is: 2.16 in}
    - {given: {resists_compaction: true}, is: 0 in}
    - {given: {resists_compaction: null}, is: 3.5 in}
