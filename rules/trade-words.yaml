# The words and marks that plans, schedules and spec sheets use, and what each is read as.
# Letter case, spaces and punctuation do not matter. A word that has two meanings is left out, so that it is refused.

# The whole value says that the fact is not known yet.
undetermined: ["?", "??", "???", TBD, TBA, TBC, todo, unknown, pending]

# The whole value is the same as a blank.
blank: ["-", "--", "---", "–", "—"]

# In a schedule, these stand for the cell above.
ditto: ['"', "''", "”", "“", "″", "〃", ditto, do., same, same as above]

# An X is left out: it is a tick in some schedules and a cross in others.
"yes": ["true", "yes", "y", "✓", "✔", "☑", "✅", "√"]
"no": ["false", "no", "n", none, "✗", "✘", "❌", "☐"]

numbers:
  {zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11,
   twelve: 12, twenty: 20, thirty: 30, forty-five: 45, sixty: 60, ninety: 90}

# One unit over another may be spelt in any of the ways of each, as in #/lf or pounds per square foot.
units:
  "%": [percent, pct]
  in: [inch, inches, ins, '"']
  ft: [foot, feet, "'", lf, lin ft, lineal foot, linear foot, lineal feet, linear feet, lineal ft, linear ft]
  mm: [millimeter, millimeters, millimetre, millimetres]
  cm: [centimeter, centimeters, centimetre, centimetres]
  m: [meter, meters, metre, metres]
  in2: [sq in, square inch, square inches]
  ft2: [sq ft, sf, square foot, square feet]
  m2: [sq m]
  lb: [lbs, lbf, pound, pounds, "#"]
  kip: [kips, k, k lb, k lbs]
  pcf: [lb/ft3, lbs/ft3, lb/cf, lbs/cf, lb/cu ft, lbs/cu ft]
  hr: [h, hrs, hour, hours]
  min: [mins, minute, minutes]
  deg: [degree, degrees, °]
  rad: [radian, radians]
  degF: [F, °F]
  degC: [C, °C]
  h-ft2-F/Btu: [hr-ft2-F/Btu, ft2-F-h/Btu]
  Btu/h-ft2-F: [Btu/hr-ft2-F]

# Under a heading in one of these, 8-6 is 8 ft 6 in.
feet_and_inches: [ft-in, ft-ins, feet-inches]

# Under these figures, a load or a size is too small to be meant. So 45.000 lb may be 45,000 lb, and is refused.
too_small: {lb: 50, plf: 10, lb/in: 100, psi: 10, N: 200, N/m: 100, Pa: 10, mm: 1, mm2: 100}

# Marks that stand before or after a figure, and change nothing. All but the first suit only some fields.
marks:
  any: [typ, typical]
  spacing: [o.c, o/c, c/c, c.c, c-c, on center, on centers, on centre, on centres, ctrs, "@"]
  span: [clear, clr, c/c, c.c, c-c]
  spans: [c/c, c.c, c-c, o.c, o/c]
  slope: [pitch, slope]
  diameter: [dia, diam, diameter, Ø, ⌀, ∅, φ]
  opening: [R.O, rough opening]
  # How a door or window opens. A word that makes it wider, such as pair or twin, is not here.
  size: [R.H, L.H, S.C, H.C, D.H, S.H, CSMT, casement, FX, fixed, slider, XO, OX, AWN, awning]
  moisture: [KD, kiln dried, M.C, moisture content, moisture]
  rating: [rated, rating]

# For each subject, the other names of each choice. A plural is read too.
choices:
  use:
    floor: [joist, floor joist, floor beam, floor girder, loft joist]
    roof: [rafter, purlin, roof joist, roof beam, ridge, ridge beam, ridge log, ridge pole]
    header: [lintel, door header, window header]
  supports:
    simple: [simple span, simply supported]
    cantilever: [cantilevered]
    continuous: [continuous span, multi-span, multiple span]
    truss: [trussed]
    knee-braced: [knee brace]
  # These are read only where no wall, post or beam has such an id.
  bears on:
    none: [foundation, foundation wall, footing, slab]
  shape:
    round: [full round, Swedish cope, Swedish coped, round Swedish cope, full scribe]
    d-log: [D, D shape, D profile]
    double-d: [DD, double D log, double round, round-round]
    rectangular: [square, rectangle]
  # A shape that is also listed here gives the bearing too.
  bearing:
    flat: [flat on flat]
    coped: [cope, Swedish cope, Swedish coped, round Swedish cope, full scribe]
  agency:
    LHC: [Log Home Council, Log Homes Council, Log and Timber Homes Council, NAHB Log Homes Council,
          "Log Home Council, National Association of Home Builders"]
    TP: [TPI, Timber Products, Timber Products Inspection, "Timber Products Inspection, Inc."]
    none: [ungraded, not graded, no agency]
  moisture:
    green: [S-GRN, unseasoned]
  fastener:
    bolt: [through bolt, thru bolt, machine bolt, hex bolt]
    lag-screw: [lag, lag bolt]
    nail: [spike, log spike]
    screw: [log screw, timber screw, wood screw]
    connector: [strap, hanger, metal connector]
  cut:
    round-hole: [bored hole, drilled hole]
  gables:
    log: [full log, log gable]
    framed: [frame, stud, stick framed, framed gable, conventional]
  story:
    "1": [first, 1st, one, ground, main]
    "2": [second, 2nd, two]
    "3": [third, 3rd, three]
    "4": [fourth, 4th, four]
    all: [both]
    loft: [attic]
  wind exposure:
    B: [Exposure B, Exp B, Category B]
    C: [Exposure C, Exp C, Category C]
    D: [Exposure D, Exp D, Category D]

# Short forms of a word in a name, such as a species. The name must then match just one.
abbreviations:
  E: [eastern, Engelmann]
  W: [western]
  N: [northern]
  No: [northern]
  S: [southern]
  So: [southern]
  Doug: [Douglas]

# Other names for a field, as a heading or as a key.
fields:
  id: [Mark, Tag]
  count: [Qty, Quantity]
  notes: [Remarks, Remark, Comments, Comment]
  kind: [Type]
  shape: [Profile]
  diameter: [Dia]
  width: [R.O. width]
  height: [R.O. height, Ht]
  u_factor: [U-value]
  dead_load: [DL]
  live_load: [LL]
  slope: [Pitch, Roof pitch, Roof slope]
  overhangs: [Overhang, Cantilever, Cantilevers]
  overhangs.left: [Left overhang, "Overhang: Left", Left cantilever, "Cantilever: Left"]
  overhangs.right: [Right overhang, "Overhang: Right", Right cantilever, "Cantilever: Right"]
  bears_on: [Bearing on, Rests on, Sits on, Supported by, Supported on]
  start: [From]
  end: [To]
  header: [Lintel]
  hold_down: [Holdown, Holddown]

# A row with nothing but its first cell is a subheading or a footnote if it ends in one of these, or in one and a number.
subheadings: [floor, level, story, storey, schedule, note, notes, legend, continued, end]

# A row above the headings that starts with one of these is a title, though it has a figure.
titles: [job, project, sheet, page, date, rev, revision, scale, drawn, checked, permit, lot, plan, drawing, schedule]

# A row is a sum of the others if its first cell starts with one of these.
totals: [total, totals, subtotal, grand total]
