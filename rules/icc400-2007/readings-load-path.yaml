- reading: rows
  section: 302.2.3.2
  text: >-
    A beam that has a spacing, but no position on its support, represents a whole row of beams. Its reaction divided by its
    spacing is a uniform load along that support. Roof beams with the same end supports, spans, spacing and slope are
    treated as one row, using the heaviest load among them. The same applies to three or more such floor beams.

- reading: wide-rows
  section: 302.2.3.2
  text: >-
    If beams in a row are spaced at more than half the span that carries them, their spacing is taken as half that span. The
    span then bends as much as it would under one beam at midspan.

- reading: counted-members
  section: 302.2.3.2
  text: >-
    Identical members are divided equally among their identical supports, rounding up. A beam that names the same support
    twice rests on two copies of that support. A support is taken to carry two or more rows of beams if the stated number of
    beams would not fit in one row, or if the supports at the beams' other end are, in total, more than 1.5 times as long.

- reading: stacked-loads
  section: 302.2.3.2
  text: >-
    A wall carries the load per length of the most heavily loaded wall that stands on it. That load is increased in
    proportion if the upper wall is longer than the walls beneath it. The reaction of a single beam or post is spread along
    the whole wall, except when checking an opening beneath it.

- reading: unsplit-loads
  section: 302.2.3.2
  text: >-
    The floor and roof loads stated for a wall do not separate dead load from live load. Both are therefore applied in full
    in every load combination except dead load alone, and both count as live load for deflection. Describing the members
    that bear on the wall gives a more accurate result.

- reading: courses-over-openings
  section: 302.2.3.2
  text: >-
    Chapter 4 of the standard was not available, so the logs over an opening are checked by ordinary mechanics. The uncut
    courses share the load equally. Each is a simple span with the section of its inscribed rectangle, with no composite
    action or arching. They are checked for bending, for shear, and against the deflection limits for a floor.

- reading: worst-place
  section: 302.2.3.2
  text: >-
    If a member may bear above an opening and its position is not known, its load is placed at midspan for bending and at a
    jamb for shear. The same applies to a member in a row, and to a load that may come down beside an opening in the wall
    above. For a more accurate result, give the positions of the member and the opening.

- reading: named-headers
  section: 302.2.3.2
  text: >-
    Chapter 4 of the standard was not available, so headers are checked by ordinary mechanics. A header is centred on its
    opening. It carries all of the wall's load and the weight of the logs above, with no help from those logs. If the
    uniform loads stated for the header are greater, they are used instead.

- reading: load-balance
  section: 302.2.3.2
  text: >-
    The totals include dead, floor live and snow load together, on every span and on every copy of each member. Openings are
    not deducted from the weight of a wall. If the number of beams in a row is not stated, the row has as many as fit on its
    supports.

- reading: courses-under-floor
  section: 302.2.3.2
  text: >-
    A floor is taken to bear on a log gable at the eaves. Where a joist or girder may bear part way up a wall above an
    opening, only the courses beneath that floor are counted as spanning the opening.
