- reading: char-depth
  section: 303.2.2
  kind: second-hand
  text: >-
    The effective char depth is 1.8 t^0.813 in, for a time t of up to 2 hours. This is from NDS chapter 16, which was not
    available to check. For a longer rating the 2-hour depth is shown, and the true depth is greater.

- reading: one-hour-cover
  section: "303.7"
  text: >-
    The 1 1/2 in of wood cover is for a one-hour rating. Where a longer rating is required, less than 1 1/2 in fails, and a
    person must review whether a thicker cover is enough.

- reading: penetration-methods
  section: "303.8"
  text: >-
    A tested assembly (303.8.1), a firestop system (303.8.2) and the exception for metal pipes are read as three
    alternatives. A firestop is checked here. The other two depend on a test report, which a person must review.
