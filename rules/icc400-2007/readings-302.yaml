- reading: agency-column
  section: Tables 302.2(3) and (5)
  kind: correction
  text: >-
    The agency printed for this row is garbled or misplaced. It is taken as the agency whose grade names the row
    uses, which agrees with Table 302.2(1).

- reading: western-softwoods-fc
  section: Table 302.2(3)
  kind: correction
  text: Fc for Western Softwoods No. 1 is printed as 6550 psi, ten times that of its neighbours. 650 psi is used.

- reading: lodgepole-fb
  section: Table 302.2(3)
  kind: correction
  text: >-
    Fb for TP Unsawn lodgepole pine is printed as 500 psi. 1500 psi is used, since Ft is 0.55 of Fb throughout
    the table.

- reading: loblolly-gravity
  section: Table 302.2(3)
  kind: correction
  text: The specific gravity of loblolly pine is printed as 0.35. Table 302.2(5)'s 0.47 is used.

- reading: balsam-fir
  section: Table 302.2(5)
  kind: correction
  text: >-
    The block for balsam fir repeats that of bald cypress, with twice the Fc⊥ that Table 302.2(3) gives balsam fir.
    It is not used, and the agency's values are asked for.

- reading: high-values
  section: Table 302.2(5)
  kind: caution
  text: >-
    E for TP white oak and Rustic yellow poplar, and Fc⊥ for LHC oak, are 8% to 33% above the table's own pattern.
    They are used as printed. Confirm them with the grading agency.

- reading: stated-moisture
  section: 302.2.2
  text: >-
    A stated design moisture is used, and its certifier is asked for. A stated service moisture is used, and goes
    to review if it is above the climate zone's average, since that lessens settling.

- reading: source-of-gravity
  section: 302.2.3.3
  text: >-
    Four sources of specific gravity are allowed. A stated figure is used first. Otherwise the unseasoned figure
    in the tables' headings is converted by 302.2.3.3.3.

- reading: member-depth
  section: 302.2.4
  text: >-
    The depth of a wall log used as a beam is not defined. A round one is taken as no deeper than its stack
    height. Another shape takes its height, else its stack height if it bears on flat faces or its sizes give its
    outline, else its inscribed height.

- reading: simple-spans
  section: 302.2.4
  text: >-
    The thirds in 302.2.4 are those of each span, and an overhang has no middle third. The limits are loosest at a support,
    where an unbroken member bends most, so its net section is checked there in both senses. A cut in a beam that is not
    calculated goes to review.

- reading: middle-third
  section: 302.2.4.4
  text: A notch is in the middle third if any part of it is. One that only touches a third point is outside.

- reading: support-notch
  section: 302.2.4.4
  text: >-
    No length is given for a notch at a support. The one-quarter limit serves a notch that starts at the face of
    the support and runs at most one member depth into the span. A longer one is an ordinary notch.

- reading: hole-across-third
  section: 302.2.4.6
  text: A rectangular hole that crosses a third point takes the stricter limits of the outer third.

- reading: clear-distance
  section: 302.2.4.7
  text: >-
    Distances between cuts, here and in 302.2.4.5 and 302.2.4.6, are clear distances along the span. Spacing is
    reported on the right-hand cut of each neighbouring pair.

- reading: dowel-area
  section: 302.3.6
  kind: correction
  text: The dowel's area is printed with pD². That is πD².

- reading: designations
  section: "302.3"
  text: >-
    Where a clause names a standard, only its bare designation passes. Other words beside it, another recognised
    standard and an evaluation report go to a person. A standard that ICC 400 names for something else is no alternate.

- reading: member-species
  section: Table 302.2(1)
  text: >-
    A species with no heading of its own takes the design values of the combination that lists it, for its agency and
    grade. If several list it, each value is the least of theirs, and its specific gravity is asked for.

- reading: area-from-sizes
  section: 302.2.3.6
  text: >-
    With no area stated, a rectangle's is its width times its height, or its stack height if that is less. A round log's
    is its average circle, less what a cope or two flats take to leave the stack height.

- reading: standard-profiles
  section: 302.2.3.6
  text: >-
    A D-log or a double-D is a rectangle as wide as its flats, with a segment of a circle on one side or both. A coped round
    log nests on an equal one. 302.2.3.5 has the maker give that log's stack height, and it is taken from the maker's
    diameter and cope where the file does not state it.

- reading: largest-rectangle
  section: 302.2.3.4
  text: >-
    The largest inscribed rectangle is taken as the one of greatest area, which may be less high than the log. In a
    rectangular log with chamfers it is taken as wide as the flats. Whatever lies below the top of a groove is then taken
    off. In a coped round log it stands on the cope, and the tip of a tapered one is taken to lie on a butt. A stated
    rectangle is used in its place.

- reading: narrowest-width
  section: "303.4"
  text: >-
    A wall is narrowest at the seam, measured from face to face across the flats or the cope, with nothing taken off for a
    kerf. That width is never worked out from a diameter. It is asked for where the logs do not touch, and for a coped
    log, unless the file says that the cope is contoured and has no air space, and its sizes agree.
