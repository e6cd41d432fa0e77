"""A whole instance as one ZIP file, which restores into SQLite or PostgreSQL alike."""
