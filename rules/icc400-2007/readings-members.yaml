- reading: load-combinations
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Members are checked for D, D + L, D + S, D + Lr, D + 0.75 L + 0.75 S and D + 0.75 L + 0.75 Lr, as in the IBC, and the
    worst is shown. The NDS load duration factors are 0.9 for dead load alone, 1.0 floor live, 1.15 snow and 1.25 roof live.

- reading: clear-span
  section: 302.2.3.2
  kind: caution
  text: >-
    A single span is calculated on its clear length. A design that adds part of the bearing length to the span will give
    slightly greater stresses and deflections.

- reading: header-loads
  section: 302.2.3.2
  text: >-
    A header's live load is treated as floor live load. If the header also has a snow load per area, it is taken to carry a
    roof and is checked for roof live load too. The exception is a header that carries a floor and has a snow load of zero.

- reading: seasoned
  section: 302.2.3.2
  kind: second-hand
  text: >-
    The tables do not define seasoned. As in the NDS, a log counts as seasoned if its stated design moisture is at most 19%.
    That moisture must also be below the fiber saturation point.

- reading: size-factors
  section: Table 302.2(6)
  kind: correction
  text: >-
    The titles of notes e and f are swapped. Note e is applied to wall logs, with a factor of at most 1.0. Note f is applied
    to round beams, but only if the designer chooses that size reduction. Both notes mention only bending, so neither factor
    is applied to compression.

- reading: stability
  section: 302.2.3.2
  kind: second-hand
  text: >-
    The stability factors, effective lengths, slenderness limits and Emin are from the NDS, which was not available to
    check. Buckling always uses Emin, never E.

- reading: round-posts
  section: 302.2.3.2
  kind: second-hand
  text: >-
    As in the NDS, a round post is checked for buckling as a square post of the same area, with a column constant of 0.85.
    Any other post uses its least radius of gyration and a constant of 0.8. Both ends of a post are taken as pinned.

- reading: peak-shear
  section: 302.2.3.2
  text: >-
    The peak shear stress is 4V/3A in a full round log, and 3V/2A in any other section. Uniform load within one beam depth
    of a support is left out. Point loads count in full.

- reading: deflection-limits
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Deflection limits are those of IBC Table 1604.3, which was not available to check. A stated limit is used if it is
    stricter. The limit for dead plus live load comes from the table's row for the floor or ceiling. For a roof whose
    ceiling is not stated, it comes from the row that matches the live load limit. Following note d of the table, that limit
    applies to the live load deflection plus only the creep part of the dead load deflection.

- reading: creep
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Dead load deflection is multiplied by the NDS creep factor, which is 1.5 for seasoned wood and 2.0 for green. Notches
    and holes are too short to add to deflection.

- reading: inscribed-square
  section: Table 302.2(4)
  kind: correction
  text: >-
    The printed widths are about 1 in more than those of a true inscribed square, so the square is worked out from the
    diameter instead. The table's factor is applied once, to bending, in place of note e of Table 302.2(6).

- reading: sawn-round-section
  section: Table 302.2(2)
  text: >-
    A sawn-round member takes the section properties in the table, even if less wood is sawn off than the table assumes. The
    table assumes the most sawing that is allowed.

- reading: kerfed-beams
  section: 302.2.4.3
  text: >-
    A kerf is deducted from the top of a beam's section. At a notch in the top, it is deducted from the bottom of the notch.
    If the kerf's width is not stated, the full width of the beam is deducted, down to the depth of the kerf.

- reading: shear-at-cuts
  section: 302.2.4.9
  text: >-
    At a notch or hole, the full shear force is used, with no load near a support left out. It is resisted by 2/3 of the net
    area.

- reading: notch-shear
  section: 302.2.4.8
  kind: second-hand
  text: >-
    The shear allowed at a notch in the tension face, (2/3) Fv' An (dn/d)², is from the NDS, which was not available to
    check. The formula is applied to every shape of log.

- reading: fire-strength
  section: "303.3"
  kind: second-hand
  text: >-
    The IBC refers to NDS chapter 16, which was not available to check. That chapter's strength factors are 2.85 for
    bending, 2.58 for compression and 2.03 for buckling, with no load duration factor. Shear and deflection are not checked
    in a fire.

- reading: seat-flat
  section: 302.2.3.2
  text: >-
    A round beam that is notched at a support bears only on the flat that the notch leaves. The width of that flat is worked
    out at the log's small end.

- reading: post-loads
  section: 302.2.3.2
  kind: caution
  text: >-
    If no member is described as bearing on a post, no roof live load is applied to that post. Where the roof live load is
    greater than the snow load, state it as the post's snow load.

- reading: patterns
  section: 302.2.3.2
  text: >-
    Each result is for the worst pattern of load. Floor and roof live load may be on or off each span and overhang, and snow
    may be full or half on each. A point load directly over a support is varied separately. The snow pattern is our own
    cautious choice, since ASCE 7 was not available.

- reading: sloping-members
  section: 302.2.3.2
  text: >-
    On a sloping member, dead load is measured along the slope, and snow and live load are measured on plan. Seats are taken
    as level, so reactions are vertical. Shear and deflection are perpendicular to the member. The small axial force is left
    out.

- reading: overhang-deflection
  section: 302.2.3.2
  kind: second-hand
  text: >-
    As in IBC Table 1604.3, the deflection limit for an overhang is based on twice its length. The limit applies to upward
    as well as downward deflection.

- reading: uplift
  section: 302.2.3.2
  kind: caution
  text: Uplift is calculated from gravity loads only, with the whole dead load holding the beam down. Wind is not included.

- reading: beam-columns
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Combined bending and compression must meet (fc/Fc')² + fb/(Fb'(1 − fc/FcE)) ≤ 1, with fc below FcE. This is from the
    NDS, which was not available to check. An eccentric load is taken to bend a post in its weaker direction, unless the
    post is braced.

- reading: bearing-on-supports
  section: 302.2.3.2
  kind: second-hand
  text: >-
    As in the NDS, bearing on side grain is limited to Fc⊥. Bearing of end grain on a steel plate is limited to Fc, with no
    reduction for buckling. No increase is taken for a short bearing length. The steel plate itself is not checked.

- reading: lumber-and-glulam
  section: 302.2.3.1
  kind: second-hand
  text: >-
    Sawn lumber and glulam use the design values that the designer states. Those must already allow for wet service and for
    any size factor of dimension lumber. They are then reduced for a depth over 12 in, or for the volume of glulam, and for
    stability. No increase is taken for repetitive members. The NDS was not available to check.
