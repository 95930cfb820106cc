- reading: char-depth
  section: 303.2.2
  kind: second-hand
  text: >-
    The effective char depth, 1.8 t^0.813 in for t up to 2 hours, is from NDS chapter 16, which was not in hand.
    For a longer rating the 2-hour depth is shown, which is too small.

- reading: one-hour-cover
  section: "303.7"
  text: The 1 1/2 in of wood is a one-hour figure. In a wall rated higher, less fails and more goes to review.

- reading: penetration-methods
  section: "303.8"
  text: >-
    A tested assembly (303.8.1), a firestop system (303.8.2) and the exception for metal pipes are read as three
    alternatives. The firestop is checked. The other two rest on a test report, and go to review.
