# A square column form: plywood on studs, held by yokes.
title: Square column form
kind: column_form
pour:
  height: 14 ft
  rate: 6 ft/hr
  temperature: 70 F
  plan_size: 3 ft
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
    spacing: 9 in
  - name: Yokes
    type: beam
    material: Douglas Fir No. 2
    size: (2) 2x8
    spacing: 18 in
    span: 3'-10"
    spans: 1
    plate:
      length: 4 in
      width: 4 in
      gap: 3/4 in
  - name: Corner bolts
    type: hardware
    safe_load: 6,000 lb
