"""Usage: run.py SETTINGS [OPTION...]. Runs the suite for RatioConformance.cmake."""

import sys

# Any Python can parse this file, but not those that it imports.
if sys.version_info < (3, 9):  # noqa: UP036
    problem = "Python 3.9 or later is needed, and this is " + sys.version.split()[0]
    sys.stderr.write("ratio-conformance: error: " + problem + ".\n")
    sys.exit(2)

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    import settings

    settings.main()
