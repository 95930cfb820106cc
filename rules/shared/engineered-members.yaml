- value: engineers_design
  section: consistency
  title: The engineer's design of the member
  for: [beams, posts]
  shown: false
  cases:
    - {when: known(engineering.by), is: engineering.document}
    - {when: known(engineering), is: engineering.by}
    - ask: engineering
      because: Nobody has calculated this member. Name the engineer, and the document that holds the design.
  examples:
    - {given: {engineering: {by: Engineer of record, document: Sheet S-4}}, is: Sheet S-4}
    - {given: {engineering: {document: Sheet S-4}}, is: unknown}
    - {given: {engineering: none}, is: unknown}
