"""`python -m gearcalc_tools` is the `gearcalc` command."""

import sys

from gearcalc_tools.cli import main

sys.exit(main())
