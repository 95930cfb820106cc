# What house.xlsx says, as text.
project: {name: Stored house, address: 1 Example Road}
include: house-system.xlsx
site: {postal_code: "05401", wind_exposure: B}
energy: none
house:
  length: 32 ft
  width: 24 ft
  log: d8
  stories: 9 ft, 8 ft
  roof:
    pitch: "12:12"
    gables: log
    eave_overhang: 2 ft
    gable_overhang: 3 ft
    dead_load: 15 psf
    snow_load: 50 psf
    ridge: {log: round12, posts: {at: 16 ft, log: round12}}
    purlins: {log: round12, each_side: "1", posts: {count: "1", log: round12}}
  floors:
    dead_load: 10 psf
    live_load: 40 psf
    joists: {log: round12, spacing: 2 ft}
    girder: {log: round12, posts: {at: "10 ft, 22 ft", log: round12}}
  loft: none
openings:
  - {id: D1, wall: front, size: "3068"}
  - {id: W1, wall: back, size: 3-0 x 4-0, count: "3", settling_space: 2 in, frame_allowance: {width: 4 in}}
stairs:
  - {id: S1, stories: 1-2}
typical:
  openings: {settling_space: 1 1/2 in, sliding_joint: "yes"}
  walls: {fire: none}
