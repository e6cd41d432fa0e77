"""How a design is laid out in rows and columns."""
