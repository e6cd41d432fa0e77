"""Advice, all of it found by running the checks again. None of it changes a verdict."""
