- value: place
  section: Table 1
  title: Row of Table 1
  for: [framing_stacks, framing_levels]
  is: locations(location=location_names(name=location).location)

- value: local_moisture
  section: Table 1
  title: Average moisture content at the location
  symbol: EMC_local
  for: [framing_stacks, framing_levels]
  unit: "%"
  cases:
    - {when: not stated(exposure), is: place.indoor, assumes: "The framing is indoors, where it dries most."}
    - {when: exposure == "indoor", is: place.indoor}
    - {is: place.outdoor}
  typical: {location: "Seattle, WA"}
  examples:
    - {given: {}, is: 8%}
    - {given: {exposure: indoor}, is: 8%}
    - {given: {exposure: outdoor}, is: 14%}

- value: service_moisture
  section: Table 1
  title: Moisture content in service
  symbol: EMC
  for: [framing_stacks, framing_levels]
  unit: "%"
  cases:
    - {when: stated(given.service_moisture), is: given.service_moisture}
    - {when: not stated(location), ask: service_moisture, because: Or give a location in Table 1.}
    - {when: has(place), is: local_moisture}
    - {ask: service_moisture, because: Table 1 does not have the location given.}
  examples:
    - {given: {location: "Houston, TX"}, is: 11%}
    - {given: {location: "Houston, TX", given.service_moisture: 9%}, is: 9%}
    - {given: {location: "Fairbanks, AK"}, is: unknown}
    - {given: {}, is: unknown}

- value: coefficient
  section: coefficients
  title: Shrinkage for each 1% of moisture lost
  symbol: C
  for: [framing_stacks, framing_levels]
  takes: {member: FramingMember}
  cases:
    - {when: member.role == "stud", is: 0.00005}
    # An unknown coefficient is still no less than the least, which may be enough to prove a failure.
    - when: not stated(species)
      is: max(min(row.coefficient for row in framing_species), framing_species(name=species).coefficient)
    - {is: framing_species(name=species).coefficient}
  examples:
    - {given: {species: Douglas fir}, with: {member: {role: joist}}, is: 0.0020}
    - {given: {species: Redwood}, with: {member: {role: plate}}, is: 0.0020}
    - {given: {species: Western red cedar}, with: {member: {role: plate}}, is: 0.0017}
    - {given: {species: Southern pine}, with: {member: {role: plate}}, is: 0.0025}
    - {given: {}, with: {member: {role: stud}}, is: 0.00005}

- value: moisture_loss
  section: calculating
  title: Moisture lost
  symbol: M
  for: [framing_stacks, framing_levels]
  takes: {member: FramingMember}
  unit: "%"
  is: member.starting_moisture - service_moisture
  typical: {service_moisture: 10%}
  examples:
    - {with: {member: {condition: S-GRN}}, is: 19%}
    - {with: {member: {condition: S-DRY}}, is: 9%}
    - {with: {member: {condition: KD 15}}, is: 5%}

- value: member_shrinkage
  section: calculating
  title: Shrinkage of these pieces
  symbol: S
  for: [framing_stacks, framing_levels]
  takes: {member: FramingMember}
  unit: in
  is: max(0 in, member.count * member.dimension * (moisture_loss(member) / 1%) * coefficient(member))
  typical: {species: Douglas fir, service_moisture: 10%}
  examples:
    - {with: {member: {role: joist, size: 2x10, count: 3, condition: S-DRY}}, is: 0.4995 in}
    - {with: {member: {role: stud, length: 92.25 in, count: 4, condition: S-DRY}}, is: 0.166 in}
    - {given: {service_moisture: 20%}, with: {member: {role: joist, size: 2x10, count: 3, condition: S-DRY}}, is: 0 in}

- value: shrinkage
  section: shrinkage
  title: Shrinkage of this floor
  symbol: S_floor
  for: framing_levels
  unit: in
  report: true
  is: sum(member_shrinkage(member) for member in members)
  typical:
    species: Douglas fir
    service_moisture: 10%
    members: [{role: joist, size: 2x10, count: 1, condition: S-DRY}, {role: plate, size: 2x6, count: 3, condition: S-DRY}]
  examples: [{given: {}, is: 0.2475 in}]

