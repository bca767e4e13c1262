"""Write the translations, icons and descriptions that Home Assistant reads."""

import argparse
import sys

from . import INTEGRATION, TEXTS, GeneratorError
from .files import render, stale


def main() -> None:
    """Write the files that are stale, or with --check fail if there are any."""
    parser = argparse.ArgumentParser(prog="scripts/generate", description=__doc__)
    parser.add_argument(
        "--check", action="store_true", help="write nothing; fail if a file is stale"
    )
    only_check = parser.parse_args().check
    try:
        files = stale(render(TEXTS), INTEGRATION)
    except GeneratorError as error:
        sys.exit(str(error))
    if only_check and files:
        sys.exit(
            f"Stale: {', '.join(files)}. Run scripts/generate. It overwrites them, so "
            "first move any edit of yours to texts/ or the code's tables."
        )
    for name, content in files.items():
        (INTEGRATION / name).write_text(content, "utf-8")
        print("Wrote", name)


main()
