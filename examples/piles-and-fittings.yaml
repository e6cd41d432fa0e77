# MnDOT Tables 1 and 11, and a void tube, whose rating is made up.
title: Piles, a nailed cleat and a void tube
kind: members
members:
  - name: Timber pile
    type: pile
    material: Timber pile
    size: 12 in
    load: 20 tons
  - name: Friction pile
    type: pile
    material: Steel friction pile
    size: 12 in
    load: 22 tons
  - name: Point-bearing pile
    type: pile
    material: Steel point-bearing pile
    size: HP10x42
    load: 45 tons
  - name: Cleat
    type: nails
    material: Douglas Fir No. 2
    size: 16d common
    count: 6
    penetration: 2 in
    load: 700 lb
  - name: Void tube
    type: shell
    diameter: 15 in
    bursting_pressure: 1,200 psf
    pressure: 350 psf
