# MnDOT 5-393.204 I.4: adjustable steel joists by their rating, which is made up.
title: Deck bay on rated bar joists
kind: falsework
exposure: interior_bay
slab:
  thickness: 9 in
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: strong
  - name: Bar joists
    type: rated_joist
    spacing: 16 in
    span: 9 ft
    safe_line_load: 300 plf
    rated_span: 10 ft
    deflection: 0.2 in
    weight: 5 plf
  - name: Hangers
    type: hardware
    safe_load: 3,000 lb
    rated_for: both sides
