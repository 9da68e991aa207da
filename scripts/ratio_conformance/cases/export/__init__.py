"""The suite as files for another runner: plain ones, or a vendor's. See docs/exported-tests.md."""
