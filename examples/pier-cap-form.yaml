# MnDOT 5-393.208, Example 7. The manual gives no rating for the ties, so it is incomplete.
title: Pier cap side form (MnDOT Example 7)
kind: wall_form
pour:
  height: 44 in
  rate: 7.34 ft/hr
  temperature: 70 F
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 7/8
    grain: strong
  - name: Studs
    type: beam
    material: Douglas Fir No. 1
    size: 2x4
    spacing: 16 in
  - name: Walers
    type: beam
    material: Douglas Fir No. 1
    size: (2) 2x6
    at:
      - 8 in
      - 34 in
    spans: 1
    plate:
      length: 5 in
      width: 4 in
      gap: 1 in
  - name: Ties
    type: hardware
    spacing: 4 ft
