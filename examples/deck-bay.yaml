# MnDOT 5-393.208, Example 2. The joists are 7% overstressed, which an engineer must accept in
# writing.
title: Deck bay (MnDOT Example 2)
kind: falsework
exposure: interior_bay
slab:
  thickness: 8 in
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: weak
  - name: Stringers
    type: beam
    material: Douglas Fir No. 1
    size: 2x6
    spacing: 12 in
    spans: 3
  - name: Joists
    type: beam
    material: Douglas Fir No. 1
    size: (2) 2x10
    spacing: 5 ft
    span: 7'-4"
    spans: 1
    bearing_area: 9 in2
  - name: Hanger rods
    type: hardware
    safe_load: 6,000 lb
