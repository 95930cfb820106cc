- reading: zone-order
  section: Table 304.2(4)
  text: A site that meets the definitions of both dry and warm-humid is taken as dry, where logs settle more.

- reading: wrong-references
  section: "305"
  kind: correction
  text: >-
    Two cross-references are misprinted. In 305.1.3, Table 304.2.4 means Table 304.2(4). In 305.2, section 304.3.1 means
    305.3.1.

- reading: joint-movement
  section: 305.1.1
  text: >-
    A joint between logs must stay sealed through the whole shrinkage of one log. No credit is taken for the wall settling
    to close the joint.

- reading: r-table
  section: Table 305.3.1
  text: >-
    The table's R-values already include 0.85 for air films, and assume 12% moisture. Between tabulated values, the next
    higher specific gravity and the next smaller width are used.

- reading: chinked-walls
  section: 305.3.3
  text: >-
    A_L and A_N are the shares of the wall's height that are log and chinking. Any height that is neither is given no
    R-value. The chinking is given no thermal mass.

- reading: kelvin-290
  section: Table 305.4.1.3
  kind: correction
  text: The table converts 290 K to 75 F. The correct figure is 62 F.

- reading: energy-limits
  section: "305.2"
  kind: caution
  text: The energy code's limits are those that the designer states. Confirm them against the adopted code.

- reading: gross-wall
  section: 305.4.2.1
  text: >-
    The gross wall is all of the exterior log walls together. Their U-factors are averaged, weighted by their areas without
    openings. An opening that lies in several walls is deducted from the wall that insulates best.
