"""Mutation testing of the engine and the workflow. `scripts/mutate` starts at `__main__`."""
