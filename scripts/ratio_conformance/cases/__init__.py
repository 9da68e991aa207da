"""The suite as data: requirements, test files and their cases, written and generated."""
