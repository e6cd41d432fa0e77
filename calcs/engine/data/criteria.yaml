# Every limit, load and allowable stress that the checks use, each with its source.
#
# A rule gives one entry for each set, or `all` for the sets that it does not name. An entry is
# [value, source], with `unconfirmed` added where the value was not read in its own standard.
# A null value means that the set has no such limit. `range` bounds what an agency may set.

sets:
  mndot: MnDOT Bridge Construction Manual, 5-393.200
  caltrans: Caltrans Falsework Manual
  aci347: ACI 347, with NDS and APA

rules:
  concrete_weight:
    {label: Unit weight of concrete, symbol: γ, unit: pcf, range: [100, 200],
     all: [150, MnDOT 5-393.208], caltrans: [150, Caltrans Appendix D Example 3]}
  concrete_weight_for_stress:
    {label: Unit weight of concrete for stress, symbol: γ_s, unit: pcf, range: [100, 200],
     all: [150, MnDOT 5-393.208], caltrans: [160, Caltrans Appendix D Example 3]}
  live_load:
    {label: Live load, symbol: q_LL, unit: psf, range: [0, 250],
     mndot: [50, MnDOT 5-393.208], caltrans: [20, Caltrans Appendix D Example 3], aci347: [50, ACI 347]}
  live_load_with_carts:
    {label: Live load with motorized carts, symbol: q_LL, unit: psf, range: [0, 250],
     all: [75, ACI 347, unconfirmed]}
  edge_load:
    {label: Live load along an edge, symbol: w_edge, unit: plf, range: [1, 500],
     all: [null, Not part of this set], caltrans: [75, Caltrans Falsework Manual, unconfirmed]}
  least_total_load:
    {label: Least total load, symbol: q_min, unit: psf, range: [1, 500],
     mndot: [null, Not part of this set], caltrans: [100, Caltrans Falsework Manual, unconfirmed],
     aci347: [100, ACI 347, unconfirmed]}
  least_total_load_with_carts:
    {label: Least total load with motorized carts, symbol: q_min, unit: psf, range: [1, 500],
     all: [125, ACI 347, unconfirmed]}
  timber_weight:
    {label: Unit weight of timber, symbol: γ_t, unit: pcf, range: [25, 70],
     all: [40, MnDOT Table 5-393-200-2]}
  deflection_loads:
    {label: Loads that count for deflection, choices: [all but live, concrete alone, all],
     mndot: [all but live, MnDOT 5-393.207 B], caltrans: [concrete alone, Caltrans Appendix D Example 3],
     aci347: [all, ACI 347, unconfirmed]}
  marginal_band:
    {label: Overstress that an engineer may accept as marginal, symbol: m, unit: "%", range: [0, 10],
     all: [0, Not part of this set], mndot: [7.5, "MnDOT 5-393.208, Examples 1 to 3"]}

  least_pressure:
    {label: Least form pressure, symbol: p_0, unit: psf, range: [300, 2000], all: [600, MnDOT 5-393.206 B]}
  deepest_vibration:
    {label: Deepest vibration that the pressure formulas allow, symbol: d_v, unit: ft, range: [1, 10],
     all: [4, ACI 347, unconfirmed]}
  pump_surge:
    {label: Surge factor for pumping from the bottom, symbol: C_s, range: [1, 2], all: [1.25, ACI 347, unconfirmed]}

  lumber_values:
    {label: Allowable stresses for lumber, choices: [Table 3, NDS],
     mndot: [Table 3, MnDOT Table 5-393-200-3], caltrans: [NDS, Caltrans Falsework Manual, unconfirmed],
     aci347: [NDS, NDS Supplement]}
  load_duration:
    {label: Load duration factor, symbol: C_D, range: [0.9, 1.6],
     all: [1.25, MnDOT 5-393.204 D], caltrans: [1.25, Caltrans Falsework Manual, unconfirmed]}
  nds_single_source:
    {label: NDS values and factors found in one transcription only, choices: [as transcribed],
     all: [as transcribed, NDS Supplement Tables 4A to 4D, unconfirmed]}
  timber_sizes:
    {label: Dressed sizes 5 in and thicker, choices: [Table 2, nominal less 1/2 in],
     all: [nominal less 1/2 in, NDS Supplement], mndot: [Table 2, MnDOT Table 5-393-200-2]}
  wood_slenderness:
    {label: Greatest l/d of a wood post, symbol: λ_max, range: [10, 50], all: [50, MnDOT 5-393.204 D]}
  timber_effective_length:
    {label: Effective length of an unbraced timber beam, choices: [any load],
     all: [any load, NDS Table 3.3.3, unconfirmed]}
  point_load_shear:
    {label: Shear from a point load within d of a support, choices: [x / d],
     all: [x / d, NDS 3.4.3.1, unconfirmed]}
  notch_shear:
    {label: Shear at a notched support, choices: [depth ratio squared],
     all: [depth ratio squared, NDS 3.4.3.2, unconfirmed]}
  plyform_method:
    {label: Method for sheathing, choices: [beam formulas, APA],
     mndot: [beam formulas, MnDOT 5-393.208 Example 1], caltrans: [APA, Caltrans Falsework Manual, unconfirmed],
     aci347: [APA, "APA, as MnDOT Tables 5-393-200-4 and 5"]}

  steel_bending:
    {label: Allowable bending stress of A36 steel, symbol: F_b, unit: psi, range: [10000, 30000],
     mndot: [25000, MnDOT 5-393.204 H], caltrans: [22000, Caltrans Appendix D Example 3],
     aci347: [22000, Caltrans Appendix D Example 3, unconfirmed]}
  steel_shear:
    {label: Allowable shear stress of A36 steel, symbol: F_v, unit: psi, range: [5000, 20000],
     all: [14500, Caltrans Falsework Manual, unconfirmed], mndot: [15000, MnDOT 5-393.208 Example 1]}
  steel_modulus:
    {label: Modulus of elasticity of steel, symbol: E, unit: psi, range: [28000000, 30000000],
     all: [29000000, MnDOT 5-393.208 Example 1], caltrans: [30000000, Caltrans Appendix D Example 3]}
  steel_post_stress:
    {label: Allowable stress of a short steel post, symbol: F_0, unit: psi, range: [10000, 22000],
     all: [16000, Caltrans Falsework Manual, unconfirmed], mndot: [16980, MnDOT 5-393.204 H]}
  steel_post_slope:
    {label: Slenderness coefficient of a steel post, symbol: k_c, unit: psi, range: [0.3, 0.69],
     all: [0.38, Caltrans Falsework Manual, unconfirmed], mndot: [0.53, MnDOT 5-393.204 H]}
  steel_slenderness:
    {label: Greatest L/r of a steel post, symbol: λ_max, range: [50, 120], all: [120, MnDOT 5-393.204 H]}
  flange_buckling:
    {label: Compression flange buckling constant, symbol: K_f, unit: psi, range: [6000000, 14000000],
     all: [12000000, Caltrans Falsework Manual, unconfirmed]}
  unbraced_angle:
    {label: Share of its section modulus that an unbraced single angle has, symbol: k_a, range: [0.5, 0.8],
     all: [0.8, AISC 360 F10, unconfirmed]}
  web_yielding:
    {label: Allowable web yielding stress, symbol: F_w, unit: psi, range: [15000, 30000],
     all: [27000, Caltrans Falsework Manual, unconfirmed]}
  web_crippling:
    {label: Crippling of a steel web, choices: [AISC 360 J10], all: [AISC 360 J10, AISC 360 J10.3, unconfirmed]}
  web_crippling_safety_factor:
    {label: Safety factor on web crippling, symbol: Ω_w, range: [1.5, 4], all: [2, AISC 360 J10.3, unconfirmed]}
  local_buckling:
    {label: "Buckling of a thin steel flange, web or wall", choices: [AISC 360],
     all: [AISC 360, "AISC 360 E7, F3 to F10, G2 to G5 and J10.5", unconfirmed]}
  local_buckling_safety_factor:
    {label: "Safety factor on buckling of a thin flange, web or wall", symbol: Ω, range: [1.5, 3],
     all: [1.67, "AISC 360 E1, F1 and G1", unconfirmed]}
  concrete_bearing:
    {label: Allowable bearing as a fraction of concrete strength, symbol: k_p, range: [0.1, 0.5],
     all: [0.3, AASHTO Standard Specifications, unconfirmed]}

  point_bearing:
    {label: Allowable stress on a point-bearing steel pile, symbol: F_p, unit: psi, range: [3000, 18000],
     all: [9000, MnDOT Table 5-393-200-1]}
  hardware_safety_factor:
    {label: Safety factor on the ultimate load of a tie or hanger, symbol: SF, range: [1.5, 5], all: [2, ACI 347, unconfirmed]}
  frame_safety_factor:
    {label: Safety factor on the ultimate load of a shoring frame, symbol: SF, range: [1.5, 5],
     all: [2.5, WSDOT 6-02.3(17)D, unconfirmed]}
  shore_safety_factor:
    {label: "Safety factor on the ultimate load of a single shore, anchor or field-made device", symbol: SF,
     range: [1.5, 5], all: [3, WSDOT 6-02.3(17)D and H, unconfirmed]}
  tested_yield_fraction:
    {label: Share of a tested yield load that may be used, symbol: k_y, range: [0.3, 0.8],
     all: [0.7, MnDOT 5-393.204 I.9]}
  bursting_safety_factor:
    {label: Safety factor on a bursting pressure, symbol: SF, range: [1.5, 5], all: [2, MnDOT 5-393.204 I.2]}

  form_deflection_ratio:
    {label: Span over allowable deflection for forms, symbol: n, range: [100, 1000],
     mndot: [270, MnDOT 5-393.207 B.3], caltrans: [240, Caltrans Appendix D Example 3], aci347: [360, ACI 347, unconfirmed]}
  form_deflection:
    {label: Greatest deflection of a form member, symbol: Δ_max, unit: in, range: [0.01, 2],
     all: [null, Not part of this set], mndot: [0.125, MnDOT 5-393.207 B.3]}
  form_cumulative_deflection:
    {label: Greatest cumulative deflection of exposed forms, symbol: Δ_max, unit: in, range: [0.01, 2],
     all: [null, Not part of this set], mndot: [0.125, MnDOT 5-393.208 Example 8]}
  falsework_deflection_ratio:
    {label: Span over allowable deflection for falsework, symbol: n, range: [100, 1000],
     mndot: [270, MnDOT 5-393.207 B.1(a)], caltrans: [240, Caltrans Appendix D Example 3], aci347: [360, ACI 347, unconfirmed]}
  falsework_deflection:
    {label: Greatest deflection of a falsework member, symbol: Δ_max, unit: in, range: [0.01, 4],
     all: [null, Not part of this set], mndot: [0.25, MnDOT 5-393.207 B.1(a)]}
  falsework_cumulative_deflection:
    {label: Greatest cumulative deflection of exposed falsework, symbol: Δ_max, unit: in, range: [0.01, 4],
     all: [null, Not part of this set], mndot: [0.25, MnDOT 5-393.208 Example 3]}
  interior_bay_deflection:
    {label: Greatest cumulative deflection between fascia beams, symbol: Δ_max, unit: in, range: [0.01, 2],
     all: [null, Not part of this set], mndot: [0.5, MnDOT 5-393.207 B.1(b)]}
  bulkhead_deflection:
    {label: Greatest deflection at a bulkhead, symbol: Δ_max, unit: in, range: [0.01, 1],
     all: [null, Not part of this set], mndot: [0.0625, MnDOT 5-393.207 B.1(c)]}
  overhang_deflection:
    {label: Greatest cumulative deflection of an overhang, symbol: Δ_max, unit: in, range: [0.01, 2],
     all: [0.5, MnDOT 5-393.207 B.1(d)]}
  bracket_deflection_ratio:
    {label: Spacing over allowable deflection for brackets and needle beams, symbol: n, range: [50, 500],
     all: [100, MnDOT 5-393.207 B.1(d)]}
  camber_credit:
    {label: What camber does to a level member's deflection limit, choices: [lifts it, leaves it],
     all: [lifts it, MnDOT 5-393.208 Example 1], caltrans: [leaves it, Caltrans Falsework Manual, unconfirmed]}
  lateral_deflection:
    {label: Greatest sideways movement of a canted beam, symbol: Δ_hmax, unit: in, range: [0.1, 3],
     all: [1.5, Caltrans Appendix D Example 3]}
  joint_seating:
    {label: Seating of one wood joint, symbol: δ_j, unit: in, range: [0.01, 0.25],
     all: [0.0625, MnDOT 5-393.208 Example 2]}

  horizontal_share:
    {label: Horizontal load as a share of dead load, symbol: k_h, unit: "%", range: [1, 10], all: [2, ACI 347, unconfirmed]}
  horizontal_edge_load:
    {label: Least horizontal load along an edge, symbol: w_h, unit: plf, range: [50, 500], all: [100, ACI 347, unconfirmed]}
  wind_pressure:
    {label: Least wind pressure on a wall form, symbol: q_w, unit: psf, range: [5, 100], all: [15, ACI 347, unconfirmed]}
  overturning_safety_factor:
    {label: Safety factor against overturning of a bent, symbol: SF, range: [1, 3],
     all: [1.2, AASHTO Guide Design Specifications for Bridge Temporary Works, unconfirmed]}

  thickness_loss:
    {label: Greatest loss of deck thickness, symbol: t_max, unit: in, range: [0.05, 1], all: [0.5, Ohio DOT, unconfirmed]}
  grid_deflection_ratio:
    {label: Span over allowable deflection for a grid deck, symbol: n, range: [300, 2000],
     all: [800, Deck maker's specification]}
