# MnDOT 5-393.204 I.3: a bar through the column in place of a friction collar.
title: Pier cap on bars through the columns
kind: falsework
slab:
  thickness: 3'-6"
  width: 3 ft
  side_forms: 75 plf
seated_joints: 2
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: strong
  - name: Joists
    type: beam
    material: Douglas Fir No. 2
    size: 4x6
    spacing: 12 in
    span: 4 ft
    spans: 1
    length: 9 ft
  - name: Beams
    type: beam
    material: A36
    size: W21x62
    count: 2
    span: 20 ft
    spans: 1
    overhangs:
      - 5 ft
      - 5 ft
    bearing_length: 6 in
    unbraced_length: 10 ft
  - name: Bars
    type: through_bar
    diameter: 4 in
    arm: 5 in
    pipe_diameter: 4 1/2 in
    bearing_length: 8 in
    concrete_strength: 3,500 psi
