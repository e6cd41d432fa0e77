# MnDOT 5-393.204 I.2: hoop tension on the seam bolts. The ratings are made up.
title: Round column in a bolted steel form
kind: column_form
pour:
  height: 20 ft
  self_consolidating: true
  plan_size: 4 ft
members:
  - name: Form
    type: shell
    diameter: 4 ft
    safe_pressure: 3,200 psf
    seam:
      bolt_spacing: 12 in
      bolt_safe_load: 8,000 lb
