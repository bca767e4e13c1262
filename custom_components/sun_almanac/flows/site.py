"""The options' steps that import, show, export and remove a site."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.helpers.selector import TextSelector

from ..const import CONF_HEIGHT_ABOVE_GROUND, CONF_SITE, SUBENTRY_WINDOW
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import name_of
from ..place.surroundings import leaves_at
from ..settings.options import LEAF_KEYS
from ..settings.readers import HEIGHT_ABOVE_GROUND_RANGE
from ..solar.site.geojson import MAX_BYTES, Reading, SiteError, as_geojson, read_file
from ..solar.site.leaves import read_month_and_day, season_at, write_month_and_day
from ..solar.site.plan import SitePlan
from ..solar.sky.window import Window
from ..support.pacing import async_work_out
from .dialog import Dialog
from .floors import FLOOR, FLOOR_RANGE, height_of_floor
from .forms import GO_BACK, Values, async_running, number_box, range_errors, select
from .languages import async_in_every_language, async_wording
from .lengths import Lengths, spelled_journey
from .site_download import async_download_link
from .site_preview import SITE_WORDS, site_preview
from .uploads import async_read_upload, file_or_text_fields

# Phones grey out a file whose ending they do not know, unless any type will do.
_INPUT_FIELDS = file_or_text_fields(".geojson,.json,*/*")
_FLOORS_UP = {"one_floor_up": 1, "two_floors_up": 2}


def _read(content: bytes | str, place: tuple[float, float]) -> tuple[Reading, SitePlan]:
    reading = read_file(content, place)
    return reading, SitePlan(reading.features)


class SiteFlow(OptionsFlow, Dialog[ConfigFlowResult]):
    """The site's steps. An import shows what it gives before it is stored."""

    _typed = ""
    _reading: Reading
    _plan: SitePlan
    _floors: Mapping[str, Any] = {}
    """The answers on the floors."""

    async def async_step_site(self, _: Values | None = None) -> ConfigFlowResult:
        """Offer what can be done with the site, or go straight to a first import."""
        if CONF_SITE not in self.config_entry.options:
            return await self.async_step_import_site()
        steps = ["import_site", "export_site", "leaves", "remove_site"]
        return self.async_show_menu(step_id="site", menu_options=steps)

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
        place = running.journey.latest.observer.site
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
                "number": f"{number:.0f}",
                "distance": spelled_journey(self.hass, number),
            },
            last_step=False,
        )
        return self._reason_first(form)

    def _without_a_floor(self, running: AlmanacCoordinator) -> list[str]:
        """Return the windows that have no height yet. A flower bed has no floor."""
        windows = running.settings.windows
        return [
            each.subentry_id
            for each in self.config_entry.get_subentries_of_type(SUBENTRY_WINDOW)
            if each.subentry_id in windows
            and windows[each.subentry_id].tilt
            and each.data.get(CONF_HEIGHT_ABOVE_GROUND) is None
        ]

    def _heights(self, running: AlmanacCoordinator) -> dict[str, Values]:
        """Return what the answers on the floors add to each window."""
        answers = self._floors
        ups = {key: up for f, up in _FLOORS_UP.items() for key in answers.get(f, ())}
        return {
            key: height_of_floor(answers.get(FLOOR, 0) + ups.get(key, 0))
            for key in self._without_a_floor(running)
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
        keys = self._without_a_floor(running)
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
        for key, height in self._heights(running).items():
            window = entry.subentries[key]
            data = {**window.data, **height}
            self.hass.config_entries.async_update_subentry(entry, window, data=data)
        return self.async_create_entry(data={**entry.options, CONF_SITE: stored})

    async def _async_site_summary(self, running: AlmanacCoordinator) -> dict[str, str]:
        hass, entry, settings = self.hass, self.config_entry, running.settings
        observer, zone = place = running.journey.latest
        leaves = leaves_at(settings.options, observer.site, zone)
        place = place._replace(
            observer=replace(observer, plan=self._plan, leaves=leaves)
        )
        heights = self._heights(running)
        viewers: list[tuple[str, Window | None]] = [
            (name_of(hass, entry, key), window._replace(**heights.get(key, {})))
            for key, window in settings.windows.items()
            if key in entry.subentries
        ]
        viewers.append((name_of(hass, entry), None))
        lengths = Lengths(hass, HEIGHT_ABOVE_GROUND_RANGE)
        spell_height = partial(lengths.spelled, CONF_HEIGHT_ABOVE_GROUND)
        wording = await async_wording(
            hass, site_preview, place, self._reading, viewers, spell_height
        )
        selectors = "sun_times", "sun_paths", "compass_point", SITE_WORDS
        return await async_in_every_language(hass, selectors, wording)

    async def async_step_export_site(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Offer the site as a file."""
        if user_input is not None:
            return await self.async_step_site()
        link = async_download_link(self.hass, self.config_entry.entry_id)
        return self.async_show_form(
            step_id="export_site", description_placeholders=link
        )

    async def async_step_leaves(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask when the deciduous trees are in leaf."""
        if (running := await async_running(self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        stored = self.config_entry.options
        given = stored if user_input is None else user_input
        typed = {
            key: text for key in LEAF_KEYS if (text := str(given.get(key, "")).strip())
        }
        days = {key: day for key in typed if (day := read_month_and_day(typed[key]))}
        errors = dict.fromkeys(typed.keys() - days.keys(), "invalid_leaf_date")
        if user_input is not None and not errors:
            kept = {key: value for key, value in stored.items() if key not in LEAF_KEYS}
            dates = {key: write_month_and_day(day) for key, day in days.items()}
            return self.async_create_entry(data=kept | dates)
        usual = season_at(running.journey.latest.observer.latitude, None, None)
        return self._filled_form(
            "leaves",
            dict.fromkeys(LEAF_KEYS, TextSelector()),
            typed,
            errors,
            description_placeholders={
                "first": write_month_and_day(usual.first),
                "last": write_month_and_day(usual.last),
            },
        )

    async def async_step_remove_site(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Remove the site and its leaves' dates, once confirmed."""
        if user_input is None:
            return self.async_show_form(step_id="remove_site")
        options, gone = self.config_entry.options, (CONF_SITE, *LEAF_KEYS)
        return self.async_create_entry(
            data={key: value for key, value in options.items() if key not in gone}
        )
