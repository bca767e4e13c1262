"""Running Home Assistants, which the tests of one worker borrow in turn."""

from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
import shutil

from scripts.live import HomeAssistant
from scripts.live.project import ROOT
from tests.live import housekeeping

# A clock can be set to any time after its start.
EARLIEST = datetime(2026, 1, 1, tzinfo=UTC)
RECORDER_YAML = "history:\nlogbook:\nrecorder:\n  commit_interval: 0\n"


class Instance:
    def __init__(self, config_dir, tiles, release, recorder):
        shutil.copytree(ROOT / "blueprints", config_dir / "blueprints")
        self.hass = HomeAssistant(
            config_dir,
            release=release,
            start_time=EARLIEST,
            tiles_url=tiles.url,
            extra_yaml=RECORDER_YAML if recorder else "",
        )
        self.hass.start()
        self.as_new = housekeeping.inventory(self.hass.api)
        self.is_lent = False
        self._warnings_seen = 0

    def new_warnings(self):
        warnings = self.hass.warnings()[self._warnings_seen :]
        self._warnings_seen += len(warnings)
        return warnings

    def retire(self):
        """Shut down with everything in use, which must log no warning either."""
        try:
            housekeeping.fill(self.hass.api)
        finally:
            self.hass.stop()
        assert self.new_warnings() == []


class Instances:
    """Starts one for each release, with or without the recorder, when first asked."""

    def __init__(self, tmp_path_factory, tiles):
        self._tmp_path_factory, self._tiles = tmp_path_factory, tiles
        self._running = {}

    @contextmanager
    def borrow(self, release, start_time, *, recorder=False, warnings_about=""):
        """Lend an empty Home Assistant in London, whose clock runs on from a time.

        `recorder` adds the history and the logbook. On return it is emptied again, and
        must have logged no warning; or none with `warnings_about` in it.
        """
        key = release, recorder
        if key not in self._running:
            config_dir = self._tmp_path_factory.mktemp("shared")
            self._running[key] = Instance(config_dir, self._tiles, *key)
        instance = self._running[key]
        assert not instance.is_lent, "Another fixture still has this Home Assistant"
        if recorder:
            # Also when new: it would catch up on the statistics that the jump skips.
            housekeeping.empty_recorder(instance.hass.api)
        instance.hass.set_clock(start_time)
        instance.is_lent = True
        try:
            yield instance.hass
        finally:
            self._take_back(key)
            warnings = [w for w in instance.new_warnings() if warnings_about in w]
        assert warnings == []

    def close(self):
        with ExitStack() as closing:
            for instance in self._running.values():
                closing.callback(instance.retire)

    def _take_back(self, key):
        instance = self._running[key]
        try:
            housekeeping.empty(instance.hass.api, instance.as_new)
        except BaseException:
            # The next test gets a new one, rather than failing too.
            self._running.pop(key).hass.stop()
            raise
        instance.is_lent = False
