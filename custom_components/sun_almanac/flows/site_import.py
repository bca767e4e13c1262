"""The options' steps that read a site, show it, and save it."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow

from ..const import CONF_HEIGHT_ABOVE_GROUND, CONF_SITE
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import name_of
from ..place.surroundings import leaves_at
from ..settings.readers import HEIGHT_ABOVE_GROUND_RANGE
from ..solar import Observer
from ..solar.ground import Coordinates
from ..solar.site.geojson import MAX_BYTES, Reading, SiteError, as_geojson, read_file
from ..solar.site.plan import SitePlan
from ..solar.sky.window import Window
from ..support.pacing import async_work_out
from .dialog import Dialog
from .floors import FLOOR, FLOOR_RANGE, has_a_floor, height_of_floor, height_of_roof
from .forms import GO_BACK, Values, async_running, number_box, range_errors, select
from .languages import async_in_every_language, async_wording
from .lengths import Lengths, spelled_journey
from .map_link import map_link
from .site_preview import SITE_WORDS, site_preview
from .uploads import async_read_upload, file_or_text_fields

# Phones grey out a file whose ending they do not know, unless any type will do.
_INPUT_FIELDS = file_or_text_fields(".geojson,.json,*/*")
_FLOORS_UP = {"one_floor_up": 1, "two_floors_up": 2}


def _read(content: bytes | str, place: Coordinates) -> tuple[Reading, SitePlan]:
    reading = read_file(content, place)
    return reading, SitePlan(reading.features)


class SiteImportFlow(OptionsFlow, Dialog[ConfigFlowResult]):
    """An import's steps. They show what it gives before they store it."""

    _typed = ""
    _reading: Reading
    _plan: SitePlan
    _floors: Mapping[str, Any] = {}
    """What was submitted in the step `site_floors`."""
    _heights: Mapping[str, Values]
    """What the preview has added to the windows that had no height."""

    async def async_step_import_site(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for a file, and read it."""
        if (running := await async_running(self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        if user_input is None:
            return self._show_import()
        content: bytes | str | None
        content = self._typed = user_input.get("text", "").strip()
        if file_id := user_input.get("file"):
            content = await async_read_upload(self.hass, file_id, MAX_BYTES)
            if content is None or self._typed:
                return self._show_import(
                    "file_and_text" if self._typed else "upload_lost"
                )
        if not content:
            return self._show_import("site_empty")
        place = running.journey.latest.observer.coordinates
        try:
            self._reading, self._plan = await async_work_out(
                self.hass, _read, content, place, queue="answers"
            )
        except SiteError as error:
            return self._show_import(f"site_{error.problem}", error.number)
        return await self.async_step_site_floors()

    def _show_import(
        self, error: str | None = None, number: float = 0
    ) -> ConfigFlowResult:
        form = self._filled_form(
            "import_site",
            _INPUT_FIELDS,
            {"text": self._typed if len(self._typed) <= MAX_BYTES else ""},
            {"base": error} if error else None,
            description_placeholders={
                **map_link(self.config_entry),
                "number": f"{number:.0f}",
                "distance": spelled_journey(self.hass, number),
            },
            last_step=False,
        )
        return self._reason_first(form)

    def _without_a_height(self, running: AlmanacCoordinator) -> dict[str, Window]:
        subentries = self.config_entry.subentries
        return {
            key: window
            for key, window in running.settings.windows.items()
            if key in subentries
            and subentries[key].data.get(CONF_HEIGHT_ABOVE_GROUND) is None
        }

    def _heights_on(
        self, observer: Observer, windows: Mapping[str, Window]
    ) -> dict[str, Values]:
        """Return the height of each window's floor or roof. Call it in a thread."""
        answers = self._floors
        ups = {key: up for f, up in _FLOORS_UP.items() for key in answers.get(f, ())}
        return {
            key: height_of_floor(answers.get(FLOOR, 0) + ups.get(key, 0))
            if has_a_floor(window)
            else height_of_roof(observer, window)
            for key, window in windows.items()
        }

    async def async_step_site_floors(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask which floor the windows are on, if any has no height yet."""
        if (running := await async_running(self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        errors = {}
        if user_input is not None:
            self._floors, errors = user_input, range_errors(user_input, FLOOR_RANGE)
            if set.intersection(*(set(user_input.get(f, ())) for f in _FLOORS_UP)):
                errors["base"] = "on_two_floors"
        windows = self._without_a_height(running)
        keys = [key for key, window in windows.items() if has_a_floor(window)]
        if not keys or (user_input is not None and not errors):
            return await self.async_step_site_preview()
        entry = self.config_entry
        names = [
            {"value": key, "label": name_of(self.hass, entry, key)} for key in keys
        ]
        fields = {FLOOR: number_box()} | dict.fromkeys(
            _FLOORS_UP, select(names, multiple=True)
        )
        form = self._filled_form(
            "site_floors", fields, {FLOOR: 0, **self._floors}, errors, last_step=False
        )
        return self._reason_first(form)

    async def async_step_site_preview(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Show the map and each window's sun, and save."""
        if (running := await async_running(entry := self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        if user_input is None:
            shown = await self._async_site_summary(running)
            return self._preview_form("site_preview", shown, last_step=True)
        if user_input.get(GO_BACK):
            return self._show_import()
        stored = await self.hass.async_add_executor_job(as_geojson, self._plan)
        for key in self._without_a_height(running):
            window = entry.subentries[key]
            data = {**window.data, **self._heights.get(key, {})}
            self.hass.config_entries.async_update_subentry(entry, window, data=data)
        return self.async_create_entry(data={**entry.options, CONF_SITE: stored})

    async def _async_site_summary(self, running: AlmanacCoordinator) -> dict[str, str]:
        hass, entry, settings = self.hass, self.config_entry, running.settings
        observer, zone = place = running.journey.latest
        leaves = leaves_at(settings.options, observer.coordinates, zone)
        place = place._replace(
            observer=replace(observer, plan=self._plan, leaves=leaves)
        )
        windows = self._without_a_height(running)
        heights = self._heights = await async_work_out(
            hass, self._heights_on, place.observer, windows, queue="answers"
        )
        viewers: list[tuple[str, Window | None]] = [
            (name_of(hass, entry, key), window._replace(**heights.get(key, {})))
            for key, window in settings.windows.items()
            if key in entry.subentries
        ]
        viewers.append((name_of(hass, entry), None))
        lengths = Lengths(hass, HEIGHT_ABOVE_GROUND_RANGE)
        spell_height = partial(lengths.roughly, CONF_HEIGHT_ABOVE_GROUND)
        wording = await async_wording(
            hass, site_preview, place, self._reading, viewers, spell_height
        )
        selectors = "sun_times", "sun_paths", "compass_point", SITE_WORDS
        return await async_in_every_language(hass, selectors, wording)
