# MnDOT 5-393.208, Example 5.
title: Wood and steel columns (MnDOT Example 5)
kind: members
members:
  - name: Wood column
    type: post
    material: Douglas Fir No. 1
    size: 6x8
    length: 14 ft
    load: 16,000 lb
  - name: Steel column
    type: post
    material: A36
    size: HP10x42
    length: 16 ft
    load: 40,000 lb
