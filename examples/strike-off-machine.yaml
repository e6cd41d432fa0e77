# MnDOT 5-393.208, Example 3: the machine standing on rail posts, and rolling.
title: Beams under a strike-off machine (MnDOT Example 3)
kind: members
members:
  - name: Machine fixed
    type: beam
    material: Douglas Fir No. 2
    size: 6x14 full sawn
    span: 10 ft
    spans: 1
    self_weight: false
    bearing_length: 12 in
    loads:
      - uniform: 202 plf
      - point: 2,000 lb
        at: 2'-6"
        case: equipment
      - point: 2,000 lb
        at: 7'-6"
        case: equipment
  - name: Machine rolling
    type: beam
    material: Douglas Fir No. 2
    size: 6x14 full sawn
    span: 10 ft
    spans: 1
    self_weight: false
    bearing_length: 12 in
    loads:
      - uniform: 202 plf
      - wheels:
          - 2,000 lb
          - 2,000 lb
        wheelbase: 5 ft
        case: equipment
