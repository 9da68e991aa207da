"""The command line. A subcommand is a file with its arguments and its work."""
