# Caltrans 5-4.04: beams canted to the cross slope, within a load path.
title: Slab on canted steel stringers
kind: falsework
criteria: caltrans
slab:
  thickness: 18 in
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
    spacing: 12 in
  - name: Stringers
    type: beam
    material: A36
    size: W14x90
    spacing: 4 ft
    span: 32 ft
    spans: 1
    cross_slope: 6%
    bearing_length: 6 in
  - name: Posts
    type: post
    material: A36
    size: HP10x42
    length: 14 ft
    carries: 2
