- reading: species
  section: materials
  text: >-
    The publication does not name exact species, and its figures are for Alaska timber, so the poles are assumed to be grown
    there. White and Sitka spruce share one row. Its birch is taken to be paper birch, and its cottonwood to be black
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
    The publication gives no densities. The densities used are those that reproduce the weights in its load tables: 29 pcf
    for spruce and hemlock, 30 pcf for birch and 19 pcf for cottonwood. A green pole weighs more, so add the excess to the
    dead load.

- reading: hemlock-misprint
  section: Table 7
  kind: correction
  text: The load for a 21 in hemlock pole over 28 ft is printed as 1,029 plf. The formulas give 1,022 plf, which is used.

- reading: deflection-misprint
  section: Table 8
  kind: correction
  text: >-
    The deflection of an 11 in cottonwood pole over 14 ft is printed as 0.28 in. The formula gives 0.23 in. The columns past
    21 in are garbled in the available copy. Every deflection is calculated, and none is read from the table.

- reading: small-end
  section: section-properties
  text: >-
    As in the tables, a pole's weight and strength are both calculated at its small-end diameter. The text rounds π to 3.14,
    but the tables do not, so π is not rounded here.

- reading: clear-span
  section: loads
  kind: caution
  text: >-
    The publication does not say whether a span is measured to the faces or the centres of its supports. The stated clear
    span is used, with nothing added for the seats.

- reading: least-roof-load
  section: loads
  text: >-
    The publication designs a roof for at least 20 psf of live or snow load, so a lower stated roof live load is raised to
    20 psf.

- reading: headers
  section: loads
  text: >-
    The publication gives loads for floors and roofs only. A header with a snow load is taken to carry a roof, and is
    checked for at least 20 psf on that roof. A header's live load is taken to come from a floor.

- reading: live-with-snow
  section: loads
  text: >-
    The publication does not combine floor live load with snow. Where a beam carries both, they are added in full,
    which is the safer reading.

- reading: line-loads
  section: loads
  kind: caution
  text: >-
    If a beam has only line loads, the width of floor or roof that it carries is not known, so the loads are used as stated.
    Check that they amount to at least 20 psf of live or snow load on a roof, and 40 psf of live load on a residential
    floor.

- reading: average-shear
  section: shear
  kind: caution
  text: >-
    The published shear stress, V/A, is the average over the section. It is used because the tables are based on it. The
    peak stress in a round section is 4/3 of the average, so a pole at more than 75% of the limit exceeds the limit at its
    centre.

- reading: bending-formula
  section: bending
  kind: correction
  text: >-
    The expanded formula for bending stress omits the division by S, and the text cites Table 1 for properties that are
    in Table 2. M/S and Table 2 are used.

- reading: all-load
  section: deflection
  text: >-
    The text applies the limit of L/240 to the load without the pole's own weight, but its formula and tables include that
    weight, and so does this check. The tables are described as being for roofs, but the sizing procedure also uses them for
    floors, so the limit is applied to every beam.

- reading: deflection-load-units
  section: allowable-load
  text: >-
    The formula for the load that deflection allows needs the deflection limit in feet. The text then restates the limit in
    inches, which would allow 12 times the load. The form used here agrees with the tables.

- reading: live-deflection-formula
  section: live-load-deflection
  kind: correction
  text: >-
    The last form of the deflection formula is labelled in feet, and gives 1/12 of the deflection in inches. The text also
    cites Table 9 where it means Table 8, and has a variant that deducts the pole's weight. The formula of Example 1 is
    used, with live or snow load alone.

- reading: live-limit
  section: live-load-deflection
  text: >-
    The designer chooses the deflection limit. The publication allows no more than L/240, or L/360 under a brittle finish,
    so those replace any looser limit. Only a plaster ceiling is treated as brittle here. The publication also counts gypsum
    board and tile, so for those, state L/360 or stricter.

- reading: whole-section
  section: scope
  text: >-
    The publication does not mention kerfs, copes, notches or holes, and its formulas assume a full circle. A cut pole fails
    if even a whole pole would fail, but the formulas cannot show that it passes.

- reading: table-range
  section: scope
  text: >-
    The text says that the deflection table covers spans of 4 ft to 34 ft, but the table is printed for 6 ft to 34 ft. The
    method is applied only within the narrower range of the load tables. Sizes between the rows are calculated.
