- rule: treated-load-duration
  section: 302.2.5.1
  title: Load duration factor for treated logs
  summary: A member treated with a water-borne preservative takes a load duration factor of at most 1.6.
  for: logs
  when: has(treatment) and treatment.preservative == "water-borne"
  require: treatment.load_duration <= 1.6
  fix: Design these logs with a load duration factor of at most {limit}.
  typical: {treatment.preservative: water-borne}
  examples:
    - {given: {treatment.load_duration: 1.6}, is: pass}
    - {given: {treatment.load_duration: 1.61}, is: fail}
    - {given: {treatment.preservative: oil-borne}, is: not_applicable}
    - {given: {treatment: none}, is: not_applicable}

- rule: required-treatment
  section: 302.2.5.2
  title: Preservative treatment that the code requires
  summary: Logs that must be treated are treated to AWPA standards, and have an accredited agency's mark or certificate.
  for: logs
  when: treatment_required
  require: has(treatment) and treatment.preservative != "none" and treatment.to_awpa and has(treatment.quality_mark)
  fix: Treat the logs to AWPA standards, and get an accredited agency's mark or certificate.
  typical: {treatment_required: true, treatment: {preservative: oil-borne, to_awpa: true, quality_mark: Mark 5}}
  examples:
    - {given: {}, is: pass}
    - {given: {treatment: none}, is: fail}
    - {given: {treatment.preservative: none}, is: fail}
    - {given: {treatment.to_awpa: false}, is: fail}
    - {given: {treatment.quality_mark: none}, is: fail}
    - {given: {treatment_required: false}, is: not_applicable}

- rule: fire-retardant
  section: 302.2.5.3
  title: Strength of fire-retardant-treated logs
  summary: The design values of logs treated with a fire retardant are adjusted as the applicable code or standard says.
  for: logs
  when: has(treatment) and treatment.fire_retardant
  review:
    document: treatment.document
    because: Check the strength factor against {treatment.document}.
  examples:
    - {given: {treatment: {fire_retardant: true, document: Evaluation report 2}}, is: review}
    - {given: {treatment.fire_retardant: true}, is: needs_info}
    - {given: {treatment: none}, is: not_applicable}
