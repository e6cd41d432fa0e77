# MnDOT 5-393.208, Example 2, with each line's concrete and the maker's influence factors as
# printed.
title: Overhang on brackets (MnDOT Example 2)
kind: overhang
slab:
  width: 3.33 ft
  edge_thickness: 8 in
  root_thickness: 11 in
seated_joints: 2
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
    spans: 2
    bearing_area: 6 in2
    lines:
      - concrete: 8.4 plf
        rod_factor: 2.6
        diagonal_factor: 2.8
      - concrete: 103.8 plf
        rod_factor: 2.1
        diagonal_factor: 1.4
      - concrete: 118.8 plf
        rod_factor: 1.8
        diagonal_factor: 0.9
      - concrete: 128.1 plf
        rod_factor: 1.5
        diagonal_factor: 0.5
      - concrete: 68.8 plf
        rod_factor: 1.3
        diagonal_factor: 0.1
  - name: Brackets
    type: bracket
    spacing: 5 ft
    rod_angle: 45 deg
    rod_safe_load: 9,000 lb
    diagonal_safe_load: 4,733 lb
    deflection: 0.19 in
  - name: Hangers
    type: hardware
    safe_load: 12,000 lb
    rated_for: both sides
