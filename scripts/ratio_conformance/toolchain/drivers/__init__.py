"""A file for each family of compiler driver. Only detection.py tells one from another."""
