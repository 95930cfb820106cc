- reading: agency-column
  section: Tables 302.2(3) and (5)
  kind: correction
  text: >-
    The grading agency printed for this row is garbled or misplaced. The agency is identified from the row's grade names
    instead, and the result agrees with Table 302.2(1).

- reading: western-softwoods-fc
  section: Table 302.2(3)
  kind: correction
  text: Fc for Western Softwoods No. 1 is printed as 6550 psi, ten times the neighbouring values. 650 psi is used.

- reading: lodgepole-fb
  section: Table 302.2(3)
  kind: correction
  text: >-
    Fb for TP Unsawn lodgepole pine is printed as 500 psi. 1500 psi is used, since Ft is 0.55 of Fb throughout
    the table.

- reading: loblolly-gravity
  section: Table 302.2(3)
  kind: correction
  text: The specific gravity of loblolly pine is printed as 0.35. The 0.47 given in Table 302.2(5) is used.

- reading: balsam-fir
  section: Table 302.2(5)
  kind: correction
  text: >-
    The values printed for balsam fir repeat those of bald cypress, with twice the Fc⊥ that Table 302.2(3) gives balsam fir.
    They are not used, so the grading agency's values must be stated.

- reading: high-values
  section: Table 302.2(5)
  kind: caution
  text: >-
    E for TP white oak and Rustic yellow poplar, and Fc⊥ for LHC oak, are 8% to 33% higher than the rest of the table would
    suggest. They are used as printed. Confirm them with the grading agency.

- reading: stated-moisture
  section: 302.2.2
  text: >-
    A stated design moisture is used, and the agency that certifies it must be named. A stated service moisture is used too.
    If it is above the climate zone's average, it reduces settling, so a person must review it.

- reading: source-of-gravity
  section: 302.2.3.3
  text: >-
    The standard allows four sources of specific gravity. A stated figure is used if there is one. Otherwise the figure for
    unseasoned wood in the tables' headings is converted as in 302.2.3.3.3.

- reading: member-depth
  section: 302.2.4
  text: >-
    The standard does not define the depth of a wall log used as a beam. A round log is taken as no deeper than its stack
    height. For other shapes, the stated height is used. If none is stated, the stack height is used for a log that has flat
    bearing faces or a fully dimensioned profile, and the height of the inscribed rectangle for any other.

- reading: simple-spans
  section: 302.2.4
  text: >-
    The thirds in 302.2.4 are measured on each span, and an overhang has no middle third. The standard allows the largest
    cuts at a support, but a continuous beam bends most there, so the net section is checked there for positive and negative
    bending. A person must review any cut in a beam that is not calculated.

- reading: middle-third
  section: 302.2.4.4
  text: >-
    A notch counts as in the middle third of the span if any part of the notch is. A notch that only touches the edge of the
    middle third is outside it.

- reading: support-notch
  section: 302.2.4.4
  text: >-
    The standard gives no length for a notch at a support. The limit of one quarter of the depth is applied to a notch that
    starts at the face of the support and runs no more than one member depth into the span. A longer notch must meet the
    limits for notches within the span.

- reading: hole-across-third
  section: 302.2.4.6
  text: A rectangular hole that lies partly in an outer third of the span must meet the stricter limits of the outer third.

- reading: clear-distance
  section: 302.2.4.7
  text: >-
    Distances between cuts, here and in 302.2.4.5 and 302.2.4.6, are clear distances along the span. The spacing of two
    neighbouring cuts is reported under the right-hand cut.

- reading: dowel-area
  section: 302.3.6
  kind: correction
  text: The formula for the dowel's area is printed with pD², which is read as πD².

- reading: designations
  section: "302.3"
  text: >-
    Where a clause names a product standard, the check passes only if exactly that designation is stated. A person must
    review added wording, another recognised standard or an evaluation report. A standard that ICC 400 names for a different
    product is not accepted.

- reading: member-species
  section: Table 302.2(1)
  text: >-
    If a species has no entry of its own, it takes the design values of the species combination that includes it, for the
    same agency and grade. If several combinations include it, the lowest of each value is used, and its specific gravity
    must be stated.

- reading: area-from-sizes
  section: 302.2.3.6
  text: >-
    If no area is stated, a rectangular log's area is its width times the lesser of its height and its stack height. A round
    log's area is that of a circle of its average diameter, less the wood that a cope or two flats remove to leave the stack
    height.

- reading: standard-profiles
  section: 302.2.3.6
  text: >-
    A D-log or double-D is treated as a rectangle as wide as its flats, with a segment of a circle on one or both sides. A
    coped round log is assumed to sit on a log of the same size. Under 302.2.3.5 the manufacturer gives that log's stack
    height. If none is stated, it is worked out from the manufacturer's diameter and cope.

- reading: largest-rectangle
  section: 302.2.3.4
  text: >-
    The largest inscribed rectangle is taken as the one with the greatest area, which may not reach the log's full height.
    In a chamfered rectangular log, it is as wide as the flats. Wood below the top of a groove is left out. In a coped round
    log, the rectangle starts at the top of the cope, and a tapered log's small end is assumed to lie on another's large
    end. If a rectangle is stated, it is used instead.

- reading: narrowest-width
  section: "303.4"
  text: >-
    A wall is narrowest at the seam between two logs, measured across the flats or the cope, with no deduction for a kerf.
    That width is never worked out from a diameter. It must be stated if the logs do not touch. It must also be stated for a
    coped log, unless the cope is contoured, has no air space and has consistent dimensions.
