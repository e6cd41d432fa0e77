# MnDOT 5-393.204 I.6: towers by their rated leg load. The rating is made up.
title: Slab span on scaffold towers
kind: falsework
slab:
  thickness: 16 in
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
    size: 4x4
    spacing: 16 in
  - name: Stringers
    type: beam
    material: Douglas Fir No. 1
    size: 4x10
    spacing: 4 ft
    bearing_length: 8 in
  - name: Tower legs
    type: hardware
    spacing: 5 ft
    safe_load: 20,000 lb
    rated_for: frame
