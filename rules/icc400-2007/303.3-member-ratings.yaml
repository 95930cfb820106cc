- rule: member-rating
  section: "303.3"
  title: Fire resistance of a beam or post
  summary: The fire resistance of a log beam or post is determined by the IBC.
  for: [beams, posts]
  when: rated
  review:
    document: fire.document
    because: Check that {fire.document} shows a rating of {required_rating} by the IBC.
  examples:
    - {given: {fire: {required_rating: 1 hr, document: Sheet S-9}}, is: review}
    - {given: {fire: none}, is: not_applicable}
