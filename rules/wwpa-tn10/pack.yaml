id: wwpa-tn10
title: WWPA Tech Note 10 (November 2002), Shrinkage Calculations for Multistory Wood Frame Construction
cite: WWPA Tech Note 10
caution: >-
  This is a trade association's guidance, not a code or a standard. Its figures estimate the average shrinkage of
  solid-sawn softwood, and single pieces may shrink more.
looks_at: [framing_stacks, framing_levels, movement_joints]
outside:
  - The building code sections on shrinkage that the tech note cites (1997 UBC and 2003 IBC), beyond its account of them.
  - Movement of framing from crushing, creep and gaps that close under load, and the shrinkage of logs, hardwoods and engineered wood.
  - The growth of brick, steel and concrete, which is taken as the file states it.
symbols:
  FramingMember.count: n
  movement_joints.other_growth: G
  movement_joints.moisture_when_fitted: MC_fitted
  conditions.moisture: MC_0
  framing_species.coefficient: C
  FramingMember.length: L
  framing_levels.movement_allowance: Δ_allow
  framing_stacks.movement_allowance: Δ_allow
  movement_joints.movement_allowance: Δ_allow
