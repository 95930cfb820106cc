# What could lower a wall's least settling. No value here is ever true: it is false, or unknown for want of the very facts
# that could lower it. So "not known(x) and has(x)" stands for the facts that x lacks. None of them changes a status.

- value: could_resist_compaction
  since: 0.6.0
  section: 304.2.2.2.2
  title: The bearing could be shown to be wide enough
  for: walls
  shown: false
  is: not known(resists_compaction) and resists_compaction and log.bearing_width >= required_bearing_width
  typical: {required_bearing_width: 1 in, log.bearing: flat}
  examples:
    - {given: {log.bearing_width: 1 in}, is: unknown}
    - {given: {log.bearing_width: 63/64 in}, is: false}
    - {given: {log.bearing_width: 1 in, log.cope: none}, is: false}

- {value: could_be_drier, since: 0.6.0, section: 302.2.2.1.2, title: The logs could be certified as drier than green, for: logs,
   shown: false, is: not stated(given.design_moisture) and has(given.design_moisture)}

- {value: could_stay_wetter, since: 0.6.0, section: 302.2.2.2.1, title: The site could be shown to be in a wetter zone, for: logs,
   shown: false, is: proven(guesses_moisture) and has(building.site.climate_zone)}

- value: could_be_dry_enough
  since: 0.6.0
  section: 304.2.2.1.2.2
  title: The logs could be shown to be no wetter than in service
  for: logs
  shown: false
  is: >-
    could_be_drier
    or known(given.design_moisture) and not known(service_moisture) and has(service_moisture)
       and design_moisture <= max(each.average for each in climate_zones)
    or guesses_moisture and design_moisture <= wettest_moisture and has(building.site.climate_zone)
  examples:
    - {given: {given.design_moisture: 13%, service_moisture: 10%, building.site.postal_code: "55802"}, is: unknown}
    - {given: {given.design_moisture: 13.1%, service_moisture: 10%, building.site.postal_code: "55802"}, is: false}
    - {given: {}, is: unknown}
    - {given: {given.design_moisture: 15%}, is: unknown}
    - {given: {given.design_moisture: 15.1%}, is: false}
    - {given: {given.design_moisture: green}, is: false}

# The slumping coefficient is never less than 1 / pi.
- value: formula_could_slump_less
  since: 0.6.0
  section: 304.2.2.1.3
  title: The formula could give less slumping
  for: walls
  shown: false
  is: >-
    otherwise(settling.slumping, "calculated") == "calculated" and not known(formula_slumping) and has(formula_slumping)
    and not proven(log.cope.air_space * (courses - 1) / pi >= least_slumping)
  typical: {courses: 11, least_slumping: 2 in, log.bearing: coped}
  examples:
    - {given: {log.cope.air_space: 0.62 in}, is: unknown}
    - {given: {log.cope.air_space: 0.63 in}, is: false}
    - {given: {log.cope.air_space: 0 in, least_slumping: 0 in, log.is_coped: false}, is: false}
    - {given: {settling.slumping: prescribed}, is: false}

- value: could_slump_less
  since: 0.6.0
  section: 304.2.2.1
  title: Slumping could be less
  for: walls
  shown: false
  cases:
    - {when: proven(is_zero(least_slumping)), is: "false"}
    - when: proven(log.is_coped)
      is: could_resist_compaction or log.could_be_dry_enough or log.kerf_stops_slumping or formula_could_slump_less
    - {is: could_resist_compaction or log.bearing == "noncontact"}
  typical: {least_slumping: 1 in, could_resist_compaction: false}
  examples:
    - {given: {log.bearing: coped}, is: unknown}
    - {given: {log.bearing: coped, least_slumping: 0 in}, is: false}
    - {given: {log.bearing: flat}, is: false}

- value: could_compact_less
  since: 0.6.0
  section: 304.2.2.2
  title: Compaction could be less
  for: walls
  shown: false
  cases:
    - {when: proven(resists_compaction), is: "false"}
    - {when: proven(settling.compaction == "percent"), is: could_resist_compaction}
    - when: proven(log.bearing == "noncontact") and not stated(log.chinking) and not stated(given.courses)
      is: has(log.chinking) and has(course_compaction)
    - {is: could_resist_compaction or not known(course_compaction) and has(course_compaction)}
  typical: {height: 8 ft, log: {bearing: noncontact, stack_height: 12 in}}
  examples:
    - {given: {}, is: unknown}
    - {given: {log.chinking.height: 4 in}, is: false}
    - {given: {settling.compaction: percent}, is: false}

