- reading: zone-order
  section: Table 304.2(4)
  text: A site that meets the definitions of both dry and warm-humid is taken as dry, where logs settle more.

- reading: wrong-references
  section: "305"
  kind: correction
  text: Table 304.2.4 in 305.1.3 means Table 304.2(4), and 304.3.1 in 305.2 means 305.3.1.

- reading: joint-movement
  section: 305.1.1
  text: A joint must seal the whole shrinkage of one log, with no credit for the wall settling to close it.

- reading: r-table
  section: Table 305.3.1
  text: >-
    The table already includes 0.85 for air films, and assumes 12% moisture. Between cells, the next specific gravity up
    and the next width down are used.

- reading: chinked-walls
  section: 305.3.3
  text: >-
    A_L and A_N are shares of the wall's height. Height that neither accounts for has no R-value, and the chinking has
    no mass.

- reading: kelvin-290
  section: Table 305.4.1.3
  kind: correction
  text: 290 K is printed as 75 F. It is 62 F.

- reading: energy-limits
  section: "305.2"
  kind: caution
  text: The energy code's limits are those that the file states. Confirm them against the code that is adopted.

- reading: gross-wall
  section: 305.4.2.1
  text: >-
    The gross wall is all the exterior log walls. Their U-factors are weighted by their opaque areas. An opening in
    several walls is taken from the one that insulates best.