- value: stacked_shrinkage
  section: calculating
  title: Shrinkage of this floor and its copies
  symbol: S_floor
  for: framing_levels
  unit: in
  cases:
    - {when: stated(count), is: count * shrinkage, readings: like-floors}
    - {is: shrinkage}
  typical: {shrinkage: 0.25 in}
  examples: [{given: {}, is: 0.25 in}, {given: {count: 3}, is: 0.75 in}]

- value: shrinkage
  section: shrinkage
  title: Total shrinkage
  symbol: S_total
  for: framing_stacks
  unit: in
  report: true
  cases:
    - {when: not stated(levels), is: sum(member_shrinkage(member) for member in members)}
    - {when: not stated(members), is: sum(level.stacked_shrinkage for level in levels)}
    - is: sum(level.stacked_shrinkage for level in levels) + sum(member_shrinkage(member) for member in members)
  typical:
    species: Douglas fir
    service_moisture: 10%
    members: [{role: joist, size: 2x10, count: 1, condition: S-DRY}, {role: plate, size: 2x6, count: 3, condition: S-DRY}]
  examples:
    - {given: {}, is: 0.2475 in}
    - {given: {members: null, levels: [{shrinkage: 0.2 in}, {shrinkage: 0.3 in}]}, is: 0.5 in}
    - {given: {levels: [{shrinkage: 0.2 in}]}, is: 0.4475 in}
    - {given: {members: null}, is: unknown}

- rule: total-shrinkage
  section: shrinkage
  title: Shrinkage of a framing stack
  summary: The details allow for the shrinkage of all the pieces that lie one above another.
  for: framing_stacks
  require: shrinkage <= movement_allowance
  fix: Allow for more than {shrinkage}, or lessen it with drier lumber or with joists in hangers.
  readings: allowance
  typical: {movement_allowance: 1 in}
  examples:
    - {given: {shrinkage: 1 in}, is: pass}
    - {given: {shrinkage: 1.001 in}, is: fail}
    - {given: {}, is: needs_info}

- rule: floor-shrinkage
  section: shrinkage
  title: Shrinkage of one floor
  summary: Pipes, ducts and finishes allow for the shrinkage from one floor to the next.
  for: framing_levels
  require: shrinkage <= movement_allowance
  fix: Allow for more than {shrinkage}, or lessen it with drier lumber or with joists in hangers.
  readings: allowance
  typical: {movement_allowance: 1 in}
  examples:
    - {given: {shrinkage: 1 in}, is: pass}
    - {given: {shrinkage: 1.001 in}, is: fail}
    - {given: {}, is: needs_info}

- value: usual_moisture
  section: Table 1
  title: Greatest moisture content that is usual in service
  symbol: EMC_usual
  for: [framing_stacks, framing_levels]
  unit: "%"
  cases:
    - {when: stated(location) and has(place), is: local_moisture}
    - {is: 12%}
  examples:
    - {given: {location: "Reno, NV"}, is: 7%}
    - {given: {location: "Fairbanks, AK"}, is: 12%}
    - {given: {}, is: 12%}

- rule: stack-moisture
  section: shrinkage
  title: Service moisture stated for the stacks
  summary: A stated service moisture is no wetter than Table 1 gives or, with no location, than is usual indoors.
  for: building
  when: stated(framing_stacks) and any(stated(each.given.service_moisture) for each in framing_stacks)
  require: >-
    all(each.service_moisture <= each.usual_moisture for each in framing_stacks if stated(each.given.service_moisture))
  review_otherwise: A wetter figure lessens the shrinkage. Check where it comes from.
  readings: stated-moisture
  examples:
    - {given: {framing_stacks: [{given.service_moisture: 12%}, {}]}, is: pass}
    - {given: {framing_stacks: [{given.service_moisture: 12.1%}, {}]}, is: review}
    - {given: {framing_stacks: [{}]}, is: not_applicable}

- rule: floor-moisture
  section: shrinkage
  title: Service moisture stated for a floor
  summary: A stated service moisture is no wetter than Table 1 gives or, with no location, than is usual indoors.
  for: framing_levels
  when: stated(given.service_moisture)
  require: service_moisture <= usual_moisture
  review_otherwise: A wetter figure lessens the shrinkage. Check where it comes from.
  readings: stated-moisture
  examples:
    - {given: {given.service_moisture: 12%}, is: pass}
    - {given: {given.service_moisture: 12.1%}, is: review}
    - {given: {}, is: not_applicable}
