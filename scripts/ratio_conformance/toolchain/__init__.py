"""Asking and starting a compiler."""
