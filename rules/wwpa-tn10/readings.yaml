- reading: allowance
  section: shrinkage
  text: >-
    The tech note estimates shrinkage but sets no limit on it. The estimate is compared with the movement that the
    file says the details allow for. Only the pieces listed are counted.

- reading: fiber-saturation
  section: moisture-designations
  text: >-
    Fiber saturation is given as 27% to 30%. S-GRN lumber starts from 29% and at its green size, as in the worked
    example and Table 2.

- reading: dry-sizes
  section: Table 2
  text: Table 2 has no sizes for lumber dried to 15%. It takes the S-DRY sizes.

- reading: narrow-widths
  section: Table 2
  text: Table 2 has no width under 6 in. A 3 in or 4 in face takes the size that it gives for that thickness.

- reading: western-species
  section: coefficients
  kind: second-hand
  text: >-
    The tech note gives 0.0020 for Western softwoods without listing them. They are taken to be the firs, hemlocks,
    larch, pines and spruces that grow only in western North America.

- reading: redwood
  section: coefficients
  text: >-
    Redwood is left out of the 0.0020 coefficient in the text and in Table 2, but included under the equation.
    It takes 0.0020, which is more than the 0.00175 of PS 20.

- reading: cedars
  section: coefficients
  text: >-
    The text gives 0.0017 for Western Cedars, but the equation gives it only for western red cedar. That species and
    the group take 0.0017. Any other western cedar named by itself takes 0.0020.

- reading: other-softwoods
  section: coefficients
  text: >-
    The suggested coefficients are for Western species. Any other softwood, or a group that may include one, takes the
    greater 0.0025 that the tech note quotes from PS 20 for softwoods in general.

- reading: stated-moisture
  section: Table 1
  text: >-
    A stated service moisture is used, but one that is wetter than the location's average goes to review. With no
    tabulated location the mark is 12%, the top of the range given for most interiors.

- reading: like-floors
  section: calculating
  text: A floor with a count is taken as that many like floors, one above another, and each adds its shrinkage.

- reading: moisture-when-fitted
  section: point-to-point
  kind: caution
  text: >-
    The tech note allows for drying before services and finishes go in, but gives no figure. The moisture content
    that the file states is used. Measure it on site before the joint is made.

- reading: differential-movement
  section: other-materials
  text: >-
    The tech note gives no formula for differential movement. It is taken as the shrinkage of the floors listed plus
    the growth of the other material. The 1/2 in a floor mentioned for windows describes custom, so a window is
    checked against its own movement.

- reading: call-for-analysis
  section: code-requirements
  kind: second-hand
  text: >-
    The limit of two floors and a roof is the tech note's account of the 1997 UBC and the 2003 IBC (2304.3.3).
    Check it against the code that your jurisdiction has adopted.
