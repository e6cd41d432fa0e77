# Loads from the slab's shape, and forces by statics. The bracket's figures are made up.
title: Overhang with walkway and screed rail
kind: overhang
slab:
  width: 3 ft
  edge_thickness: 8 1/2 in
  root_thickness: 10 1/2 in
  walkway: 1 ft
  edge_forms: 15 plf
seated_joints: 2
screed:
  at: 3'-2"
  wheels:
    - 700 lb
    - 700 lb
  wheelbase: 4 ft
  rail_weight: 5 plf
girders:
  web_depth: 54 in
  crossframe_spacing: 20 ft
  warping_twist: 0.35 deg
  plates:
    top_width: 16 in
    top_thickness: 1 in
    web_thickness: 1/2 in
    bottom_width: 18 in
    bottom_thickness: 1 1/4 in
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: strong
  - name: Stringers
    type: beam
    material: Douglas Fir No. 2
    size: 4x4
    spacing: 12 in
    bearing_length: 3 in
  - name: Brackets
    type: bracket
    spacing: 4 ft
    rod_angle: 45 deg
    rod_safe_load: 6,000 lb
    diagonal_safe_load: 4,750 lb
    frame:
      depth: 46 in
      diagonal_at: 44 in
    deflection_points:
      - load: 1,500 lb
        deflection: 0.14 in
      - load: 3,000 lb
        deflection: 0.3 in
  - name: Hangers
    type: hardware
    safe_load: 10,000 lb
    rated_for: both sides
