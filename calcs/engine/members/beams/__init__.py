"""A beam: its loads, its analysis and its checks. Start at `checks.check_beam`."""
