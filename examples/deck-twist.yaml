# Ohio DOT, Deck Issues: Design Perspective, its sample calculation.
title: Deck thickness loss (Ohio DOT sample)
kind: deck_twist
girders:
  web_depth: 60 in
left:
  lever_arm: 4 ft
  bracket_gap: 6 in
  exterior_load: 823 plf
  interior_load: 1,010 plf
  warping_twist: 0.3 deg
right:
  lever_arm: 4 ft
  bracket_gap: 6 in
  exterior_load: 823 plf
  interior_load: 1,010 plf
  warping_twist: 0.3 deg
