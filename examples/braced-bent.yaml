# A post bent on pads, with its horizontal load, braces, nails and overturning.
title: Braced bent on pads
kind: falsework
exposure: hidden
slab:
  thickness: 14 in
members:
  - name: Sheathing
    type: sheathing
    material: Plyform Class I
    size: 3/4
    grain: strong
  - name: Joists
    type: beam
    material: Douglas Fir No. 2
    size: 2x10
    spacing: 12 in
    spans: 2
    unbraced_length: 2 ft
  - name: Cap
    type: beam
    material: A36
    size: HP10x42
    spacing: 7 ft
    spans: 3
  - name: Posts
    type: post
    material: Douglas Fir No. 1
    size: 8x8
    spacing: 8 ft
    length: 10 ft
  - name: Pads
    type: pad
    length: 3 ft
    width: 3 ft
    soil_pressure: 3,000 psf
bracing:
  bent_spacing: 7 ft
  deck_width: 24 ft
  height: 10 ft
  base_width: 24 ft
  brace:
    material: Douglas Fir No. 2
    size: 3x6
    rise: 8 ft
    run: 8 ft
    unbraced_length: 6 ft
  nails:
    material: Douglas Fir No. 2
    size: 40d common
    count: 6
    penetration: 2 1/2 in
