"""How long the integration takes to import, beside the built-in sun.

Each is imported from bytecode, in a fresh process that has Home Assistant's core
loaded. Both import the platforms in `_PLATFORMS`; ours also its other platforms, and
`sun` also astral. The time is the median of several rounds, in which the two take
turns.
"""

from collections.abc import Iterator
import os
from statistics import median
import subprocess
import sys
from tempfile import TemporaryDirectory

from .meters import Table, duration

_ROUNDS = 9
_PLATFORMS = ("binary_sensor", "condition", "config_flow", "sensor", "trigger")
# Home Assistant has imported most of `sun` before any integration, so that is undone.
_IMPORT = """
import gc, importlib, sys, time
import homeassistant.bootstrap
from homeassistant.components import binary_sensor, button, calendar, file_upload
from homeassistant.components import sensor, switch
for name in [name for name in sys.modules if name.startswith({forget})]:
    del sys.modules[name]
gc.freeze()
start = time.perf_counter()
for name in {modules}:
    importlib.import_module(name)
print(time.perf_counter() - start)
"""
_OURS = "custom_components.sun_almanac"
_SUN = "homeassistant.components.sun"


def _program(package: str, platforms: tuple[str, ...], *forget: str) -> str:
    modules = [f"{package}.{platform}" for platform in platforms]
    return _IMPORT.format(modules=modules, forget=(package, *forget))


def tables() -> Iterator[Table]:
    """Import each in a fresh process, from bytecode as on every start but the first."""
    programs = {
        "Ours": _program(_OURS, (*_PLATFORMS, "button", "calendar", "switch")),
        "`sun` with astral, its astronomy": _program(_SUN, _PLATFORMS, "astral"),
    }
    with TemporaryDirectory() as bytecode:
        env = os.environ | {
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": bytecode,
        }
        _, *rounds = [
            [
                float(subprocess.check_output([sys.executable, "-c", code], env=env))
                for code in programs.values()
            ]
            for _ in range(1 + _ROUNDS)
        ]
    times = [median(column) for column in zip(*rounds, strict=True)]
    yield [
        ["Import", "Time", "Ours takes"],
        *(
            [title, duration(seconds), f"{times[0] / seconds:.1f}×"]
            for title, seconds in zip(programs, times, strict=True)
        ),
    ]
