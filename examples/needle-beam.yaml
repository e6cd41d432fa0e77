# MnDOT 5-393.208, Example 4. As there, only the cantilever's weight counts. The bolt's rating is
# made up.
title: Overhang on needle beams (MnDOT Example 4)
kind: needle_beam
slab:
  width: 3'-2"
  edge_thickness: 8 in
  root_thickness: 11 in
  walkway: 8 in
  edge_forms: 20.8 plf
needle:
  runner_at: 2'-11"
  runner_width: 2 ft
  sill_weight: 2.3 plf
  walkway_at: 5'-3"
  walkway_weight: 3 plf
seated_joints: 5
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class II
    size: 3/4
    grain: strong
  - name: Joists
    type: beam
    material: Douglas Fir No. 2
    size: 2x6
    spacing: 16 in
    span: 3'-2"
    spans: 1
  - name: Runner
    type: beam
    material: Douglas Fir No. 2
    size: 4x6
    spans: 1
  - name: Posts
    type: post
    material: Douglas Fir No. 2
    size: 2x4
    length: 15 in
  - name: Needle beams
    type: beam
    material: Douglas Fir No. 2
    size: (2) 2x12
    spacing: 5 ft
    span: 8'-6"
    spans: 1
    overhangs:
      - 0 ft
      - 6 ft
    plate:
      length: 5 in
      width: 4 in
      gap: 1 in
    self_weight: false
    loads:
      - uniform: 9.4 plf
        from: 8'-6"
  - name: Bolts
    type: hardware
    safe_load: 6,000 lb
