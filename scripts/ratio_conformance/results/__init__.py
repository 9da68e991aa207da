"""The record of a run, its file, merging and comparing. It needs no compiler."""
