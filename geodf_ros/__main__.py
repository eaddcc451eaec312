"""`python -m geodf_ros` is the `geodf` command."""

import sys

from geodf_ros.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
