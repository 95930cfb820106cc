- reading: group-saturation
  section: Table 304.2(1)
  text: A species takes the fiber saturation point of its group. For example, loblolly pine takes that of southern pine.

- reading: group-shrinkage
  section: Table 304.2(2)
  text: >-
    The table gives no shrinkage coefficient for a group of species. The greatest coefficient of any species in the group is
    used.

- reading: group-shrinkage-incomplete
  section: Table 304.2(2)
  kind: caution
  text: >-
    The table gives no shrinkage coefficient for a group of species, and it omits some species of this group. The greatest
    coefficient of those listed is used. State a greater one if the logs include a species that shrinks more.

- reading: slipped-red-pine
  section: Table 304.2(2)
  kind: correction
  text: >-
    The row for red pine is blank, and its figures (3.8 and 7.2) have slipped a line to the heading Southern. They are used
    for red pine.

- reading: eastern-pine
  section: Table 304.2(2)
  kind: correction
  text: The row printed as Eastern pine is eastern white pine.

- reading: noble-fir
  section: Table 304.2(2)
  kind: correction
  text: The fir printed as Nobel is noble fir.

- reading: cope-angles
  section: Table 304.2(3)
  text: >-
    The table's ranges of cope angle have gaps and overlaps. An angle between two ranges takes the higher range, and an
    angle on a boundary shared by two takes the lower. Compaction is always counted for a cope steeper than 60 degrees.

- reading: least-settling
  section: "304.2"
  text: >-
    The standard lets the designer choose the settling method, and the options for slumping, compaction and shrinkage. Where
    the least settling is requested, the lowest result that the stated facts support is used. Any option or greater total
    that the designer states is kept. Method C is not chosen outside the range of its table, or for logs that dry below the
    climate zone's average.

- reading: fraction-per-foot
  section: 304.2.2
  text: >-
    Prescribed slumping, Method A and Table 304.2(4) each give a fraction of an inch per foot and a rounded
    percentage. The fraction is used.

- reading: kerf-relief
  section: 304.2.2.1.2.2
  text: >-
    The wood between the kerf and the cope is taken as the stack height less the depths of both. A kerf prevents slumping in
    a round log only if the log is untapered, or the kerf is deeper than an eighth of the diameter at the large end.

- reading: slumping-formula
  section: 304.2.2.1.3
  text: >-
    The slumping formula is used as printed, with one seam fewer than there are courses. The note that allows a coefficient
    of 0.5 is not used, because it is garbled: its own conditions give 0.38. The formula itself gives at most about 0.5.

- reading: compaction-choice
  section: 304.2.2.2.1
  text: >-
    The designer may take compaction as 1/4 in per course or as 2%. If neither is chosen, the greater is used. For a coped
    log, the allowance in Table 304.2(3) is shown for comparison.

- reading: bearing-width
  section: 304.2.2.2.2
  kind: correction
  text: >-
    The standard prints the condition for no compaction as B = B_r. As in a later edition, it is read as B ≥ B_r: the
    bearing width must be at least the required width. The stress in the formula for B_r is compression perpendicular to
    grain.

- reading: coped-bearing
  section: 304.2.2.2.2.2
  kind: correction
  text: >-
    As printed, the required bearing width B_r is the actual width B divided by C_AN, a test that every cope would pass.
    Following note 2 of Table 304.2(3), B / C_AN is instead compared with the width that the loads require.

- reading: always-compacts
  section: 304.2.2.2.3
  text: >-
    Compaction is always counted for a cope that is not contoured or that has an air space. It is also counted for a wall
    whose logs do not touch, since they have no continuous bearing.

- reading: moisture-cap
  section: 304.2.2.3
  text: >-
    In the shrinkage formulas only, the design and service moisture contents are limited to the fiber saturation point.
    Shrinkage is never taken as negative.

- reading: method-b-sign
  section: 304.2.2.3.2
  kind: correction
  text: >-
    The change in moisture is printed as service less design moisture (MC_S − MC_D). As in a later edition, it is read as
    MC_D − MC_S.

- reading: method-c-columns
  section: 304.2.2.3.3
  text: >-
    The column of Table 304.2(4) is chosen by the shrinkage coefficient, not by the species named in its heading. Between
    columns, the next higher coefficient and moisture content are used. Logs at fiber saturation use the 30% column. Method
    C cannot be used for a coefficient above 4.7.

- reading: allowance
  section: "304.3"
  text: >-
    The settling allowance for a detail is the wall's total settling, as a percentage of the wall's height, times the
    detail's involved height. Height is therefore counted only once.

- reading: slight-settling
  section: "304.3"
  text: >-
    The exception for slight settling applies only if the settling over the involved height is within both 0.5% and 1/2 in.
    For a fastener that is not horizontal, the wall's height is used. The exception covers all of 304.3.

- reading: log-gable
  section: "304.3"
  text: >-
    The standard gives no detail for a roof on a log gable, and no limit on the gable's uneven settling. Each roof beam is
    taken to settle with the height of logs beneath it. The peak is at the middle of the wall unless stated otherwise. If no
    beam is described as bearing on a log gable, a person must review that gable.

- reading: uneven-walls
  section: "304.3"
  text: >-
    A beam is taken to rest on top of each wall that supports it, except that a floor beam rests on a gable at the eaves. If
    three or more supports settle out of line, the bending that results is calculated without creep. A person must check the
    other effects.

- reading: jack-lag
  section: 304.3.3
  text: >-
    The standard does not say how often a jack must be lowered. A jack that lags behind the walls is treated as a raised
    support under an elastic beam, which neither creeps nor lifts off its walls. The worst effect of the lag is added to the
    worst effect of the loads, for bending, shear, bearing, each cut and the post. The post's own support is not checked for
    the lag.

- reading: other-penetrations
  section: 304.3.1
  text: >-
    Section 304.3.7.2 names only plumbing pipes. A conduit or duct through a log wall needs the settling gap of 304.3.1,
    unless it has the flexible connections that are allowed for a pipe.

- reading: exterior-penetrations
  section: 304.3.5
  text: Openings and chimneys count as penetrations of the exterior.

- reading: slanted-fasteners
  section: 304.3.6
  text: >-
    In a wall that settles, a person must review any fastener that is more than 5 degrees from both vertical and horizontal.
    A wall is taken not to settle if its fasteners hold each log at its original height.

- reading: stacked-walls
  section: "304.3"
  text: >-
    Where walls stand on one another, their settling is added up. If a detail involves only part of their height, it is
    assumed to be in the part that settles most. If it involves more than their height, the excess settles at the greatest
    rate of any of them. Where walls stand side by side, the one that settles most governs.

- reading: least-involved-height
  section: "304.3"
  text: >-
    A post's involved height is at least its own length or the height of its walls, whichever is less. For a pipe or chimney
    through the roof, the involved height is at least the height of its walls, counting a log gable only up to the eaves.

- reading: chinked-course
  section: 304.2.2.2.1
  text: In a chinked wall, one course is one log and one joint.
