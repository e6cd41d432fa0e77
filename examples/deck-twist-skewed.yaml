# Ohio DOT: on a skew, the rails are compared along the screed. The angles are made up.
title: Deck thickness loss on a skewed bridge
kind: deck_twist
girders:
  web_depth: 60 in
  crossframe_spacing: 20 ft
  plates:
    top_width: 16 in
    top_thickness: 1 in
    web_thickness: 1/2 in
    bottom_width: 18 in
    bottom_thickness: 1 1/4 in
skew:
  angle: 30 deg
  rail_spacing: 44 ft
  acute_corners_braced: true
left:
  lever_arm: 4 ft
  bracket_gap: 6 in
  exterior_load: 1,200 plf
  interior_load: 1,010 plf
  warping_twist: 0.3 deg
  overhang_load: 650 plf
  load_arm: 2 ft
  screed_load: 3,000 lb
  stations:
    - at: 0 ft
      global_twist: 0.02 deg
    - at: 75 ft
      global_twist: 0.2 deg
    - at: 150 ft
      global_twist: 0.02 deg
right:
  lever_arm: 4 ft
  bracket_gap: 6 in
  exterior_load: 1,200 plf
  interior_load: 1,010 plf
  warping_twist: 0.3 deg
  overhang_load: 650 plf
  load_arm: 2 ft
  screed_load: 3,000 lb
  stations:
    - at: 25.4 ft
      global_twist: 0.02 deg
    - at: 100.4 ft
      global_twist: 0.2 deg
    - at: 175.4 ft
      global_twist: 0.02 deg
