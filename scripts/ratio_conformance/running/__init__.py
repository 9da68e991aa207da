"""Options, matrices, the plan, and lit."""
