- reading: termite-locations
  section: 2304.12.4
  kind: caution
  text: >-
    The floor framing concerned is that of 2304.12.1.1, which is not in hand. The designer decides whether the
    building has any, and how great the termite hazard is.

- reading: creep
  section: "2304.13"
  kind: second-hand
  text: >-
    The NDS is not in hand. Its method is taken to be the deflection under the load that stays, times a creep factor,
    plus the deflection under the rest. The factor is 1.5 for seasoned wood that stays dry, and otherwise 2.0.

- reading: masonry-limit
  section: "2304.13"
  kind: caution
  text: >-
    The limit comes through 1604.3.1 from the standard for the material carried. Neither is in hand, so the limit is
    the one that the file states.

- reading: deflection-inputs
  section: "2305.2"
  kind: caution
  text: >-
    Sections 2305.2 and 2305.3 give a deflection but no limit for it, and Table 2305.2(2) is not in hand. The limit
    and the panel rigidity Gt are those that the file states. The deflection is elastic, with no seismic amplification.

- reading: slip-between-rows
  section: Table 2305.2(1)
  text: >-
    The table does not say what to do off its rows. Slip is interpolated between them, and is 0.011 in below 60 lb.
    It grows faster than the load, so it is not extrapolated: above 160 lb the equations do not serve.

- reading: other-staples
  section: Table 2305.2(1)
  text: >-
    The table is for 14-gauge staples 2 in long, and no other. Another staple needs its own tested slip, which goes to
    review and is not adjusted by notes a and c.

- reading: slip-factors
  section: Table 2305.2(1)
  text: >-
    Note a names plywood. Its 20% is added for any panel that is not Structural I, and where note c also applies the
    two factors are multiplied.

- reading: seasoned-lumber
  section: Table 2305.2(1)
  text: >-
    Note c halves the slip in lumber below 19% moisture, but does not say when. It is read as when the panels are
    stapled, which is the safer reading.

- reading: wall-shear-term
  section: "2305.3"
  kind: correction
  text: >-
    The second term of Equation 23-2 is printed as vh/4Gt. It is vh/Gt, four times as much: the SI form,
    APA TT-053A and the mechanics of a cantilever agree.

- reading: wall-si-form
  section: "2305.3"
  kind: correction
  text: The first term of the SI form of Equation 23-2 is half of what the US form converts to. The US form is always used.

- reading: wall-symbols
  section: "2305.3"
  text: >-
    The excerpt ends before it defines h, v, Gt and e_n for Equation 23-2. The wall's height h is taken in feet, like
    its length, and the others as in Equation 23-1.
