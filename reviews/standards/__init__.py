"""What the agency holds designs to: its criteria sets, and the products it has approved."""
