# A clause that names a standard passes only its bare designation. Other text goes to a person if it names that
# standard, or one that could be an alternate to it. In a designation, # is any number.

- value: names_alternate
  section: "302.3"
  title: The text names another recognised standard, or an evaluation report
  for: [logs, walls, penetrations, fasteners]
  takes: {text: text}
  shown: false
  is: >-
    mentions(text, "ESR #", "ESL #", "ER #", "NER #", "TER #", "CCMC #", "CCRR #", "ETA #", "ICC-ES", "IAPMO",
             "evaluation report", "UL system")
    or (mentions(text, "ASTM #", "ASME #", "ANSI #", "SAE #", "SAE Grade #", "AISI #", "FF #", "UL #", "ULC #", "FM #",
                 "NFPA #", "CSA #", "ISO #", "EN #", "DIN #", "BS #", "AS/NZS #", "JIS #",
                 "A307", "A325", "A449", "F1554", "F3125")
        and not mentions(text, "ANSI/ASME B18.2.1", "ANSI/ASME B18.6.1", "ASTM F1667", "ASTM A653", "ASTM D2555",
                         "ASTM E1966", "UL 2079", "ASTM E814", "UL 1479"))
  readings: designations
  examples:
    - {with: {text: ICC-ES ESR-1078}, is: true}
    - {with: {text: IAPMO UES ER-192}, is: true}
    - {with: {text: ASTM A307}, is: true}
    - {with: {text: ISO 4014}, is: true}
    - {with: {text: ASME B18.2.1}, is: false}
    - {with: {text: Galvanized}, is: false}
