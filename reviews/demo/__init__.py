"""Two projects that show every kind of design and every state, made by the ordinary workflow."""
