"""Finding out why a case failed. This is a best effort, and it cannot change an outcome."""
