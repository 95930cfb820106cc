- value: settling_method
  section: "304.2"
  title: How total settling is determined
  for: walls
  cases:
    # This is the method that is taken, so that a rule about either method holds for a wall that seeks the least.
    - {when: seeks_least, is: '"calculated" if calculation_gives_less else "prescriptive"'}
    - {when: stated(settling.method), is: settling.method}
    - {section: 304.2.1, is: '"prescriptive"', assumes: Total settling is the prescriptive 6%.}

- value: calculates_settling
  section: 304.2.2
  title: Total settling is calculated
  for: walls
  shown: false
  is: settling_method == "calculated"

- value: stated_rate
  section: "304.2"
  title: Total settling as a share of height
  symbol: r_stated
  for: walls
  unit: "%"
  cases:
    - {section: 304.2.3, when: settling_method == "engineering", is: settling.total}
    - {section: 304.2.4, when: settling_method == "test", is: settling.total}
    - {section: 304.2.5, when: settling_method == "field-survey", is: settling.total}
    - {section: 304.2.1, when: stated(settling.total), is: "max(settling.total, 6%)"}
    - {section: 304.2.1, is: 6%}
  examples:
    - {given: {}, is: 6%}
    - {given: {settling.total: 2%}, is: 6%}
    - {given: {settling.total: 7%}, is: 7%}
    - {given: {settling: {method: engineering, total: 2%}}, is: 2%}
    - {given: {settling: {method: test, total: 2%}}, is: 2%}
    - {given: {settling: {method: field-survey, total: 2%}}, is: 2%}
    - {given: {settling.method: test}, is: unknown}

- value: total_settling
  section: "304.2"
  title: Total settling
  symbol: Δ_t
  for: walls
  unit: in
  report: true
  cases:
    - {when: keeps_stated_total, is: settling.total * height}
    - {section: 304.2.2, when: calculates_settling, is: slumping + compaction + shrinkage}
    - {section: 304.2.3, when: settling_method == "engineering", is: stated_rate * height}
    - {section: 304.2.4, when: settling_method == "test", is: stated_rate * height}
    - {section: 304.2.5, when: settling_method == "field-survey", is: stated_rate * height}
    - {section: 304.2.1, is: stated_rate * height}
  examples:
    - {given: {height: 9 ft}, is: 6.48 in}
    - {given: {height: 100 in, settling: {method: test, total: 2%}}, is: 2 in}
    - {given: {settling.method: calculated, slumping: 1 in, compaction: 2 in, shrinkage: 4 in}, is: 7 in}
    - {given: {height: 100 in, settling.method: least}, is: 6 in}
    - {given: {height: 96 in, settling.method: least, resists_compaction: true}, is: 3 in}
    - {given: {height: 96 in, settling: {method: least, total: 5%}, resists_compaction: true}, is: 4.8 in}
    - {given: {height: 100 in, settling: {method: least, total: 7%}}, is: 7 in}

- value: settling_rate
  section: "304.3"
  title: Total settling as a share of the wall's height
  symbol: r
  for: walls
  unit: "%"
  is: total_settling / height if calculates_settling else stated_rate
  examples:
    - {given: {}, is: 6%}
    - {given: {settling.method: calculated, total_settling: 3 in, height: 100 in}, is: 3%}

- rule: settling-determined
  section: "304.2"
  title: Total settling
  summary: Each log wall's total settling is determined by one of five methods.
  for: walls
  ask: total_settling
  examples: [{given: {}, is: needs_info}, {given: {height: 9 ft}, is: not_applicable}]

- rule: prescriptive-total
  section: 304.2.1
  title: Total settling stated for the prescriptive method
  summary: By the prescriptive method, total settling is at least 6% of the involved height.
  for: walls
  when: settling_method == "prescriptive" and stated(settling.total)
  require: settling.total >= 6%
  fix: >-
    Allow {limit}, or name the method that gives the smaller
    figure{"" if stated(settling.method) or not offers_least else ", such as settling.method: least"}.
  examples:
    - {given: {settling.total: 6%}, is: pass}
    - {given: {settling.total: 5.99%}, is: fail}
    - {given: {settling: {method: least, total: 5.99%}}, is: fail}
    - {given: {}, is: not_applicable}

