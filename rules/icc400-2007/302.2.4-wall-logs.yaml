- exception: engineered-cut
  section: 302.2.4
  summary: a registered design professional has analysed the cut
  when: has(engineering.by) and has(engineering.document)
  review: Check "{engineering.document}", by "{engineering.by}".

- rule: joint-removal
  section: 302.2.4.1
  title: Share of a wall log cut away
  summary: A joint may take away at most two-thirds of the section of a fully supported wall log.
  for: cuts
  when: has(wall)
  require: removed <= 2 / 3
  unless: engineered-cut
  review:
    when: proven(kind == "notch" and depth > 2 / 3 * wall.log.stacked_height)
    because: It is {depth} deep in a course of {wall.log.stacked_height}. Check the share that it removes.
  fix: Cut away no more than {limit} of the section.
  typical: {kind: notch, wall: {log.stack_height: 9 in}}
  examples:
    - {given: {removed: 50%, depth: 6 in}, is: pass}
    - {given: {removed: 50%, depth: 6.01 in}, is: review}
    - {given: {removed: 20%, depth: 9 in, kind: joint}, is: pass}
    - {given: {removed: 2/3}, is: pass}
    - {given: {removed: 66.8%}, is: fail}
    - {given: {removed: 70%, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {removed: 70%, engineering: {by: Engineer of record}}, is: fail}
    - {given: {wall: none}, is: not_applicable}

- rule: interlocking-notches
  section: 302.2.4.2
  title: Interlocking notches hold together
  summary: An interlocking notch keeps its two logs from separating, by its shape or with fasteners.
  for: logs
  when: wall_log and has(interlocking_notches)
  require: interlocking_notches.self_locking or interlocking_notches.fastened
  unless: engineered-cut
  fix: Use a notch that locks, or fasten the logs together at each notch.
  typical: {wall_log: true}
  examples:
    - {given: {interlocking_notches: {self_locking: true}}, is: pass}
    - {given: {interlocking_notches: {fastened: true}}, is: pass}
    - {given: {interlocking_notches: {self_locking: false, fastened: false}}, is: fail}
    - {given: {interlocking_notches: {self_locking: false, fastened: false},
               engineering: {by: Engineer of record, document: Sheet S-4}},
       is: review}
    - {given: {interlocking_notches: none}, is: not_applicable}

- rule: kerf-depth
  section: 302.2.4.3
  title: Depth of the kerf
  summary: A kerf in a wall log is at most half the stack height deep.
  for: logs
  when: wall_log and has(kerf)
  require: kerf.depth <= stacked_height / 2
  unless: engineered-cut
  fix: Cut the kerf no deeper than {limit}.
  typical: {wall_log: true, stack_height: 8 in}
  examples:
    - {given: {kerf.depth: 4 in}, is: pass}
    - {given: {kerf.depth: 4 1/64 in}, is: fail}
    - {given: {kerf.depth: 5 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {kerf: none}, is: not_applicable}
    - {given: {kerf.depth: 5 in, wall_log: false}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: kerf-and-cope
  section: 302.2.4.3
  title: Depth of the kerf and cope together
  summary: The kerf and the cope of a wall log add up to at most half the stack height.
  for: logs
  when: wall_log and has(cope) and (has(kerf) or (stated(cope) and cope.depth > stacked_height / 2))
  require: (kerf.depth + cope.depth if has(kerf) else cope.depth) <= stacked_height / 2
  unless: engineered-cut
  fix: Make the kerf and the cope add up to no more than {limit}.
  typical: {wall_log: true, stack_height: 9 in, kerf.depth: 3 in}
  examples:
    - {given: {cope.depth: 1 1/2 in}, is: pass}
    - {given: {cope.depth: 1 33/64 in}, is: fail}
    - {given: {cope.depth: 2 in, engineering: {by: Engineer of record, document: Sheet S-4}}, is: review}
    - {given: {cope: none}, is: not_applicable}
    - {given: {kerf: none, cope.depth: 4 1/2 in}, is: not_applicable}
    - {given: {kerf: none, cope.depth: 4 33/64 in}, is: fail}
    - {given: {kerf: none, cope.depth: 7 in, stack_height: null}, is: needs_info}
    - {given: {}, is: needs_info}
