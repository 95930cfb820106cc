# What is believed of light framing, what is taken where the file is silent, and what reports give near the top.

- {doubt: service_moisture, for: [framing_stacks, framing_levels], least: 3%, most: 19%,
   ground: "In our judgement, from Table 1: framing in service is drier than lumber that is sold as dry."}
- {doubt: "members[].length", for: [framing_stacks, framing_levels], title: Length of a stud, least: 2 ft, most: 30 ft,
   ground: In our judgement a shorter stud is inches typed for feet.}
- {doubt: "members[].dimension", for: [framing_stacks, framing_levels], title: Size of a joist or plate, least: 3/4 in,
   most: 24 in, ground: "In our judgement, from the sizes that lumber is sold in."}
- {doubt: movement_allowance, for: framing_levels, most: "max(2 in, 2 * otherwise(shrinkage, 0 in))",
   ground: "In our judgement an allowance so far beyond any shrinkage has a slipped decimal point, or the wrong unit."}
- {doubt: movement_allowance, for: [framing_stacks, movement_joints], most: "max(4 in, 2 * otherwise(shrinkage, 0 in))",
   ground: "In our judgement an allowance so far beyond any shrinkage has a slipped decimal point, or the wrong unit."}
- {doubt: other_growth, for: movement_joints, title: Growth of the other material, least: 1/32 in, most: 3 in, or_zero: true,
   ground: In our judgement a figure outside that has a slipped decimal point.}
- {doubt: moisture_when_fitted, for: movement_joints, least: 6%, ground: In our judgement framing on a site is never drier.}
- {doubt: shrinkage_details.door_gap, for: building, title: Gap above a door, most: 1 in,
   ground: In our judgement no door is hung with a wider gap.}

- {default: count, for: framing_levels, section: calculating, assumes: There is one of each floor.}
- {default: members, for: framing_stacks, section: shrinkage, when: stated(levels), assumes: A stack of framing consists only of its listed floors.}
- {default: levels, for: framing_stacks, section: shrinkage, when: stated(members), assumes: A stack of framing consists only of its listed members.}

- {basis: framing in service, topic: Moisture, for: [framing_stacks, framing_levels], when: stated(members),
   is: service_moisture}
- {basis: framing as graded, topic: Moisture, for: [framing_stacks, framing_levels], when: stated(members),
   is: max(each.starting_moisture for each in members)}
- {basis: location, topic: Climate, for: [framing_stacks, framing_levels], when: stated(location), is: location}
