"""Criteria sets as an agency keeps them: its own sets, changed values and confirmations."""