- value: could_shrink_less
  since: 0.6.0
  section: 304.2.2.3
  title: Shrinkage could be less
  for: walls
  shown: false
  cases:
    - {when: proven(is_zero(least_shrinkage)) or proven(settling.shrinkage == "method-a"), is: "false"}
    - when: stated(settling.shrinkage)
      is: >-
        has(least_shrinkage) and (log.could_be_drier or log.could_stay_wetter)
        or not known(least_shrinkage) and has(least_shrinkage)
    - {is: log.could_be_drier or log.could_stay_wetter or not known(formula_shrinkage) and has(formula_shrinkage)}
  typical: {settling.method: least, height: 8 ft, log: {species: Red pine, given.service_moisture: 13%}}
  examples:
    - {given: {}, is: unknown}
    - {given: {log.given.design_moisture: green}, is: false}
    - {given: {settling.shrinkage: method-a}, is: false}

- value: could_settle_less
  since: 0.6.0
  section: "304.2"
  title: Unstated facts could lower the least settling
  for: walls
  shown: false
  cases:
    - {when: not seeks_least or proven(settling.total >= settling_rate), is: "false"}
    - {when: not known(height) or could_beat_prescriptive, is: could_shrink_less or could_compact_less or could_slump_less}
    - {is: "false"}
  typical: {settling.method: least, height: 8 ft}
  examples:
    - {given: {}, is: unknown}
    - {given: {settling.total: 5.99%}, is: unknown}
    - {given: {settling.total: 6%}, is: false}
    - {given: {settling.method: prescriptive}, is: false}

- value: could_beat_prescriptive
  since: 0.6.0
  section: "304.2"
  title: The parts that nothing could lower come to less than the prescriptive total
  for: walls
  shown: false
  is: >-
    proven((least_slumping if known(could_slump_less) else 0 in) + (least_compaction if known(could_compact_less) else 0 in)
           + (least_shrinkage if known(could_shrink_less) else 0 in) < prescriptive_rate * height)
  typical: {height: 100 in, could_slump_less: null, could_compact_less: false, could_shrink_less: false, least_compaction: 3 in}
  examples:
    - {given: {least_shrinkage: 2.99 in}, is: true}
    - {given: {least_shrinkage: 3 in}, is: false}
    - {given: {could_slump_less: false, least_slumping: 5.5 in, could_compact_less: null, could_shrink_less: null}, is: true}

# What keeps a wall from a lower figure, whatever else is stated. These are never unknown.

- value: log_is_uncertified
  since: 0.6.0
  section: 302.2.2.1.2
  title: The logs have a design moisture that nobody certifies
  for: walls
  shown: false
  is: known(log.given.design_moisture) and stated(log.moisture_certified_by) and not known(log.moisture_certified_by)
  examples:
    - {given: {log: {given.design_moisture: 12%, moisture_certified_by: none}}, is: true}
    - {given: {log: {given.design_moisture: green, moisture_certified_by: none}}, is: false}
    - {given: {log.given.design_moisture: 12%}, is: false}

- value: shrinkage_bars_calculation
  since: 0.6.0
  section: 304.2.2.3.3
  title: The stated Method C does not serve these logs
  for: walls
  shown: false
  is: seeks_least and proven(settling.shrinkage == "method-c" and not has(method_c_shrinkage))
  typical: {settling: {method: least, shrinkage: method-c}, height: 8 ft, log.building.site.climate_zone: moist}
  examples: [{given: {log.species: Southern pine}, is: true}, {given: {log.species: Red pine}, is: false}]

- value: slumping_bars_calculation
  since: 0.6.0
  section: 304.2.2.1.3
  title: The stated slumping formula does not serve these logs
  for: walls
  shown: false
  is: seeks_least and proven(settling.slumping == "calculated" and not log.is_coped) and not never_slumps
  typical: {settling: {method: least, slumping: calculated}}
  examples: [{given: {log: {bearing: flat, cope: none}}, is: true}, {given: {log.bearing: coped}, is: false}]
