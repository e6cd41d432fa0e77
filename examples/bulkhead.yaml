# MnDOT 5-393.207 B.1(c): falsework at a construction joint may deflect only 1/16 in. Its joints
# are drawn tight beforehand, so that none seats in the pour.
title: Deck bay at a bulkhead
kind: falsework
exposure: bulkhead
slab:
  thickness: 8 in
seated_joints: 0
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: strong
  - name: Stringers
    type: beam
    material: Douglas Fir No. 1
    size: 2x6
    spacing: 12 in
  - name: Joists
    type: beam
    material: Douglas Fir No. 1
    size: (2) 2x12
    spacing: 4 ft
    span: 7'-4"
    spans: 1
    bearing_area: 9 in2
  - name: Hanger rods
    type: hardware
    safe_load: 6,000 lb
