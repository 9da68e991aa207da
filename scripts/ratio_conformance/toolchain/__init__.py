"""Everything that knows one compiler from another."""
