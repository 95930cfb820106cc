# yaml-language-server: $schema=../schemas/building.schema.json
# A made-up cabin of one story and a loft, 24 ft by 32 ft, as its plan set gives it.
project: {name: Small cabin}
include: systems/milled-d8.yaml
site: {postal_code: "59715", wind_exposure: B, wind_speed_up: false, termite_hazard: slight}
energy: {method: overall-u, overall_u: U-0.15}  # the limit comes from the adopted energy code

house:
  length: 32 ft
  width: 24 ft
  log: d8
  stories: [9 ft]
  roof:
    pitch: "12:12"
    gables: log
    eave_overhang: 3 ft
    gable_overhang: 3 ft
    dead_load: 15 psf
    snow_load: 50 psf
    ridge: {log: round12, posts: {at: [16 ft]}}
    purlins: {log: round12, each_side: 1, posts: {at: [16 ft]}}
  loft:
    dead_load: 10 psf
    live_load: 30 psf
    joists: {log: round14, count: 6, spacing: 2'-6"}

openings:
  - {id: D1, wall: front, size: "3068"}
  - {id: D2, wall: back, size: "3068"}
  - {id: W1, wall: front, size: "3040", count: 4}
  - {id: W2, wall: back, size: "2630", count: 3}
stairs:
  - {id: stair, stories: 1}
abutments:
  - {id: partitions, count: 2, stories: 1, exterior: false}
  - {id: flue, kind: flue, stories: 1 to roof}
services:
  - {id: stack, kind: plumbing, stories: 1 to roof}
penetrations: none
