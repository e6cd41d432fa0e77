"""The catalog as tables to read and search, in pages and in the API."""
