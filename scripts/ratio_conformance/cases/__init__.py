"""The suite as data: loading it, the oracle, and the generated cases."""
