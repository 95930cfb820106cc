- reading: load-combinations
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Members are checked for D, D + L, D + S, D + Lr, D + 0.75 L + 0.75 S and D + 0.75 L + 0.75 Lr, as in the IBC, and the
    worst is shown. The NDS load duration factors are 0.9 for dead load alone, 1.0 floor live, 1.15 snow and 1.25 roof live.

- reading: clear-span
  section: 302.2.3.2
  kind: caution
  text: A single span is calculated on its clear length. A design that adds part of the bearing length gives slightly more.

- reading: header-loads
  section: 302.2.3.2
  text: >-
    A header's live load is a floor's. If it has a snow load over a spacing it carries a roof, and also takes the roof
    live load, unless the snow is zero and it carries a floor.

- reading: seasoned
  section: 302.2.3.2
  kind: second-hand
  text: >-
    The tables do not define seasoned. As in the NDS, it is a stated design moisture of at most 19%, which must also be
    below fiber saturation.

- reading: size-factors
  section: Table 302.2(6)
  kind: correction
  text: >-
    The titles of notes e and f are swapped. Note e is for wall logs, and is capped at 1.0. Note f is for round beams, and
    is taken only if round_size_factor says so. Both notes speak only of bending, so the factor is not applied to compression.

- reading: stability
  section: 302.2.3.2
  kind: second-hand
  text: >-
    The stability factors, effective lengths, slenderness limits and Emin are from the NDS, which was not in hand.
    Buckling always uses Emin, never E.

- reading: round-posts
  section: 302.2.3.2
  kind: second-hand
  text: >-
    As in the NDS, a round post buckles as a square of the same area, with a column constant of 0.85. Any other takes its
    least radius of gyration, and 0.8. Both ends are pinned.

- reading: peak-shear
  section: 302.2.3.2
  text: >-
    Peak shear is 4V/3A in a full round, and 3V/2A in any other section. Uniform load within one depth of a support is
    left out. Point loads count in full.

- reading: deflection-limits
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Deflection limits are those of IBC Table 1604.3, which was not in hand. A stated limit is used where it is stricter.
    The limit under dead and live load is that of the floor or ceiling or, for a roof whose ceiling is not stated, the one
    that the table pairs with its live load limit. By the table's note d, it applies to the live load's deflection and
    only the creep of the dead load's.

- reading: creep
  section: 302.2.3.2
  kind: second-hand
  text: >-
    In time, dead load deflection grows by the NDS creep factor, 1.5 seasoned or 2.0 green. Notches and holes are too
    short to add to deflection.

- reading: inscribed-square
  section: Table 302.2(4)
  kind: correction
  text: >-
    The printed widths are about 1 in more than a true inscribed square's, so the size is taken from geometry. The table's
    factor is applied once, to bending, in place of note e of Table 302.2(6).

- reading: sawn-round-section
  section: Table 302.2(2)
  text: A sawn-round member takes the table's properties, which are for the most sawing allowed, even if less is sawn off.

- reading: kerfed-beams
  section: 302.2.4.3
  text: >-
    A kerf is deducted from the top of the section, and from the floor of a top notch. If its width is not stated, all the
    wood to its depth is deducted.

- reading: shear-at-cuts
  section: 302.2.4.9
  text: The shear at a cut is the full shear there, with no load left out, on 2/3 of the net area.

- reading: notch-shear
  section: 302.2.4.8
  kind: second-hand
  text: >-
    The shear allowed at a notch in the tension face, (2/3) Fv' An (dn/d)², is from the NDS, which was not in hand.
    It is applied to every shape.

- reading: fire-strength
  section: "303.3"
  kind: second-hand
  text: >-
    The IBC refers to NDS chapter 16, which was not in hand. Its strength factors are 2.85 for bending, 2.58 for compression
    and 2.03 for buckling, with no load duration. Shear and deflection are not checked in a fire.

- reading: seat-flat
  section: 302.2.3.2
  text: A round beam that is notched at a support bears only on the flat that the notch leaves, taken at its small end.

- reading: post-loads
  section: 302.2.3.2
  kind: caution
  text: A post that no member bears on has no roof live load of its own. Where that is more than the snow, give it as the snow_load.

- reading: patterns
  section: 302.2.3.2
  text: >-
    Floor and roof live load may be on or off each span and overhang, and snow full or half on each. A point load over a
    support varies by itself. Every result is the worst of these. The snow pattern is our own cautious reading, since ASCE 7 was not in hand.

- reading: sloping-members
  section: 302.2.3.2
  text: >-
    On a slope, dead load is per area or length of the slope, and snow and live load are per area on plan. Seats are level,
    so reactions are vertical. Shear and deflection are square to the member. The small force along it is left out.

- reading: overhang-deflection
  section: 302.2.3.2
  kind: second-hand
  text: As in IBC Table 1604.3, an overhang's limit is taken on twice its length. It is applied to a rise as well as to a sag.

- reading: uplift
  section: 302.2.3.2
  kind: caution
  text: Uplift is that of the gravity loads, with the whole dead load holding the beam down. Wind is not included.

- reading: beam-columns
  section: 302.2.3.2
  kind: second-hand
  text: >-
    Bending with compression is (fc/Fc')² + fb/(Fb'(1 − fc/FcE)) ≤ 1, with fc below FcE, from the NDS, which was not in hand.
    An eccentric load bends a post its weak way, unless it is braced.

- reading: bearing-on-supports
  section: 302.2.3.2
  kind: second-hand
  text: >-
    As in the NDS, side grain bears at Fc⊥, and end grain on a steel plate at Fc with no reduction for buckling. No credit is
    taken for a short bearing. The steel of a plate is not checked.

- reading: lumber-and-glulam
  section: 302.2.3.1
  kind: second-hand
  text: >-
    Sawn lumber and glulam take the design values that the file gives, which must already allow for wet service and for any
    size factor of dimension lumber. They are reduced for depth over 12 in, or for the volume of glulam, and for stability.
    Nothing is added for repetitive use. The NDS was not in hand.
