# Proprietary wall panels. The ratings are made up: take yours from the maker.
title: Wall on rated panels
kind: wall_form
exposure: hidden
pour:
  height: 12 ft
  rate: 5 ft/hr
  temperature: 65 F
members:
  - name: Panels
    type: rated_panel
    safe_pressure: 1,000 psf
    rated_span: 2 ft
    deflection: 0.06 in
    safe_rate: 7 ft/hr
  - name: Ties
    type: hardware
    spacing: 2 ft
    row_spacing: 2 ft
    ultimate_load: 7,500 lb
