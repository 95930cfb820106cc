- value: has_logs
  section: "302.2"
  title: The file lists log types
  for: building
  shown: false
  is: known(logs)

- rule: installed-to-instructions
  section: "302.1"
  title: Installation of materials
  summary: Materials are installed as their instructions say.
  for: building
  when: has_logs
  require: declarations.installed_to_instructions
  fix: Specify that each material is installed to its maker's instructions.
  typical: {logs: [{}]}
  examples:
    - {given: {declarations.installed_to_instructions: true}, is: pass}
    - {given: {declarations.installed_to_instructions: false}, is: fail}
    - {given: {logs: none}, is: not_applicable}

- rule: stress-graded
  section: 302.2.1
  title: Stress grading
  summary: Every log is stress graded, and has the mark or certificate of an accredited grading agency.
  for: building
  when: has_logs
  require: declarations.logs_graded
  fix: Have an accredited agency grade the logs, and mark or certify them.
  typical: {logs: [{}]}
  examples:
    - {given: {declarations.logs_graded: true}, is: pass}
    - {given: {declarations.logs_graded: false}, is: fail}

- rule: log-is-graded
  section: 302.2.1
  title: Grading of a log type
  summary: No log type is described as ungraded, or as having no grading agency.
  for: logs
  # A tabulated agency and grade show it already.
  when: (stated(grade) and grade == "Ungraded") or (stated(agency) and agency in ("other", "none"))
  require: (not stated(grade) or grade != "Ungraded") and (not stated(agency) or agency != "none")
  fix: Have an accredited agency grade these logs, and give the agency and the grade.
  examples:
    - {given: {grade: Unsawn, agency: TP}, is: not_applicable}
    - {given: {agency: other}, is: pass}
    - {given: {grade: Ungraded}, is: fail}
    - {given: {grade: Unsawn, agency: none}, is: fail}
    - {given: {grade: Ungraded, agency: TP, design_values: {fb: 900 psi}}, is: fail}
    - {given: {grade: Ungraded, product: sawn-lumber}, is: fail}
    - {given: {}, is: not_applicable}

- rule: grading-standard
  section: 302.2.1.1
  title: Practice behind an agency's design values
  summary: Grades and design values are developed by ASTM D 3957, D 3737 or D 245.
  for: logs
  when: known(design_values) and is_log
  require: >-
    mentions(design_values.standard, "ASTM D3957", "ASTM D3737", "ASTM D245") or names_alternate(design_values.standard)
  review:
    when: not cites(design_values.standard, "ASTM D3957", "ASTM D3737", "ASTM D245")
    because: The file says "{design_values.standard}". Check that the values follow ASTM D 3957, D 3737 or D 245.
  fix: Use design values developed by ASTM D 3957, D 3737 or D 245.
  examples:
    - {given: {design_values.standard: ASTM D 3957}, is: pass}
    - {given: {design_values.standard: ASTM D3737}, is: pass}
    - {given: {design_values.standard: ASTM D245-06}, is: pass}
    - {given: {design_values.standard: Based loosely on ASTM D245}, is: review}
    - {given: {design_values.standard: ASTM D2555}, is: fail}
    - {given: {design_values.standard: NDS Supplement, product: glulam}, is: not_applicable}
    - {given: {}, is: not_applicable}

- rule: listed-species
  section: 302.2.1.2
  title: Species listed in ASTM D 2555
  summary: The species has clear wood values in ASTM D 2555, as those of Table 302.2(1) do.
  for: logs
  when: known(design_values) and is_log and not has(species_combinations(species=species))
  require: design_values.species_listed
  fix: Use a species that ASTM D 2555 lists.
  typical: {species: Other}
  examples:
    - {given: {design_values.species_listed: true}, is: pass}
    - {given: {design_values.species_listed: false}, is: fail}
    - {given: {design_values: {}, species: Red pine}, is: not_applicable}

- rule: grade-marks
  section: 302.2.1.3
  title: Content of grade marks
  summary: A mark or certificate gives the agency, the manufacturer, the species, the grade, and the moisture unless green.
  for: building
  when: has_logs
  require: declarations.grade_marks_complete
  fix: Get marks or certificates that give the agency, manufacturer, species, grade and moisture content.
  typical: {logs: [{}]}
  examples:
    - {given: {declarations.grade_marks_complete: true}, is: pass}
    - {given: {declarations.grade_marks_complete: false}, is: fail}

- rule: profile-drawn
  section: 302.2.1.4
  title: Drawing of the log profile
  summary: The drawings show the average profile of the logs, with its dimensions.
  for: building
  when: has_logs
  require: declarations.profiles_drawn
  fix: Draw and dimension the average profile of each log type.
  typical: {logs: [{}]}
  examples:
    - {given: {declarations.profiles_drawn: true}, is: pass}
    - {given: {declarations.profiles_drawn: false}, is: fail}

- rule: gravity-source
  section: 302.2.3.3
  title: Source of a stated specific gravity
  summary: A specific gravity comes from ASTM D 2555, the NDS, the formula in 302.2.3.3.3, or a test to ASTM D 2395.
  for: logs
  when: stated(given.specific_gravity)
  require: gravity_source != "other"
  fix: Take the specific gravity from ASTM D 2555 or the NDS, or test it to ASTM D 2395.
  typical: {given.specific_gravity: 0.42}
  examples:
    - {given: {gravity_source: nds}, is: pass}
    - {given: {gravity_source: other}, is: fail}

- rule: storage
  section: 302.2.6
  title: Handling and storage of logs
  summary: On site, logs are handled and stored as their manufacturer specifies, so that they keep their strength.
  for: building
  when: has_logs
  require: declarations.logs_stored_safely
  fix: Specify handling and storage to the manufacturer's instructions.
  typical: {logs: [{}]}
  examples:
    - {given: {declarations.logs_stored_safely: true}, is: pass}
    - {given: {declarations.logs_stored_safely: false}, is: fail}