- rule: calculated-total
  section: 304.2.2
  title: Total settling stated for the calculated method
  summary: By the calculated method, total settling is the sum of slumping, compaction and shrinkage.
  for: walls
  when: calculates_settling and stated(settling.total)
  require: settling.total >= settling_rate
  fix: Allow {limit}, or leave settling.total out.
  typical: {settling.method: calculated, settling_rate: 2%}
  examples:
    - {given: {settling.total: 2%}, is: pass}
    - {given: {settling.total: 1.99%}, is: fail}

- rule: engineered-settling
  section: 304.2.3
  title: Total settling by engineering analysis
  summary: An engineering analysis may give the total settling.
  for: walls
  when: settling_method == "engineering"
  review:
    document: settling.document
    because: Check that {settling.document} supports a total settling of {settling.total}.
  examples:
    - {given: {settling: {method: engineering, document: Sheet S-2}}, is: review}
    - {given: {settling.method: engineering}, is: needs_info}
    - {given: {}, is: not_applicable}

- rule: tested-settling
  section: 304.2.4
  title: Total settling by test
  summary: Test data may give the total settling.
  for: walls
  when: settling_method == "test"
  review:
    document: settling.document
    because: Check that {settling.document} supports a total settling of {settling.total}.
  examples:
    - {given: {settling: {method: test, document: Test report 7}}, is: review}
    - {given: {settling.method: test}, is: needs_info}

- rule: surveyed-settling
  section: 304.2.5
  title: Years of the settling survey
  summary: A survey of like buildings, measured alike every year for five years or more, may give the total settling.
  for: walls
  when: settling_method == "field-survey"
  require: settling.years >= 5
  review:
    document: settling.document
    because: >-
      Check that {settling.document} covers the same construction, measured yearly, and supports a total settling
      of {settling.total}.
  fix: Use a survey of at least {limit} years, or another method.
  typical: {settling: {method: field-survey, document: Survey 12}}
  examples:
    - {given: {settling.years: 5}, is: review}
    - {given: {settling.years: 4.99}, is: fail}
    - {given: {settling.years: 5, settling.document: null}, is: needs_info}

- alternative: settling-method
  section: "304.2"
  for: walls
  affects: settling_rate
  choices:
    settling.method: [prescriptive, calculated]
    settling.slumping: [null, calculated]
    settling.compaction: [null, percent, per-course]
    settling.shrinkage: [null, method-c, method-b, method-a]
  advice:
    - when: not stated(settling.method) and not proven(settling.total >= stated_rate) and log_is_uncertified
      through: settling_method
      says: >-
        No settling method is stated, so the prescriptive figure of 304.2.1 is used. A calculation cannot rest on a design
        moisture that is not certified (302.2.2.1.2). Have it certified, or design the logs as green, and then state
        "settling: {method: least}" for each wall.
      lacks: could_settle_less
      then: Settling could be less if the plans also stated
    - when: not stated(settling.method) and not proven(settling.total >= stated_rate) and not log_is_uncertified
      through: settling_method
      says: >-
        No settling method is stated, so the prescriptive figure of 304.2.1 is used. To calculate settling instead, state
        "settling: {method: least}" for each wall.
      tries: {settling.method: least}
      lacks: could_settle_less
      then: Settling could be less if the plans also stated
    - when: shrinkage_bars_calculation
      through: calculation_gives_less
      says: >-
        The prescriptive figure of 304.2.1 is used, because the stated Method C does not serve these logs (304.2.2.3.3).
        Leave settling.shrinkage out, so that another is taken.
      lacks: "false"
      then: Also state
    - when: slumping_bars_calculation
      through: calculation_gives_less
      says: >-
        The prescriptive figure of 304.2.1 is used, because the stated slumping formula is for coped logs (304.2.2.1.3).
        Leave settling.slumping out.
      lacks: "false"
      then: Also state
    - when: seeks_least
      through: calculation_gives_less
      lacks: could_settle_less
      then: Settling is the least permitted on the stated facts. It could be less if the plans also stated
