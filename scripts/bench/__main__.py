"""Print the benchmark's tables, as Markdown."""

import argparse
from importlib.metadata import version
import platform

from . import (
    accuracy,
    blinds,
    calls,
    cards,
    changes,
    growth,
    imports,
    memory,
    moon,
    running,
    site_map,
    sites,
    skylines,
    sources,
    stalls,
    writes,
)

PARTS = {
    "calls": calls.tables,
    "writes": writes.tables,
    "running": running.tables,
    "sources": sources.tables,
    "imports": imports.tables,
    "growth": growth.tables,
    "stalls": stalls.tables,
    "skylines": skylines.tables,
    "sites": sites.tables,
    "map": site_map.tables,
    "changes": changes.tables,
    "memory": memory.tables,
    "cards": cards.tables,
    "accuracy": accuracy.tables,
    "moon": moon.tables,
    "blinds": blinds.tables,
}


def main() -> None:
    """Run the parts that the command line names, or all."""
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", choices=PARTS, help="default: all")
    parts = parser.parse_args().parts or PARTS
    packages = (
        f"{name} {version(name)}" for name in ("homeassistant", "astral", "ephem")
    )
    print(
        platform.machine(), f"Python {platform.python_version()}", *packages, sep=", "
    )
    for part in parts:
        for header, *rows in PARTS[part]():
            print()
            for row in (header, ["---"] * len(header), *rows):
                print("|", " | ".join(row), "|", flush=True)


main()
