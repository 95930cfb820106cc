- value: fiber_saturation
  section: 302.2.2.1.1
  title: Moisture content at fiber saturation
  symbol: MC_FSP
  for: logs
  unit: "%"
  report: true
  is: fiber_saturations(species=species_names(name=species).saturation_row).moisture
  examples:
    - {given: {species: Western red cedar}, is: 18%}
    - {given: {species: Loblolly pine}, is: 26%}
    - {given: {species: Other}, is: 30%}

- value: design_moisture
  section: 302.2.2.1.1
  title: Design moisture content
  symbol: MC_D
  for: logs
  unit: "%"
  report: true
  cases:
    - {when: not stated(given.design_moisture), is: fiber_saturation, assumes: The logs are green.}
    - {when: given.design_moisture == "green", is: fiber_saturation}
    - {section: 302.2.2.1.2, is: given.design_moisture}
  typical: {fiber_saturation: 28%}
  examples:
    - {given: {}, is: 28%}
    - {given: {given.design_moisture: green}, is: 28%}
    - {given: {given.design_moisture: 19%}, is: 19%}

- rule: certified-moisture
  section: 302.2.2.1.2
  title: Certification of the design moisture
  summary: A design moisture other than green is certified by the methods of an accredited grading agency.
  for: logs
  when: stated(given.design_moisture) and given.design_moisture != "green"
  require: has(moisture_certified_by)
  fix: Have a grading agency certify the moisture content, or design the logs as green.
  readings: stated-moisture
  typical: {given.design_moisture: 19%}
  examples:
    - {given: {moisture_certified_by: TP certificate 114}, is: pass}
    - {given: {moisture_certified_by: none}, is: fail}
    - {given: {}, is: needs_info}
    - {given: {given.design_moisture: green}, is: not_applicable}
    - {given: {given.design_moisture: null}, is: not_applicable}

- value: service_moisture
  section: 302.2.2.2.1
  title: Service moisture content
  symbol: MC_S
  for: logs
  unit: "%"
  report: true
  cases:
    - {section: 302.2.2.2.2, when: stated(given.service_moisture), is: given.service_moisture}
    - {is: building.climate.average, assumes: The service moisture is the climate zone's average.}
  examples:
    - {given: {building.site.climate_zone: dry}, is: 10%}
    - {given: {building.site.climate_zone: marine}, is: 15%}
    - {given: {given.service_moisture: 9%}, is: 9%}

- rule: stated-service-moisture
  section: 302.2.2.2.2
  title: Stated service moisture
  summary: A service moisture that is not the climate zone's comes from a calculation to ASTM D 4933.
  for: logs
  when: stated(given.service_moisture)
  require: service_moisture <= building.climate.average
  review_otherwise: A figure above the zone's average lessens settling. Check its calculation to ASTM D 4933.
  readings: stated-moisture
  typical: {building.site.climate_zone: moist}
  examples:
    - {given: {given.service_moisture: 13%}, is: pass}
    - {given: {given.service_moisture: 13.1%}, is: review}
    - {given: {}, is: not_applicable}
