# Caltrans Falsework Manual, Appendix D Example 3.
title: Beam canted 10% (Caltrans Example 3)
kind: members
criteria: caltrans
members:
  - name: Beam
    type: beam
    material: A36
    size: W14x176
    span: 48 ft
    spans: 1
    cross_slope: 10%
    loads:
      - uniform: 649 plf
        case: concrete
      - uniform: 351 plf
        case: concrete
        stage: 2
      - uniform: 177.3 plf
        case: live
