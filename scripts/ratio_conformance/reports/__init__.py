"""Results as people and CI systems read them. Reports know only what results.json holds."""
