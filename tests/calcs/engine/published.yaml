# Each figure that a source prints for one of examples/, by the key of our check or value.
# A row is [key, printed]. Where the two differ by over 1% it goes on: [key, printed, right, why],
# with `right` worked by hand. A key that ends in ":allowed" is the check's capacity.

- source: MnDOT Example 1, pier cap
  example: pier-cap
  rows:
    - [Sheathing/bending, 1644]
    - [Sheathing/shear, 73.8]
    - [Sheathing/deflection, 0.021]
    - [Sheathing/deflection:allowed, 0.037]
    - [Joists/bending, 990, 1034, "The manual spreads 1,482 lb over the whole 38 in span. On the cap's own 34 in, M = 741 × (19 − 8.49) + 35 = 7,822 lb-in."]
    - [Joists/bearing, 47.7, 41.4, "The manual adds live load over 8 ft of walkway, which its inputs do not list. Without it, 745 lb / 18 in²."]
    - [Joists/deflection, 0.049, 0.0472, "Live load was left in. Without it, 0.045 in with the load spread over the span, and 0.047 in with it on the cap's width."]
    - [Beams/max_moment, 51373]
    - [Beams/bending, 9228]
    - [Beams/shear, 2278]
    - [Beams/deflection, 0.663, 0.415, "Its formula has one overhang, and a term is dropped. With two, w L² (5 L² − 24 a²) / 384 EI."]
    - [Beams/tip_deflection, 0.353, 0.278, "Its formula has one overhang. With two, w a (L³ − 6 a² L − 3 a³) / 24 EI."]

- source: MnDOT Example 2, interior bay
  example: deck-bay
  rows:
    - [Stringers/bending, 616]
    - [Stringers/shear, 72, 68.8, "The manual takes moment for three spans but shear for two. For three, 0.6 w (L − 2d)."]
    - [Stringers/bearing, 216, 188.8, "As above: 1.1 w L for three spans, not 1.25 w L."]
    - [Stringers/max_deflection, 0.017, 0.0219, "As above: 0.0069 w L⁴ / EI for three spans."]
    - [Joists/bending, 1475]
    - [Joists/shear, 122.5]
    - [Joists/bearing, 318.8]
    - [Joists/max_deflection, 0.103]
    - [Hanger rods/load, 2869.3]
    - [cumulative_deflection, 0.12, 0.1333, "We add the sheathing's 0.008 in, and take the stringers over three spans."]

- source: MnDOT Example 2, overhang
  example: overhang
  rows:
    - [Stringers/bending, 727, 905, "The manual takes moment for three spans and all else for two. For two, w L² / 8."]
    - [Stringers/shear, 85]
    - [Stringers/bearing, 191]
    - [Stringers/deflection, 0.0215, 0.0219, "Scaled there from a rounded 0.017 in."]
    - [Brackets/rod, 7780.6]
    - [Brackets/diagonal, 4119.1]
    - [Brackets/deflection_load, 1977]
    - [Hangers/load, 5502]
    - [camber, 0.332, 0.348, "We add the sheathing's 0.011 in, and two joints are 0.125 in, not 0.120."]

- source: MnDOT Example 3, slab span
  example: slab-span
  rows:
    - [Joists/bending, 907.6]
    - [Joists/shear, 103.9]
    - [Joists/bearing, 220.8]
    - [Joists/deflection, 0.021, 0.0205, "Rounding. Its sum of deflections then carries 0.035 in."]
    - [Beams/bending, 1234.7]
    - [Beams/shear, 138]
    - [Beams/bearing, 280]
    - [Beams/deflection, 0.058]
    - [Cap/max_moment, 30749]
    - [Cap/bending, 1281]
    - [Cap/shear, 109.7, 117.6, "Its 3/32 P is halved. The shear is 11/16 P + 200 = 11,291 lb."]
    - [Cap/bearing, 343]
    - [Cap/deflection, 0.181, 0.0807, "Taken there as a simple span. The cap has two."]
    - [Piles/load, 32727, 38816, "The manual uses tributary area for the pile, but 38,816 lb, the solved reaction, for bearing on it."]

