# yaml-language-server: $schema=../schemas/building.schema.json
# A made-up handcrafted house of two stories, with framed gables, rafters on a ridge, and a floor on a girder.
project: {name: Scribed lodge}
include: systems/scribed-round.yaml
site: {postal_code: "05672", wind_exposure: C, wind_speed_up: false, termite_hazard: slight}
energy: {method: overall-u, overall_u: U-0.15}

house:
  length: 36 ft
  width: 26 ft
  log: scribed13
  stories: [10 ft, 9 ft]
  roof:
    pitch: "8:12"
    gables: framed
    gable_weight: 10 psf
    eave_overhang: 3 ft
    gable_overhang: 3 ft
    dead_load: 15 psf
    snow_load: 60 psf
    ridge: {log: round14, posts: {count: 2}}
    purlins: none
    rafters: {log: round10, spacing: 3 ft}
  floors:
    dead_load: 12 psf
    live_load: 40 psf
    joists: {log: round10, spacing: 2'-6"}
    girder: {log: round14, posts: {count: 2}}
  loft: none

openings:
  - {id: D1, wall: front, size: "3068"}
  - {id: D2, wall: back, size: "6068"}
  - {id: W1, wall: front, size: 4-0 x 4-0, count: 3}
  - {id: W2, wall: left, size: 3-0 x 4-0, position: 6 ft}
  - {id: W3, wall: front-2, size: 3-0 x 3-6, head_height: 6 ft, count: 4}
stairs:
  - {id: stair, stories: 1}
abutments:
  - {id: lower-partitions, kind: partition, stories: 1, exterior: false}
  - {id: upper-partitions, kind: partition, stories: second, exterior: false}
  - {id: chimney, kind: chimney, stories: 1 to roof, settling_space: 14 in}
services:
  - {id: stack, kind: plumbing, stories: 1 to roof}
penetrations: none
