"""How large one design may be. Each limit is set well above real use."""

MAX_MEMBERS = 40
MAX_SPANS = 20
MAX_LOADS = 50
MAX_WHEELS = 8
MAX_WHEELS_TIMES_SPANS = 120  # summed over a design
MAX_CROSSING_MEMBERS = 100
MAX_PLACED_MEMBERS = 500  # that cross a beam from a stated offset, with no wheels to roll
MAX_STRINGER_LINES = 20
MAX_STATIONS = 50
MAX_CLAIMS = 200
MAX_NAME_LENGTH = 60
MAX_VALUES = 20_000
MAX_SOLVES = 25_000  # of beams, as estimated before each search for a worst position
MAX_SOLVES_IN_DOUBT = 75_000  # with the design checked again for its blanks