- source: MnDOT Example 3, strike-off machine
  example: strike-off-machine
  rows:
    - [Machine fixed/max_moment, 7525]
    - [Machine fixed/bending, 461]
    - [Machine fixed/shear, 49.5]
    - [Machine fixed/deflection, 0.021, 0.0658, "The wheels are left out there. They add P a (3 L² − 4 a²) / 24 EI = 0.045 in."]

- source: MnDOT Example 4, needle beam
  example: needle-beam
  rows:
    - [Joists/max_moment, 396.7, 288.6, "It uses 3.67 ft for 3.167, which would give 295 lb-ft, and a mean 9.8 in of concrete where 8 to 11 in averages 9.5."]
    - [Runner/bending, 760]
    - [Runner/shear, 56.9]
    - [Runner/bearing, 340.7]
    - [Runner/deflection, 0.047]
    - [Posts/compression:allowed, 1700]
    - [Needle beams/max_moment, 6389.1]
    - [Needle beams/bending, 1211.6]
    - [Needle beams/shear, 90.7]
    - [Needle beams/bearing, 186.2]
    - [Needle beams/deflection, 0.11]
    - [Bolts/load, 2792.9]
    - [camber, 0.42]

- source: MnDOT Example 5, columns
  example: columns
  rows:
    - [Wood column/compression, 401.3]
    - [Wood column/slenderness, 30.55]
    - [Wood column/compression:allowed, 550]
    - [Steel column/compression, 3226]
    - [Steel column/compression:allowed, 13616]

- source: MnDOT Example 6, longest spans
  example: longest-spans
  rows:
    - [Stringers/max_span, 62, 58.2, "Read there between the rows of Table 9. Bending gives √(96 × 1,462.5 × 7.56 / 313.6)."]
    - [Joists/max_span, 96, 89.4, "As above: √(96 × 1,237.5 × 42.78 / 635.2). A straight line between the rows overstates a span."]

- source: MnDOT Example 7, pier cap form
  example: pier-cap-form
  rows:
    - [pressure, 550]
    - [Studs/max_moment, 215.2, 153.1, "The manual takes a uniform load on a simple span. We solve the true pressure diagram with both overhangs."]
    - [Studs/max_reaction, 998.9]
    - [Studs/bearing, 222]
    - [Studs/deflection, 0.004, 0.0113, "A factor of 5 is dropped. With the true pressure and the overhangs' moments, (190,070 − 87,390) / EI."]
    - [Walers/bending, 1189.2]
    - [Walers/shear, 105]
    - [Walers/bearing, 199.8]
    - [Walers/deflection, 0.061]
    - [Ties/load, 2997]

- source: MnDOT Example 8, abutment wall
  example: abutment-wall
  rows:
    - [pressure, 840]
    - [Studs/max_moment, 525]
    - [Studs/bending, 833.3]
    - [Studs/shear, 145.5]
    - [Studs/bearing, 513]
    - [Studs/deflection, 0.012, 0.01174, Rounding.]
    - [Walers/bending, 86.3, 863, "Its moment is 0.01 w L² where 0.1 w L² is meant."]
    - [Walers/shear, 155.7]
    - [Walers/bearing, 504]
    - [Walers/deflection, 0.03, 0.01329, "It uses the inertia of 2x6 walers for 2x8."]
    - [Ties/load, 6930]
    - [cumulative_deflection, 0.042, 0.0455, "We add the sheathing's 0.020 in, and correct the walers'."]

- source: Caltrans Appendix D Example 3, canted beam
  example: canted-beam
  rows:
    - [Beam/max_moment, 408960]
    - [Beam/bending, 21915]
    - [Beam/deflection, 1.85]
    - [Beam/weak_axis_deflection, 0.47]
    - [Beam/lateral_deflection, 0.19, 0.186, "Rounding: 0.307 cos θ − 1.20 sin θ."]

- source: Ohio DOT sample, deck thickness loss
  example: deck-twist
  rows:
    - [left_rail_deflection, 0.25]
    - [thickness_loss, 0.25]

- source: Grid deck calculation
  example: grid-deck
  rows:
    - [wet_deflection, 0.06, 0.065, "Its own inputs give 5 × 5.925 × 72⁴ / (384 × 29,000,000 × 1.1007)."]
    - [effective_width, 52.32]
    - [wheel_deflection, 0.05013]
