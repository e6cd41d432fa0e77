# MnDOT 5-393.208, Example 3. As there, the seating of the joints is left out of the sum.
title: Slab span on pile bents (MnDOT Example 3)
kind: falsework
slab:
  thickness: 21 in
seated_joints: 0
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class II
    size: 3/4
    grain: weak
  - name: Joists
    type: beam
    material: Douglas Fir No. 2
    size: 2x8
    spacing: 12 in
    spans: 2
  - name: Beams
    type: beam
    material: Douglas Fir No. 2
    size: 6x14 full sawn
    spacing: 5 ft
    spans: 2
    offset: 0 in
  - name: Cap
    type: beam
    material: Douglas Fir No. 2
    size: 12x12 full sawn
    spacing: 10 ft
    spans: 2
  - name: Piles
    type: pile
    material: Timber pile
    size: 12 in
    spacing: 10 ft
