"""The design editor: a form made from the engine's field specs, and read back into a document."""
