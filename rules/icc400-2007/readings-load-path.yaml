- reading: rows
  section: 302.2.3.2
  text: >-
    A beam with a spacing, and no place on its support, stands for a whole row: its reaction over its spacing loads all of that
    support. Roof beams with the same end supports, spans, spacing and slope are one row, as heavy as the heaviest of them. So are
    three or more such floor beams.

- reading: wide-rows
  section: 302.2.3.2
  text: >-
    A row that is spaced at more than half the span beneath it is taken at that spacing, which bends the span as much as one
    member at its middle.

- reading: counted-members
  section: 302.2.3.2
  text: >-
    The copies of a member are shared among the copies of its support, rounding up. A beam that names one support twice
    rests on two copies of it. A support takes two or more rows if it has no room for a row's count, or if the copies of the
    row's other support are together half as long again.

- reading: stacked-loads
  section: 302.2.3.2
  text: >-
    A wall takes the load per length of the most heavily loaded wall that stands on it, and more if that wall is longer than
    those beneath it. A member with a place is spread over the length of its wall, except over an opening.

- reading: unsplit-loads
  section: 302.2.3.2
  text: >-
    A wall's floor_load and roof_load do not say how much is dead load. So both count in full in every combination but dead
    load alone, and as live load for deflection. Naming the members that bear on the wall gives a closer result.

- reading: courses-over-openings
  section: 302.2.3.2
  text: >-
    Chapter 4 is not in hand, so this is plain mechanics. The whole courses of the wall over an opening share its load
    equally, each as a simple span on its inscribed rectangle, with no composite action or arching. They are checked for
    bending, shear and a floor's limits on deflection.

- reading: worst-place
  section: 302.2.3.2
  text: >-
    A member that may land over an opening, at a place that is not known, is taken at midspan for bending and at a jamb for
    shear. So is one of a row, and one that an opening in a wall above may shed there. Give its place on the wall, and the opening's position, for a closer result.

- reading: named-headers
  section: 302.2.3.2
  text: >-
    Chapter 4 is not in hand, so this is plain mechanics. An opening's header is centred on it, and carries all of the wall's
    load and the logs above, with no help from their courses. Its own stated uniform loads count where they are more.

- reading: load-balance
  section: 302.2.3.2
  text: >-
    The totals are of dead, floor live and snow load at once, on every span and on every copy of each member. Openings are not
    deducted from the weight of a wall. A row with no count has as many members as its supports have room for.

- reading: courses-under-floor
  section: 302.2.3.2
  text: >-
    A floor bears on a log gable at its eaves. Where a joist or girder may land over an opening part way up a wall,
    only the courses beneath that floor are counted.
