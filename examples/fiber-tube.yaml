# MnDOT 5-393.204 I.2: a bursting pressure is halved. The rating is made up.
title: Round column in a fiber tube
kind: column_form
pour:
  height: 12 ft
  rate: 7 ft/hr
  temperature: 70 F
  plan_size: 36 in
members:
  - name: Tube
    type: shell
    diameter: 36 in
    bursting_pressure: 3,000 psf
