- rule: floor-termites
  section: 2304.12.4
  title: Termite protection of floor framing near the ground
  summary: >-
    Where the termite hazard is very heavy, wood floor framing near the ground is of a resistant species,
    is treated to AWPA U1, or is protected by an approved method.
  for: building
  when: site.termite_hazard == "very-heavy" and has(wood_frame.floors_near_ground)
  require: wood_frame.floors_near_ground.termite_protection != "none"
  review:
    when: wood_frame.floors_near_ground.termite_protection == "approved-method"
    document: wood_frame.floors_near_ground.document
    because: Check that the building official has approved the method in {wood_frame.floors_near_ground.document}.
  fix: Use a termite-resistant species or wood treated to AWPA U1, or have another method approved.
  readings: termite-locations
  typical: {site.termite_hazard: very-heavy}
  examples:
    - {given: {wood_frame.floors_near_ground: {termite_protection: treated}}, is: pass}
    - {given: {wood_frame.floors_near_ground: {termite_protection: resistant-species}}, is: pass}
    - {given: {wood_frame.floors_near_ground: {termite_protection: none}}, is: fail}
    - {given: {wood_frame.floors_near_ground: {termite_protection: approved-method, document: T-1}}, is: review}
    - {given: {wood_frame.floors_near_ground: {termite_protection: approved-method}}, is: needs_info}
    - {given: {wood_frame.floors_near_ground: {termite_protection: approved-method, document: none}}, is: needs_info}
    - {given: {wood_frame.floors_near_ground: none}, is: not_applicable}
    - {given: {site.termite_hazard: heavy}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: deck-termites
  section: 2304.12.4
  title: Termite protection of decks and balconies
  summary: >-
    Where the termite hazard is very heavy, the exposed framing of decks and balconies is of a resistant species,
    is treated to AWPA U1, or is protected by an approved method.
  for: building
  when: site.termite_hazard == "very-heavy" and has(wood_frame.decks)
  require: wood_frame.decks.termite_protection != "none"
  review:
    when: wood_frame.decks.termite_protection == "approved-method"
    document: wood_frame.decks.document
    because: Check that the building official has approved the method in {wood_frame.decks.document}.
  fix: Use a termite-resistant species or wood treated to AWPA U1, or have another method approved.
  readings: termite-locations
  typical: {site.termite_hazard: very-heavy}
  examples:
    - {given: {wood_frame.decks: {termite_protection: treated}}, is: pass}
    - {given: {wood_frame.decks: {termite_protection: resistant-species}}, is: pass}
    - {given: {wood_frame.decks: {termite_protection: none}}, is: fail}
    - {given: {wood_frame.decks: {termite_protection: approved-method, document: T-1}}, is: review}
    - {given: {wood_frame.decks: {termite_protection: approved-method}}, is: needs_info}
    - {given: {wood_frame.decks: {termite_protection: approved-method, document: none}}, is: needs_info}
    - {given: {wood_frame.decks: none}, is: not_applicable}
    - {given: {site.termite_hazard: heavy}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: retaining-walls
  section: 2304.12.5
  title: Treatment of wood in retaining walls
  summary: Retaining and crib walls use wood treated to AWPA U1 for contact with soil and fresh water.
  for: building
  when: has(wood_frame.retaining_walls)
  require: wood_frame.retaining_walls.treated
  fix: Specify wood treated to AWPA U1 for soil and fresh water.
  examples:
    - {given: {wood_frame.retaining_walls.treated: true}, is: pass}
    - {given: {wood_frame.retaining_walls.treated: false}, is: fail}
    - {given: {wood_frame.retaining_walls: none}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: attic-ventilation
  section: 2304.12.6
  title: Ventilation of attics
  summary: Attics meet IBC 1202.2.2.
  for: building
  when: has(wood_frame.attics)
  require: wood_frame.attics.ventilated
  fix: Ventilate each attic to IBC 1202.2.2.
  examples:
    - {given: {wood_frame.attics.ventilated: true}, is: pass}
    - {given: {wood_frame.attics.ventilated: false}, is: fail}
    - {given: {wood_frame.attics: none}, is: not_applicable}
    - {given: {}, is: needs_info}

- rule: crawl-space-ventilation
  section: 2304.12.7
  title: Ventilation of crawl spaces
  summary: Spaces under floors meet IBC 1202.4.
  for: building
  when: has(wood_frame.crawl_spaces)
  require: wood_frame.crawl_spaces.ventilated
  fix: Ventilate each crawl space to IBC 1202.4.
  examples:
    - {given: {wood_frame.crawl_spaces.ventilated: true}, is: pass}
    - {given: {wood_frame.crawl_spaces.ventilated: false}, is: fail}
    - {given: {wood_frame.crawl_spaces: none}, is: not_applicable}
    - {given: {}, is: needs_info}
