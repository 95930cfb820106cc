# The house's own figures, which reports give near the top for a reader to compare with the plans.

- {basis: length, topic: House, for: building, when: known(house.length), is: house.length}
- {basis: width, topic: House, for: building, when: known(house.width), is: house.width}
- {basis: roof slope, topic: House, for: building, when: known(house.roof.pitch), is: house.roof.pitch}
- {basis: gables, topic: House, for: building, when: known(house.roof.gables), is: house.roof.gables}
- {basis: eave overhang, topic: House, for: building, when: known(house.roof.eave_overhang), is: house.roof.eave_overhang}
- {basis: gable overhang, topic: House, for: building, when: known(house.roof.gable_overhang), is: house.roof.gable_overhang}
- {basis: log system, topic: House, for: building, when: known(system), is: system}
