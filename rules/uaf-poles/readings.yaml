- reading: species
  section: materials
  text: >-
    The publication names its woods loosely, and its figures are for Alaska timber. The poles are taken to be grown
    there. White and Sitka spruce share one row. Paper birch is taken as its birch, and black cottonwood as its
    cottonwood.

- reading: pole-quality
  section: Table 2
  kind: caution
  text: >-
    The properties come from small clear specimens by way of ASTM D2899. The publication sets no grade, so a stated
    grade is not used, and nothing here checks a pole for knots, twisted grain or decay.

- reading: birch
  section: Tables 2 and 4
  kind: correction
  text: >-
    Table 2 gives birch Fv 191 psi, Fb 2,021 psi and E 1,590,000 psi, and Table 3 follows it. The loads in Table 4
    follow Fv 144 psi, Fb 1,561 psi and E 1,240,000 psi instead. These lower figures are used.

- reading: densities
  section: Tables 4 to 7
  kind: caution
  text: >-
    No density is printed. Those used reproduce the weights in the load tables: 29 pcf for
    spruce and hemlock, 30 pcf for birch and 19 pcf for cottonwood. A green pole weighs more, so count the excess as
    dead load.

- reading: hemlock-misprint
  section: Table 7
  kind: correction
  text: The load for a 21 in hemlock pole over 28 ft is printed as 1,029 plf. The formulas give 1,022 plf, which is used.

- reading: deflection-misprint
  section: Table 8
  kind: correction
  text: >-
    The deflection of an 11 in cottonwood pole over 14 ft is printed as 0.28 in. The formula gives 0.23 in. The columns
    past 21 in are garbled in the copy in hand. Every deflection is calculated, and none is read from the table.

- reading: small-end
  section: section-properties
  text: >-
    A pole is taken at its small-end diameter throughout, for weight as well as strength, as in the tables. The text
    rounds π to 3.14 but the tables do not, so it is not rounded.

- reading: clear-span
  section: loads
  kind: caution
  text: >-
    The text does not say where on its supports a span ends. The stated clear span is used, and the seats add nothing
    to it.

- reading: least-roof-load
  section: loads
  text: >-
    The publication designs a roof for no less than 20 psf of live or snow load, so a lower stated roof live load is
    raised to that.

- reading: headers
  section: loads
  text: >-
    The publication gives loads for floors and roofs only. A header with a snow load is taken to carry a roof, for at
    least 20 psf, and its live load is taken to come from a floor.

- reading: live-with-snow
  section: loads
  text: >-
    The publication does not combine floor live load with snow. Where a beam carries both, they are added in full,
    which is the safer reading.

- reading: line-loads
  section: loads
  kind: caution
  text: >-
    A beam with only line loads gives no width of floor or roof, so its loads are taken as stated. Check that they
    amount to at least 20 psf of live or snow load on a roof, and 40 psf of live load on a residential floor.

- reading: average-shear
  section: shear
  kind: caution
  text: >-
    The published shear stress, V/A, is the average over the section, and is kept because the tables rest on it. The
    peak in a round section is 4/3 of it, so a pole that uses more than 75% of the limit exceeds it at the centre.

- reading: bending-formula
  section: bending
  kind: correction
  text: >-
    The expanded formula for bending stress omits the division by S, and the text cites Table 1 for properties that are
    in Table 2. M/S and Table 2 are used.

- reading: all-load
  section: deflection
  text: >-
    The text applies L/240 to the net load, but its formula and tables count the pole's own weight too. So does this
    check. The tables are described as being for roofs, and the sizing procedure uses them for floors also, so the
    limit is applied to every beam.

- reading: deflection-load-units
  section: allowable-load
  text: >-
    The formula for the load that deflection allows needs its limit in feet, though the limit is then restated in
    inches, which would allow 12 times the load. The form used agrees with the tables.

- reading: live-deflection-formula
  section: live-load-deflection
  kind: correction
  text: >-
    The last form of the deflection formula is labelled in feet, and gives 1/12 of the figure in inches. The text also
    cites a Table 9 for Table 8, and has a variant that deducts the pole's weight. The formula of Example 1 is used,
    with live or snow load alone.

- reading: live-limit
  section: live-load-deflection
  text: >-
    The designer chooses the limit. The publication treats L/240 as the loosest, or L/360 under a brittle finish, so
    a looser choice is tightened. Only a plaster ceiling is known to be brittle: for gypsum board or tile, which the
    publication also counts, state L/360 or stricter.

- reading: whole-section
  section: scope
  text: >-
    The publication does not mention kerfs, copes, notches or holes, and its formulas take the full circle. A cut
    pole can therefore fail by them, but cannot pass.

- reading: table-range
  section: scope
  text: >-
    The text gives the deflection table spans of 4 ft to 34 ft, and it is printed for 6 ft to 34 ft. The narrower range
    of the load tables is taken as that of the method. Sizes between the rows are calculated.
