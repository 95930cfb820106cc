- reading: allowance
  section: shrinkage
  text: >-
    The tech note estimates shrinkage but sets no limit on it. The estimate is compared with the movement that the designer
    says the details allow. Only the listed pieces of framing are counted.

- reading: fiber-saturation
  section: moisture-designations
  text: >-
    The tech note gives fiber saturation as 27% to 30%. S-GRN lumber is taken to start at 29% and at its green size, as in
    the worked example and Table 2.

- reading: dry-sizes
  section: Table 2
  text: Table 2 has no sizes for lumber dried to 15%, so the S-DRY sizes are used for that lumber.

- reading: narrow-widths
  section: Table 2
  text: >-
    Table 2 has no width under 6 in. For a 3 in or 4 in width, the size that the table gives for a 3 in or 4 in thickness is
    used.

- reading: western-species
  section: coefficients
  kind: second-hand
  text: >-
    The tech note gives a coefficient of 0.0020 for Western softwoods without listing them. They are taken to be the firs,
    hemlocks, larch, pines and spruces that grow only in western North America.

- reading: redwood
  section: coefficients
  text: >-
    The text and Table 2 leave redwood out of the 0.0020 coefficient, but the note under the equation includes it. 0.0020 is
    used for redwood, which is more than the 0.00175 in PS 20.

- reading: cedars
  section: coefficients
  text: >-
    The text gives 0.0017 for Western Cedars, but the equation gives that figure only for western red cedar. 0.0017 is used
    for western red cedar and for the group as a whole. 0.0020 is used for any other western cedar that is named as a single
    species.

- reading: other-softwoods
  section: coefficients
  text: >-
    The suggested coefficients are for Western species. For any other softwood, or a group that may include one, 0.0025 is
    used. That is the greater figure that the tech note quotes from PS 20 for softwoods in general.

- reading: stated-moisture
  section: Table 1
  text: >-
    A stated service moisture is used, but a person must review it if it is above the location's average. If no tabulated
    location is given, it is compared with 12%, the top of the range for most interiors.

- reading: like-floors
  section: calculating
  text: A floor with a count represents that many identical floors, one above another, and each adds its shrinkage.

- reading: moisture-when-fitted
  section: point-to-point
  kind: caution
  text: >-
    The tech note allows for drying before services and finishes go in, but gives no figure. The designer's stated moisture
    content is used. Measure it on site before the joint is made.

- reading: differential-movement
  section: other-materials
  text: >-
    The tech note gives no formula for differential movement. The movement is taken as the shrinkage of the listed floors
    plus the growth of the other material. The 1/2 in per floor that the tech note mentions for windows only describes
    custom, so each window is checked against its own calculated movement.

- reading: call-for-analysis
  section: code-requirements
  kind: second-hand
  text: >-
    The limit of two floors and a roof is the tech note's account of the 1997 UBC and the 2003 IBC (2304.3.3).
    Check it against the code that your jurisdiction has adopted.
