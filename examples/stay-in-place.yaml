# MnDOT 5-393.204 I.4: corrugated steel forms by their rating, which is made up.
title: Deck bay on stay-in-place forms
kind: falsework
exposure: interior_bay
slab:
  thickness: 9 1/2 in
members:
  - name: Steel forms
    type: rated_panel
    safe_pressure: 190 psf
    span: 7'-6"
    rated_span: 8 ft
    deflection: 0.38 in
    weight: 2.5 psf
