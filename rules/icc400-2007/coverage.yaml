- {clause: "301.1", title: General, handling: informative,
   reason: It introduces the chapter.}
- {clause: "302", title: Materials, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: "302.1", title: Materials, handling: declared}
- {clause: "302.2", title: Logs, handling: informative,
   reason: "It lists the styles of log, and limits none."}
- {clause: 302.2.1, title: Stress grading, handling: declared}
- {clause: 302.2.1.1, title: Log grades and design values, handling: declared,
   reason: Asked of an agency's own values. The tabulated ones are the standard's.}
- {clause: 302.2.1.2, title: Species, handling: declared,
   reason: Asked of a species outside Table 302.2(1).}
- {clause: 302.2.1.3, title: Grade marks, handling: declared}
- {clause: 302.2.1.4, title: Log profile, handling: declared}
- {clause: 302.2.2, title: Moisture content, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: 302.2.2.1, title: Design moisture content, handling: informative,
   reason: A heading for the clauses beneath it.}
- {clause: 302.2.2.1.1, title: Green logs, handling: calculated}
- {clause: 302.2.2.1.2, title: Certified moisture, handling: declared}
- {clause: 302.2.2.2, title: Service moisture content, handling: informative,
   reason: A heading for the clauses beneath it.}
- {clause: 302.2.2.2.1, title: Service moisture by climate zone, handling: calculated}
- {clause: 302.2.2.2.2, title: Service moisture by calculation, handling: review,
   reason: ASTM D 4933 is not in hand. A figure above the zone's average goes to a person.}
- {clause: 302.2.3, title: Design values, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: 302.2.3.1, title: Sawn lumber and glulam, handling: review,
   reason: "Their values are in the NDS, which is not in hand. A member is calculated from the values that the file gives,
     which a person checks against their source. Without them it needs an engineer's design."}
- {clause: 302.2.3.2, title: Design values of logs, handling: calculated}
- {clause: 302.2.3.3, title: Specific gravity, handling: calculated}
- {clause: 302.2.3.3.1, title: "Specific gravity, unseasoned", handling: declared,
   by: [302.2.3.3/gravity-source]}
- {clause: 302.2.3.3.2, title: "Specific gravity, oven-dry", handling: declared,
   by: [302.2.3.3/gravity-source]}
- {clause: 302.2.3.3.3, title: Specific gravity by calculation, handling: calculated}
- {clause: 302.2.3.3.4, title: Specific gravity by test, handling: declared,
   by: [302.2.3.3/gravity-source]}
- {clause: 302.2.3.4, title: Section properties, handling: calculated}
- {clause: 302.2.3.5, title: Log stack height, handling: informative,
   reason: It defines the field stack_height.}
- {clause: 302.2.3.6, title: Log thickness, handling: calculated}
- {clause: 302.2.3.7, title: Log density, handling: calculated}
- {clause: 302.2.3.8, title: Log weight, handling: calculated}
- {clause: 302.2.4, title: Notching and boring, handling: review,
   reason: "An engineer's analysis, or a cut in a beam that is not a simple span, goes to a person."}
- {clause: 302.2.4.1, title: Wall logs, handling: calculated}
- {clause: 302.2.4.2, title: Interlocking notches, handling: declared}
- {clause: 302.2.4.3, title: Kerfs, handling: calculated}
- {clause: 302.2.4.4, title: Notches, handling: calculated}
- {clause: 302.2.4.5, title: Round holes, handling: calculated}
- {clause: 302.2.4.6, title: Rectangular holes, handling: calculated}
- {clause: 302.2.4.7, title: Spacing of notches and holes, handling: calculated}
- {clause: 302.2.4.8, title: Shear at notches, handling: calculated}
- {clause: 302.2.4.9, title: Net section, handling: calculated}
- {clause: 302.2.5, title: Wood treatments, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: 302.2.5.1, title: Design values of treated logs, handling: calculated}
- {clause: 302.2.5.2, title: Required preservative treatment, handling: declared}
- {clause: 302.2.5.3, title: Fire-retardant treatment, handling: review,
   reason: The adjustment comes from the treater's report.}
- {clause: 302.2.6, title: Handling and storage, handling: declared}
- {clause: "302.3", title: Connections and fasteners, handling: declared}
- {clause: 302.3.1, title: Bolts, handling: declared}
- {clause: 302.3.2, title: Lag screws, handling: declared}
- {clause: 302.3.3, title: Nails, handling: declared}
- {clause: 302.3.4, title: Screws, handling: declared}
- {clause: 302.3.5, title: Metal connectors, handling: calculated}
- {clause: 302.3.6, title: Wood dowels, handling: calculated,
   reason: "Mode V is calculated. NDS modes I to IV are not in hand, and go to a person."}
- {clause: 302.3.7, title: Other connectors, handling: review,
   reason: It rests on an analysis or a test report.}
- {clause: "303", title: Fire resistance, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: "303.1", title: Fire resistance, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: "303.2", title: Ratings of log walls, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: 303.2.1, title: Prescriptive rating, handling: calculated}
- {clause: 303.2.2, title: Calculated rating, handling: calculated,
   reason: The char is calculated. The strength of the charred wall goes to a person.}
- {clause: 303.2.3, title: Tested rating, handling: review,
   reason: It rests on a test report.}
- {clause: "303.3", title: Ratings of beams and posts, handling: calculated}
- {clause: "303.4", title: Log thickness for fire, handling: calculated,
   reason: It defines the field min_width. The rated joints of a chinked wall go to review.,
   by: [303.2.1/prescriptive-thickness, 303.2.2/calculated-rating]}
- {clause: "303.5", title: Sealing system, handling: declared}
- {clause: "303.6", title: Fire blocking, handling: declared}
- {clause: "303.7", title: Fastener protection, handling: calculated}
- {clause: "303.8", title: Penetrations, handling: review,
   reason: "An opening follows the building code, and the fill around a metal pipe rests on a test report."}
- {clause: 303.8.1, title: Penetrations in tested assemblies, handling: review,
   reason: It rests on a test report.}
- {clause: 303.8.2, title: Firestop systems, handling: calculated}
- {clause: "304", title: Settling, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: "304.1", title: Settling, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: "304.2", title: Total settling, handling: calculated}
- {clause: 304.2.1, title: Prescriptive settling, handling: calculated}
- {clause: 304.2.2, title: Calculated settling, handling: calculated}
- {clause: 304.2.2.1, title: Slumping, handling: calculated}
- {clause: 304.2.2.1.1, title: Prescribed slumping, handling: calculated}
- {clause: 304.2.2.1.2, title: Conditions with no slumping, handling: informative,
   reason: A heading for the clauses beneath it.}
- {clause: 304.2.2.1.2.1, title: Continuous contact, handling: calculated}
- {clause: 304.2.2.1.2.2, title: Coped walls, handling: calculated}
- {clause: 304.2.2.1.2.3, title: Noncontact walls, handling: calculated}
- {clause: 304.2.2.1.3, title: Calculated slumping, handling: calculated}
- {clause: 304.2.2.2, title: Compaction, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: 304.2.2.2.1, title: Prescribed compaction, handling: calculated}
- {clause: 304.2.2.2.2, title: Conditions with no compaction, handling: calculated}
- {clause: 304.2.2.2.2.1, title: Bearing width, handling: calculated}
- {clause: 304.2.2.2.2.2, title: Coped bearing, handling: calculated}
- {clause: 304.2.2.2.3, title: Conditions with compaction, handling: calculated}
- {clause: 304.2.2.3, title: Shrinkage, handling: calculated}
- {clause: 304.2.2.3.1, title: Shrinkage by Method A, handling: calculated}
- {clause: 304.2.2.3.2, title: Shrinkage by Method B, handling: calculated}
- {clause: 304.2.2.3.3, title: Shrinkage by Method C, handling: calculated}
- {clause: 304.2.2.3.4, title: Calculated shrinkage, handling: calculated}
- {clause: 304.2.3, title: Settling by engineering analysis, handling: review,
   reason: It rests on the analysis.}
- {clause: 304.2.4, title: Settling by test, handling: review,
   reason: It rests on a test report.}
- {clause: 304.2.5, title: Settling by field survey, handling: calculated,
   reason: The years are checked. The survey goes to a person.}
- {clause: "304.3", title: Accommodating settling, handling: calculated}
- {clause: 304.3.1, title: Settling gap, handling: calculated}
- {clause: 304.3.2, title: Sliding joints, handling: declared}
- {clause: 304.3.3, title: Settling devices, handling: calculated,
   reason: "Any point load that does not settle, such as a beam's seat on masonry, is listed under posts."}
- {clause: 304.3.4, title: Stairs, handling: calculated}
- {clause: 304.3.5, title: Counter-flashing, handling: declared}
- {clause: 304.3.6, title: Fasteners and connections, handling: review,
   reason: A fastener that is neither vertical nor horizontal goes to a person.}
- {clause: 304.3.6.1, title: Heads of fasteners, handling: calculated}
- {clause: 304.3.6.2, title: Vertical fasteners, handling: calculated,
   reason: The angle is calculated. That it lets the wall settle is declared.}
- {clause: 304.3.6.3, title: Horizontal fasteners, handling: calculated}
- {clause: 304.3.7, title: "Electrical, mechanical and plumbing", handling: informative,
   reason: A heading for the clauses beneath it.}
- {clause: 304.3.7.1, title: Flexible connections, handling: calculated}
- {clause: 304.3.7.2, title: Pipes through log walls, handling: calculated}
- {clause: "305", title: Thermal envelope, handling: informative, reason: A heading for the clauses beneath it.}
- {clause: "305.1", title: Weather protection, handling: declared}
- {clause: 305.1.1, title: Joint design, handling: calculated}
- {clause: 305.1.2, title: Moisture and air leakage, handling: declared}
- {clause: 305.1.3, title: Extreme conditions, handling: calculated}
- {clause: 305.1.4, title: Kerfs and weather, handling: declared}
- {clause: 305.1.5, title: Documentation of joints, handling: declared}
- {clause: 305.1.6, title: Sealants, handling: declared}
- {clause: "305.2", title: Energy code compliance, handling: calculated,
   reason: The limits are inputs. Software and ratings go to a person.}
- {clause: "305.3", title: Thermal properties, handling: calculated}
- {clause: 305.3.1, title: R-value by table, handling: calculated}
- {clause: 305.3.2, title: R-value by test, handling: review,
   reason: It rests on a test report.}
- {clause: 305.3.3, title: R-value by calculation, handling: calculated}
- {clause: "305.4", title: Thermal mass, handling: calculated}
- {clause: 305.4.1, title: Establishing thermal mass, handling: informative,
   reason: A heading for the clauses beneath it.}
- {clause: 305.4.1.1, title: Thermal mass by table, handling: calculated}
- {clause: 305.4.1.2, title: Thermal mass by test, handling: review,
   reason: It rests on a test report.}
- {clause: 305.4.1.3, title: Thermal mass by calculation, handling: calculated}
- {clause: 305.4.2, title: Applying thermal mass, handling: calculated}
- {clause: 305.4.2.1, title: Required U-factor, handling: calculated}
- {clause: 305.4.2.2, title: U-factor of a mass wall, handling: calculated,
   reason: "The energy code's table is not in hand, so its figure is an input that a person confirms."}
- {clause: chapter 4, title: Structural and lateral design, handling: not-checked,
   reason: Its text is not in hand.}
- {clause: consistency, title: Facts that must agree, handling: calculated,
   reason: "It is no clause of the source. Figures that are hard to believe are asked about, each on its stated ground."}
