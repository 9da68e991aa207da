"""Lists of expected failures."""
