"""Formcheck: checks, reviews and signs formwork and falsework designs."""

__version__ = "1.0.0"
