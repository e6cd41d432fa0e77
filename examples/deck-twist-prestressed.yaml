# Ohio DOT: prestressed beams do not twist between diaphragms, which take the moment.
title: Overhang on prestressed beams
kind: deck_twist
girders:
  type: prestressed
  web_depth: 54 in
  crossframe_spacing: 35 ft
  diaphragm_safe_moment: 70,000 lb-ft
left:
  lever_arm: 3'-6"
  exterior_load: 950 plf
  interior_load: 1,000 plf
  overhang_load: 600 plf
  load_arm: 21 in
  screed_load: 3,000 lb
right:
  lever_arm: 3'-6"
  exterior_load: 950 plf
  interior_load: 1,000 plf
  overhang_load: 600 plf
  load_arm: 21 in
  screed_load: 3,000 lb
