- rule: connection-design
  section: "302.3"
  title: Design of connections
  summary: Connections and fasteners are designed and installed to the NDS.
  for: building
  when: known(fasteners) or known(dowels)
  require: declarations.connections_to_nds
  fix: Design and install the connections to the NDS.
  examples:
    - {given: {fasteners: [{}], declarations.connections_to_nds: true}, is: pass}
    - {given: {dowels: [{}], declarations.connections_to_nds: false}, is: fail}
    - {given: {fasteners: none, dowels: none}, is: not_applicable}

- rule: bolt-standard
  section: 302.3.1
  title: Standard for bolts
  summary: Bolts are made to ANSI/ASME B18.2.1.
  for: fasteners
  when: kind == "bolt"
  require: mentions(standard, "ANSI/ASME B18.2.1") or names_alternate(standard)
  review:
    when: not cites(standard, "ANSI/ASME B18.2.1")
    because: The file says "{standard}". Check that the bolts meet ANSI/ASME B18.2.1, or are an approved alternate.
  fix: Specify bolts made to ANSI/ASME B18.2.1.
  examples:
    - {given: {kind: bolt, standard: ASME B 18.2.1}, is: pass}
    - {given: {kind: bolt, standard: ASTM A307}, is: review}
    - {given: {kind: bolt, standard: Hex head}, is: fail}
    - {given: {kind: nail}, is: not_applicable}

- rule: lag-screw-standard
  section: 302.3.2
  title: Standard for lag screws
  summary: Lag screws are made to ANSI/ASME B18.2.1.
  for: fasteners
  when: kind == "lag-screw"
  require: mentions(standard, "ANSI/ASME B18.2.1") or names_alternate(standard)
  review:
    when: not cites(standard, "ANSI/ASME B18.2.1")
    because: The file says "{standard}". Check that the lag screws meet ANSI/ASME B18.2.1, or are an approved alternate.
  fix: Specify lag screws made to ANSI/ASME B18.2.1. For a proprietary screw, name its evaluation report.
  examples:
    - {given: {kind: lag-screw, standard: ANSI/ASME B18.2.1}, is: pass}
    - {given: {kind: lag-screw, standard: Similar to ASME B18.2.1}, is: review}
    - {given: {kind: lag-screw, standard: ANSI/ASME B18.6.1}, is: fail}

- rule: nail-standard
  section: 302.3.3
  title: Standard for nails
  summary: Nails and spikes are made to ASTM F 1667.
  for: fasteners
  when: kind == "nail"
  require: mentions(standard, "ASTM F1667") or names_alternate(standard)
  review:
    when: not cites(standard, "ASTM F1667")
    because: The file says "{standard}". Check that the nails meet ASTM F 1667, or are an approved alternate.
  fix: Specify nails made to ASTM F 1667.
  examples:
    - {given: {kind: nail, standard: ASTM F 1667}, is: pass}
    - {given: {kind: nail, standard: ASTM F1667 not met}, is: review}
    - {given: {kind: nail, standard: Non-galvanized nails to ASTM F1667}, is: review}
    - {given: {kind: nail, standard: ANSI/ASME B18.2.1}, is: fail}

- rule: screw-standard
  section: 302.3.4
  title: Standard for wood screws
  summary: Wood screws are made to ANSI/ASME B18.6.1.
  for: fasteners
  when: kind == "screw"
  require: mentions(standard, "ANSI/ASME B18.6.1") or names_alternate(standard)
  review:
    when: not cites(standard, "ANSI/ASME B18.6.1")
    because: The file says "{standard}". Check that the screws meet ANSI/ASME B18.6.1, or are an approved alternate.
  fix: Specify screws made to ANSI/ASME B18.6.1. For a proprietary screw, name its evaluation report.
  examples:
    - {given: {kind: screw, standard: asme b18.6.1}, is: pass}
    - {given: {kind: screw, standard: ICC-ES ESR-1078}, is: review}
    - {given: {kind: screw, standard: ANSI/ASME B18.2.1}, is: fail}

- rule: connector-steel
  section: 302.3.5
  title: Steel of a metal connector
  summary: Metal plates and straps are of ASTM A 653 structural steel, Grade 33 or better.
  for: fasteners
  when: kind == "connector"
  require: steel_grade >= 33 if mentions(standard, "ASTM A653") else names_alternate(standard)
  review:
    when: >-
      not (mentions(standard, "ASTM A653")
           and cites(standard, "ASTM A653", "Structural Quality", "G #",
                     "Grade 33", "Grade 37", "Grade 40", "Grade 50", "Grade 55", "Grade 60", "Grade 70", "Grade 80",
                     "Gr 33", "Gr 37", "Gr 40", "Gr 50", "Gr 55", "Gr 60", "Gr 70", "Gr 80", "SS 33", "SQ 33", "SS", "SQ"))
    because: The file says "{standard}". Check that the steel is ASTM A 653 Grade 33 or better, or an approved alternate.
  fix: Specify ASTM A 653 structural steel of Grade 33 or better.
  typical: {kind: connector, standard: ASTM A 653}
  examples:
    - {given: {steel_grade: 33}, is: pass}
    - {given: {steel_grade: 32.9}, is: fail}
    - {given: {steel_grade: 33, standard: "ASTM A653 SS Grade 33, G90"}, is: pass}
    - {given: {steel_grade: 33, standard: ASTM A653 Grade 170}, is: review}
    - {given: {steel_grade: 33, standard: ASTM A653 or any steel}, is: review}
    - {given: {steel_grade: 36, standard: ASTM A36}, is: review}
    - {given: {steel_grade: 36, standard: Mild steel}, is: fail}
    - {given: {}, is: needs_info}

- rule: other-connector
  section: 302.3.7
  title: Evidence for another kind of connector
  summary: Any other fastener or connection is shown by analysis or tests to serve its purpose.
  for: fasteners
  when: kind == "other"
  review:
    document: standard
    because: Check that "{standard}" shows it to serve this use.
  examples:
    - {given: {kind: other, standard: Evaluation report 1078}, is: review}
    - {given: {kind: other}, is: needs_info}
    - {given: {kind: bolt}, is: not_applicable}
