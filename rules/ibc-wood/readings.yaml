- reading: termite-locations
  section: 2304.12.4
  kind: caution
  text: >-
    This clause applies to the floor framing described in 2304.12.1.1, whose text was not available. The designer decides
    whether the building has such framing, and how great the termite hazard is.

- reading: creep
  section: "2304.13"
  kind: second-hand
  text: >-
    The NDS was not available to check. Long-term deflection is taken as the deflection under sustained load, times a creep
    factor, plus the deflection under the remaining load. The factor is 1.5 for seasoned wood that stays dry, and otherwise
    2.0.

- reading: masonry-limit
  section: "2304.13"
  kind: caution
  text: >-
    Section 1604.3.1 takes the deflection limit from the standard for the material that is carried. Neither text was
    available, so the designer's stated limit is used.

- reading: deflection-inputs
  section: "2305.2"
  kind: caution
  text: >-
    Sections 2305.2 and 2305.3 calculate a deflection but set no limit on it, and Table 2305.2(2) was not available. The
    designer therefore states the limit and the panel rigidity Gt. The deflection is elastic, with no seismic amplification.

- reading: slip-between-rows
  section: Table 2305.2(1)
  text: >-
    The table does not cover loads between or beyond its rows. Slip is interpolated between rows, and is taken as 0.011 in
    below 60 lb. Slip grows faster than the load, so it is not extrapolated, and the equations cannot be used above 160 lb.

- reading: other-staples
  section: Table 2305.2(1)
  text: >-
    The table covers only 14-gauge staples 2 in long. For any other staple, a tested slip must be stated, and a person must
    review it. Notes a and c are not applied to a tested slip.

- reading: slip-factors
  section: Table 2305.2(1)
  text: >-
    Note a mentions only plywood, but its 20% is added for any panel that is not Structural I. Where note c also applies,
    the two factors are multiplied.

- reading: seasoned-lumber
  section: Table 2305.2(1)
  text: >-
    Note c halves the slip in lumber below 19% moisture, but does not say when the moisture is measured. The moisture at the
    time of stapling is used, which is the safer reading.

- reading: wall-shear-term
  section: "2305.3"
  kind: correction
  text: >-
    The second term of Equation 23-2 is printed as vh/4Gt. The correct term, vh/Gt, is used, and is four times as large. It
    agrees with the SI form, with APA TT-053A and with the mechanics of a cantilever.

- reading: wall-si-form
  section: "2305.3"
  kind: correction
  text: The first term of the SI form of Equation 23-2 is half of what the US form converts to. The US form is always used.

- reading: wall-symbols
  section: "2305.3"
  text: >-
    The available excerpt ends before it defines h, v, Gt and e_n for Equation 23-2. The wall's height h is taken in feet,
    like its length. The other symbols are taken as defined for Equation 23-1.
