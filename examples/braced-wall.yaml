# A wall with wind bracing, and ties that are known only by a laboratory test. Lacing holds
# each brace at its middle.
title: Braced wing wall with tested ties
kind: wall_form
pour:
  height: 8 ft
  rate: 4 ft/hr
  temperature: 70 F
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: strong
  - name: Studs
    type: beam
    material: Douglas Fir No. 2
    size: 2x4
    spacing: 12 in
  - name: Walers
    type: beam
    material: Douglas Fir No. 2
    size: (2) 2x6
    spacing: 22 in
    plate:
      length: 4 in
      width: 4 in
      gap: 3/4 in
  - name: Ties
    type: hardware
    spacing: 3 ft
    tested_yield: 6,500 lb
    evidence: Laboratory tension test
bracing:
  spacing: 5 ft
  brace:
    material: Douglas Fir No. 2
    size: 2x6
    rise: 7 ft
    run: 7 ft
    unbraced_length: 5 ft
  nails:
    material: Douglas Fir No. 2
    size: 16d common
    count: 6
    penetration: 2 in
