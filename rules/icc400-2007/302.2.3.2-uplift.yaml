# A pattern of load may lift a continuous or overhanging beam off a support.

- value: least_reaction
  since: 0.5.0
  section: 302.2.3.2
  title: Least reaction in this combination
  symbol: R_min
  for: Seat
  takes: {case: load_cases}
  unit: lb
  is: beam_least_reaction(beam.member, beam.loading(case), number)

- value: uplift
  since: 0.5.0
  section: 302.2.3.2
  title: Greatest uplift
  symbol: R_up
  for: Seat
  unit: lb
  is: abs(min(min(least_reaction(case) for case in load_cases if checked_for(case) == "strength"), 0 lb))
  # The dead load gives no reaction, and live load on the overhang lifts by w a² / 2L.
  typical: {number: 1, beam: {dead_line: 10 lb/in, live_line: 20 lb/in, snow_line: 0 plf, roof_live_line: 0 plf,
            bays: [{length: 100 in, is_overhang: false}, {length: 100 in, is_overhang: true}]}}
  examples:
    - {given: {}, is: 1000 lb}
    - {given: {number: 2}, is: 0 lb}
    - {given: {beam.bays: [{length: 100 in, is_overhang: false}, {length: 200 in, is_overhang: true}]}, is: 5500 lb}

- {value: uplift, since: 0.5.0, section: 302.2.3.2, title: Greatest uplift at any support, symbol: "R_up,max", for: beams, unit: lb,
   report: true, when: in_method and may_hog, is: max(each.uplift for each in seats)}

- rule: uplift
  section: 302.2.3.2
  title: Uplift at a support
  summary: Where a pattern of load can lift a beam off a support, its connection there is designed to hold it down.
  for: beams
  when: has(uplift) and uplift > 0 lb
  require: uplift <= hold_down
  remark: It can pull up on support {in_words(each.name for each in seats if each.uplift >= uplift)} with {uplift}.
  fix: Hold it down for that force, or shorten the overhang or the longer span.
  readings: uplift
  typical: {uplift: 1/2 lb}
  examples:
    - {given: {hold_down: 1/2 lb}, is: pass}
    - {given: {hold_down: 0.49 lb}, is: fail}
    - {given: {}, is: needs_info}
    - {given: {uplift: 0 lb}, is: not_applicable}
