- reading: group-saturation
  section: Table 304.2(1)
  text: A species takes the fiber saturation of the group that it belongs to, so loblolly is a southern pine.

- reading: group-shrinkage
  section: Table 304.2(2)
  text: A group of species has no coefficient of its own. The greatest among its members is used.

- reading: group-shrinkage-incomplete
  section: Table 304.2(2)
  kind: caution
  text: >-
    A group of species has no coefficient of its own. The greatest among its tabulated members is used, but the
    table lacks some members of this group. State a greater coefficient if the logs include one that shrinks more.

- reading: slipped-red-pine
  section: Table 304.2(2)
  kind: correction
  text: Red pine is blank, and the heading Southern has figures (3.8 and 7.2). They have slipped a line, and are red pine's.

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
    The ranges of angle have gaps and overlaps. An angle in a gap takes the higher row, and one on a shared bound
    the lower. Above 60 degrees there is no relief.

- reading: least-settling
  section: "304.2"
  text: >-
    The standard leaves the method to the designer, and likewise the options for slumping, compaction and shrinkage. A wall
    whose method is least takes the lowest that its stated facts support, and keeps any option or greater total that it
    states. Method C is not taken beyond its table, or for logs that dry below the zone's average.

- reading: fraction-per-foot
  section: 304.2.2
  text: >-
    Prescribed slumping, Method A and Table 304.2(4) each give a fraction of an inch per foot and a rounded
    percentage. The fraction is used.

- reading: kerf-relief
  section: 304.2.2.1.2.2
  text: >-
    The wood between kerf and cope is the stack height less both. A round log earns the relief only if it is
    untapered, or its kerf is deeper than an eighth of its butt diameter.

- reading: slumping-formula
  section: 304.2.2.1.3
  text: >-
    The formula is used as printed, with one seam fewer than there are courses. The note that allows a coefficient
    of 0.5 is garbled (its conditions give 0.38) and is not used; 0.5 is about the formula's upper bound.

- reading: compaction-choice
  section: 304.2.2.2.1
  text: >-
    Compaction is 1/4 in a course or 2%, as the designer chooses, and the greater if no choice is made.
    For a cope, Table 304.2(3)'s allowance is shown beside it.

- reading: bearing-width
  section: 304.2.2.2.2
  kind: correction
  text: >-
    The condition is printed as B = B_r, and read as B ≥ B_r, as in a later edition. The stress in the formula for
    B_r is compression perpendicular to grain.

- reading: coped-bearing
  section: 304.2.2.2.2.2
  kind: correction
  text: >-
    As printed, B_r is B / C_AN, which every cope would meet. Following note 2 of Table 304.2(3), B / C_AN is
    compared with the B_r that the loads require.

- reading: always-compacts
  section: 304.2.2.2.3
  text: >-
    A cope that is not contoured, or has an air space, always compacts. So does a noncontact wall, which has no
    continuous bearing.

- reading: moisture-cap
  section: 304.2.2.3
  text: In the shrinkage formulas only, both moisture contents are capped at fiber saturation. Shrinkage is never negative.

- reading: method-b-sign
  section: 304.2.2.3.2
  kind: correction
  text: The change in moisture is printed as MC_S − MC_D. It is MC_D − MC_S, as in a later edition.

- reading: method-c-columns
  section: 304.2.2.3.3
  text: >-
    The columns of Table 304.2(4) are chosen by coefficient, not by the species that they name: the next column up in
    coefficient and in moisture, and the 30% column for logs at fiber saturation. Above 4.7 the method does not serve.

- reading: allowance
  section: "304.3"
  text: >-
    The allowance at a place is total settling, as a share of the wall's height, times the involved height there.
    Height is applied once.

- reading: slight-settling
  section: "304.3"
  text: >-
    The exception needs both limits, 0.5% and 1/2 in, at the element's involved height (the wall's, for a fastener
    that is not horizontal). It covers all of 304.3.

- reading: log-gable
  section: "304.3"
  text: >-
    The standard has no detail for the roof on a log gable, and no limit on its uneven settling. Each member settles by the
    height of logs beneath it, with the peak taken at the middle of the wall. A gable that no member names goes to review.

- reading: uneven-walls
  section: "304.3"
  text: >-
    A member is taken to rest on top of each wall that it names, or at the eaves of a gable if it is a floor beam. Where three or
    more of its seats settle out of line, its bending is calculated without creep, and a person checks the rest.

- reading: jack-lag
  section: 304.3.3
  text: >-
    The standard does not say how often a jack is lowered. Its lag is taken as a raised support of an elastic beam that
    neither creeps nor lifts off its walls. The greatest effect of the lag is added to the greatest effect of the loads, in
    bending, shear, bearing, each cut and the post. What the post stands on is not checked for it.

- reading: other-penetrations
  section: 304.3.1
  text: >-
    304.3.7.2 names only plumbing pipes. A conduit or duct through a log wall needs the settling gap of 304.3.1, unless
    it has the flexible connections that would serve a pipe.

- reading: exterior-penetrations
  section: 304.3.5
  text: Openings and chimneys count as penetrations of the exterior.

- reading: slanted-fasteners
  section: 304.3.6
  text: >-
    A fastener more than 5 degrees from both vertical and horizontal goes to review, in a wall that settles.
    A wall whose fastening holds each log at its height does not settle.

- reading: stacked-walls
  section: "304.3"
  text: >-
    Walls that stand on one another add their settling. An involved height that is less than theirs is placed where they
    settle most, and any height beyond them settles at their greatest rate. Among walls side by side, the one that
    settles most governs.

- reading: least-involved-height
  section: "304.3"
  text: >-
    A post's involved height is at least the lesser of its length and the height of its walls. That of a pipe or chimney
    through the roof is at least the height of its walls, up to the eaves of a log gable.

- reading: chinked-course
  section: 304.2.2.2.1
  text: A course of a chinked wall is the log and its joint.
