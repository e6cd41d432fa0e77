"""What a thin steel flange, web or wall allows before it buckles (AISC 360 E7, F and G).

Each stress is None where the plates are stocky enough that the criteria set's own stress stands.
Slenderness is the new plate's width over the thickness that is left: holes make no plate stockier.
"""
