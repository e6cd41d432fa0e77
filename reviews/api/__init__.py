"""The JSON API under /api/v1/. Its views read input, call the domain and write answers."""
