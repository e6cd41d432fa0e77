"""Other ways to read a design, each checked too, so that none of them buys a pass."""
