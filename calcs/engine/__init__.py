"""The structural checks, in plain Python. Start at `calcs.engine.check.check_design`."""

# Raise it with any change that can alter a result.
ENGINE_VERSION = "1.1.0"
