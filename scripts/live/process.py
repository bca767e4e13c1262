"""Start and stop a real Home Assistant process."""

from contextlib import suppress
from datetime import datetime
import os
from pathlib import Path
import re
import socket
import subprocess
import time
from typing import Literal, Self

from . import config_dir as config_files
from .api import TIMEOUT_SECONDS, Api
from .config_dir import LONDON, LOOPBACK, Home
from .launcher import ARRIVAL
from .login import create_owner, log_in
from .project import ROOT
from .waiting import wait_for

type Release = Literal["newest", "oldest"]

START_TIMEOUT_SECONDS = 240
STOP_TIMEOUT_SECONDS = 30
SLOWEST_FAST_FORWARD = 100
"""In times real speed. One that is slower is taken to be stuck."""
LAUNCHER = Path(__file__).with_name("launcher.py")
RECORD_START = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:)", re.MULTILINE)
WARNING_OR_WORSE = re.compile(r"\S+ \S+ (WARNING|ERROR|CRITICAL) ")


class StartError(Exception):
    """Home Assistant did not come up."""


def environment_of(release: Release) -> Path:
    """Return the virtual environment that scripts/setup made for a release."""
    return ROOT / ".venv-ha" / release


def free_port() -> int:
    """Return a loopback port that nothing listens on."""
    with socket.create_server((LOOPBACK, 0)) as probe:
        return int(probe.getsockname()[1])


class HomeAssistant:
    """A Home Assistant on loopback, which runs for the length of a `with` block.

    `home` and `extra_yaml` apply to a new `config_dir`; a used one keeps its state.
    The clock runs on from `start_time` if that is given. Without `link_integration`
    the caller installs the integration, in `config_dir` or for another `python`.
    It has no map tiles, unless `tiles_url` is a `TileServer`'s.
    """

    api: Api
    _process: subprocess.Popen[bytes]

    def __init__(
        self,
        config_dir: Path,
        *,
        release: Release = "newest",
        home: Home = LONDON,
        extra_yaml: str = "",
        start_time: datetime | None = None,
        port: int | None = None,
        link_integration: bool = True,
        python: Path | None = None,
        tiles_url: str = "",
    ) -> None:
        self.config_dir = config_dir.resolve()
        self.start_time = start_time
        self._tiles_url = tiles_url
        self.port = port or free_port()
        self.url = f"http://{LOOPBACK}:{self.port}"
        self.log_file = self.config_dir / "output.log"
        self._python = python or environment_of(release) / "bin" / "python"
        if not (self.config_dir / "configuration.yaml").exists():
            config_files.create(self.config_dir, home, extra_yaml)
            if release != "oldest":
                config_files.disable_marketplace(self.config_dir)
        if link_integration:
            config_files.link_integration(self.config_dir)
        config_files.link_simulated(self.config_dir)

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self.stop()

    @property
    def pid(self) -> int:
        """The id of the process."""
        return self._process.pid

    def start(self) -> None:
        """Start the process, wait until it has set everything up, and log in."""
        self.launch()
        self.await_start()

    def launch(self) -> None:
        """Start the process, and return while it is still setting things up."""
        if not self._python.exists():
            raise StartError(f"{self._python} is missing: run scripts/setup")
        config_files.listen_on_loopback(self.config_dir, self.port)
        start_time = self.start_time.isoformat() if self.start_time else ""
        # Home Assistant wipes its folder for uploads, which has a fixed name in TMPDIR.
        own = {"SUN_ALMANAC_START_TIME": start_time, "TMPDIR": str(self.config_dir)}
        own["SUN_ALMANAC_TILES_URL"] = self._tiles_url
        with self.log_file.open("wb") as output:
            self._process = subprocess.Popen(
                # -I keeps the checkout and PYTHONPATH out of the import path.
                [self._python, "-I", LAUNCHER, "-c", self.config_dir, "--log-no-color"],
                cwd=self.config_dir,
                env=os.environ | own,
                stdin=subprocess.PIPE,
                stdout=output,
                stderr=subprocess.STDOUT,
                # Ctrl+C must not reach it too: a second signal aborts its shutdown.
                process_group=0,
            )

    def await_start(self) -> None:
        """Wait until the launched process has set everything up, and log in."""
        try:
            wait_for(self._is_set_up, "Home Assistant's start", START_TIMEOUT_SECONDS)
            create_owner(self.url)
            self.api = Api(self.url, log_in(self.url))
            wait_for(
                lambda: self.api.get("/api/config")["state"] == "RUNNING",
                "Home Assistant to be running",
            )
        except BaseException:
            self._kill()
            raise

    def set_clock(self, moment: datetime) -> None:
        """Let the clock run on from a moment that is not before `start_time`.

        Timers that are already set do not notice, so add places afterwards.
        """
        # Before it, the access token has not been issued yet.
        if not self.start_time or moment < self.start_time:
            raise ValueError(f"{moment} needs a start_time that is no later")
        sent = time.monotonic()
        self._tell_clock("set", moment)

        def is_set() -> bool:
            lead = self.api.now().timestamp() - moment.timestamp()
            return 0 <= lead <= time.monotonic() - sent

        wait_for(is_set, f"the clock to show {moment}")

    def fast_forward(self, until: datetime) -> None:
        """Let time pass quickly, with every timer firing at its time.

        The clock then runs on at real speed. An open page keeps its own clock until
        it evaluates a new `clock_script`.
        """
        if not self.start_time:
            raise ValueError("A fast-forward needs a start_time")
        seconds = until.timestamp() - self.api.now().timestamp()
        arrivals = self.log().count(ARRIVAL)
        self._tell_clock("fast_forward", until)

        def has_arrived() -> bool:
            if self._process.poll() is not None:
                raise ChildProcessError(f"Home Assistant has ended:\n{self.log()}")
            return self.log().count(ARRIVAL) > arrivals

        patience = TIMEOUT_SECONDS + max(seconds, 0) / SLOWEST_FAST_FORWARD
        wait_for(has_arrived, f"the clock to reach {until}", patience)

    def stop(self) -> None:
        """Shut down in good order, which also writes out pending storage."""
        self._process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(STOP_TIMEOUT_SECONDS)
        self._kill()

    def wait(self) -> int:
        """Wait for the process to end by itself, and return its exit code."""
        return self._process.wait()

    def log(self) -> str:
        """Return all that the process has printed since it was last started."""
        return self.log_file.read_text("utf-8", errors="replace")

    def warnings(self) -> list[str]:
        """Return the log's warnings and errors, each with its traceback.

        The notice that every custom integration gets is left out.
        """
        return [
            record
            for record in RECORD_START.split(self.log())
            if WARNING_OR_WORSE.match(record)
            and "has not been tested by Home Assistant" not in record
        ]

    def _tell_clock(self, method: str, moment: datetime) -> None:
        assert self._process.stdin
        self._process.stdin.write(f"{method} {moment.timestamp()}\n".encode())
        self._process.stdin.flush()

    def _kill(self) -> None:
        self._process.kill()
        self._process.communicate()

    def _is_set_up(self) -> bool:
        # The log is asked rather than the port, on which someone else might answer.
        log = self.log()
        if self._process.poll() is not None or "Activating recovery mode" in log:
            raise StartError(f"Home Assistant failed to start:\n{log}")
        return "Home Assistant initialized" in log
