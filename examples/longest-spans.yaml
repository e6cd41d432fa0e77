# MnDOT 5-393.208, Example 6, on the basis of Table 9. The joists' span is too long, as the manual
# finds.
title: Longest spans (MnDOT Example 6)
kind: members
criteria: aci347
deflection_limit: L/360, 1/4 in
members:
  - name: Stringers
    type: beam
    material: Douglas Fir No. 2
    size: 2x6
    span: 48 in
    spans: 1 or 2
    self_weight: false
    bearing_length: 3 in
    loads:
      - uniform: 313.6 plf
  - name: Joists
    type: beam
    material: Douglas Fir No. 2
    size: (2) 2x10
    span: 104 in
    spans: 1 or 2
    self_weight: false
    bearing_length: 3 in
    loads:
      - uniform: 635.2 plf
