# MnDOT 5-393.204 C, E, F and H: stock that is not new, graded lumber. The makers' values are made
# up.
title: Used, notched, corroded and engineered members
kind: members
members:
  - name: Ungraded plywood
    type: sheathing
    material: Ungraded plywood
    size: 3/4
    grain: strong
    span: 12 in
    pressure: 300 psf
  - name: Used joist
    type: beam
    material: Unstamped lumber
    size: 2x8
    reduction: 20%
    span: 5 ft
    spans: 1
    bearing_length: 3 in
    loads:
      - uniform: 180 plf
  - name: Notched joist
    type: beam
    material: Douglas Fir No. 2
    size: 2x10
    notch: 2 in
    span: 8 ft
    spans: 1
    bearing_length: 3 in
    loads:
      - uniform: 150 plf
  - name: Flat plank
    type: beam
    material: Douglas Fir No. 2
    size: 2x10 flat
    span: 4 ft
    spans: 1
    bearing_length: 3 in
    loads:
      - uniform: 60 plf
  - name: LVL
    type: beam
    material: Douglas Fir LVL 2.0E
    size: 1.75 x 9.5 in
    span: 8 ft
    spans: 1
    bearing_length: 3.5 in
    loads:
      - uniform: 450 plf
  - name: Glulam
    type: beam
    material: Glulam
    size: 5.125 x 12 in
    allowable:
      bending: 2,400 psi
      shear: 265 psi
      bearing: 650 psi
      E: 1,800,000 psi
    span: 12 ft
    spans: 1
    bearing_length: 6 in
    loads:
      - uniform: 600 plf
  - name: Corroded beam
    type: beam
    material: A36
    size: HP12x53
    remaining:
      flange: 0.36 in
      web: 0.36 in
    span: 16 ft
    spans: 1
    bearing_length: 6 in
    loads:
      - uniform: 1,200 plf
  - name: Grade 50 beam
    type: beam
    material: A572 Grade 50
    evidence: Mill certificate
    size: W10x26
    span: 8 ft
    spans: 1
    unbraced_length: 4 ft
    bearing_length: 6 in
    loads:
      - uniform: 5,000 plf
