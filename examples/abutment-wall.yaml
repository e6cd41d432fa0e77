# MnDOT 5-393.208, Example 8.
title: Abutment wall (MnDOT Example 8)
kind: wall_form
pour:
  height: 18'-6"
  rate: 3 ft/hr
  temperature: 75 F
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 7/8
    grain: strong
  - name: Studs
    type: beam
    material: Douglas Fir No. 2
    size: 2x6
    spacing: 12 in
  - name: Walers
    type: beam
    material: Douglas Fir No. 2
    size: (2) 2x8
    spacing: 2'-6"
    plate: {length: 5 in, width: 3 3/4 in, gap: 1 in}
  - name: Ties
    type: hardware
    spacing: 3 ft
    safe_load: 9,000 lb
