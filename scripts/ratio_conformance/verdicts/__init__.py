"""From compilations to an outcome for each case, and its explanation."""
