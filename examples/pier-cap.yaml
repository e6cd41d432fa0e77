# MnDOT 5-393.208, Example 1, with the beams cambered as the manual advises. The collars' figures
# are made up.
title: Pier cap on friction collars (MnDOT Example 1)
kind: falsework
slab:
  thickness: 3.67 ft
  width: 2.83 ft
  side_forms: 72.4 plf
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: weak
  - name: Joists
    type: beam
    material: Red Pine No. 1
    size: 2x6
    spacing: 10 in
    span: 3'-2"
    spans: 1
    length: 10 ft
  - name: Beams
    type: beam
    material: A36
    size: HP12x53
    count: 2
    span: 24'-6"
    spans: 1
    overhangs:
      - 6'-6"
      - 6'-6"
    cambered: true
  - name: Friction collars
    type: hardware
    carries: 2
    safe_load: 50,000 lb
    bolt_torque: 450 lb-ft
