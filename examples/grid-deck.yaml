# A published deflection calculation for a cast-in-place grid deck. Inertias are for one foot of
# width.
title: Grid deck, simple span
kind: grid_deck
deck:
  span: 6 ft
  spans: 1
  grid_inertia: 1.1007 in4
  composite_inertia: 31.8876 in4
  wet_load: 71.1 psf
  wheel_load: 20 kip
  impact: 30%
  pedestrian_load: 85 psf
