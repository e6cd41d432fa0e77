"""Designs in files: YAML, JSON, CSV and XLSX, read and written."""
