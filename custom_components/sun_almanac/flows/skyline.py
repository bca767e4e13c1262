"""The options' steps that read, show, save and remove a skyline."""

from dataclasses import replace
from typing import Any

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    FileSelector,
    FileSelectorConfig,
    TextSelector,
    TextSelectorConfig,
)
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import CONF_POINTS, CONF_SKYLINE
from ..runtime.coordinator import SKYLINE_RANGE_M
from ..runtime.locator import metres_between
from ..solar import Event, SkylineError, SkylineQuestionError
from ..solar.angles import compass_point
from ..solar.events.days import solar_day
from ..solar.light.sun_hours import YearlySun
from ..solar.sky.place import Place
from ..solar.skyline_reader import (
    MAX_BYTES,
    Answers,
    ParsedSkyline,
    SkylineProblem,
    SkylineQuestion,
)
from ..text import async_labels
from .skyline_choices import Draft, async_choice_schema, rounded_hours

_PVGIS_URL = "https://re.jrc.ec.europa.eu/pvg_tools/en/"
_NOTHING = "–"
# A deep valley in the far north still keeps more of its sun than this.
_LITTLE_SUN_SHARE = 0.05
# Under a tropical Sun, zenith distances that are read as heights leave this much.
_LITTLE_SUN_SHARE_IF_STEEP = 0.3
# Each has a second text, for a file whose values are all on one line.
_PROBLEMS_OF_A_LINE = {
    SkylineProblem.INVALID_JSON,
    SkylineProblem.UNREADABLE_LINE,
    SkylineProblem.UNCLEAR_COLUMNS,
    SkylineProblem.AMBIGUOUS_NUMBERS,
    SkylineProblem.HEIGHTS_NOT_ANGLES,
    SkylineProblem.NOT_ONE_DIRECTION,
    SkylineProblem.MAYBE_COORDINATES,
    SkylineProblem.STEPS_DO_NOT_FIT,
    SkylineProblem.AZIMUTH_OUT_OF_RANGE,
    SkylineProblem.HEIGHT_OUT_OF_RANGE,
}
_STEPS_BY_KEYWORD = {
    "azimuth_zero": "skyline_zero",
    SkylineQuestion.UNITS: "skyline_units",
    SkylineQuestion.HEIGHTS_FROM: "skyline_zenith",
    SkylineQuestion.LETTER_O: "skyline_letter_o",
    SkylineQuestion.REST: "skyline_rest",
    SkylineQuestion.WAY_ROUND: "skyline_way_round",
}

_INPUT_SCHEMA = vol.Schema(
    {
        vol.Optional("file"): FileSelector(
            FileSelectorConfig(
                accept=".csv,.json,.yaml,.yml,.txt,.tsv,.hrz,.hor,.dat,text/*"
            )
        ),
        vol.Optional("text"): TextSelector(TextSelectorConfig(multiline=True)),
    }
)


def _read_upload(hass: HomeAssistant, file_id: str) -> bytes:
    """Return an upload, or just enough of it to show that it is too large."""
    with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
        return file.read(MAX_BYTES + 1)


class SkylineFlow(OptionsFlow):
    """Nothing is stored until the user has seen what was understood."""

    _place: Place
    _source: bytes | str = ""
    _draft: Draft
    _skyline: ParsedSkyline
    _sun: YearlySun
    _accepts_elsewhere = False

    async def async_step_skyline(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a file or for typed points."""
        if self.config_entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        self._place = self.config_entry.runtime_data.journey.latest
        if user_input is None:
            return self._show_input()
        self._source = user_input.get("text", "")
        if file_id := user_input.get("file"):
            try:
                upload = await self.hass.async_add_executor_job(
                    _read_upload, self.hass, file_id
                )
            except ValueError, OSError:
                return self._show_input("upload_lost")
            if self._source.strip():
                return self._show_input("file_and_text")
            self._source = upload
        answers = Answers(language=self.hass.config.language, thorough=True)
        self._draft = Draft(self._source, self._place.observer, answers)
        return await self._async_read()

    async def _async_read(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Read the skyline with one more answer, and ask what is still open."""
        self._draft = self._draft.answered(user_input or {})
        try:
            self._skyline, self._sun = await self.hass.async_add_executor_job(
                self._draft.read
            )
        except SkylineQuestionError as question:
            return self.async_show_form(
                step_id=_STEPS_BY_KEYWORD[question.keyword],
                data_schema=await async_choice_schema(
                    self.hass, self._draft, question.keyword, question.choices
                ),
                last_step=False,
            )
        except SkylineError as error:
            key = error.reason.value
            if error.line is None and error.reason in _PROBLEMS_OF_A_LINE:
                key += "_unnumbered"
            return self._show_input(key, error.line, error.text)
        return await self.async_step_skyline_elsewhere()

    async_step_skyline_zero = _async_read
    async_step_skyline_units = _async_read
    async_step_skyline_zenith = _async_read
    async_step_skyline_letter_o = _async_read
    async_step_skyline_rest = _async_read
    async_step_skyline_way_round = _async_read

    async def async_step_skyline_elsewhere(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask whether to go on, if the file says that it is for somewhere else."""
        observer, stated = self._place.observer, self._skyline.location
        site = observer.latitude, observer.longitude
        metres = metres_between(site, stated) if stated else 0
        self._accepts_elsewhere |= user_input is not None
        if self._accepts_elsewhere or metres <= SKYLINE_RANGE_M:
            return await self.async_step_skyline_little_sun()
        return self.async_show_form(
            step_id="skyline_elsewhere",
            description_placeholders={"kilometres": f"{metres / 1000:.0f}"},
            last_step=False,
        )

    async def async_step_skyline_little_sun(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Warn if almost no sun is left, and offer the zenith if that may be why."""
        is_steep, sun = self._skyline.may_count_from_zenith, self._sun
        if user_input == {SkylineQuestion.HEIGHTS_FROM: "zenith"}:
            return await self._async_read(user_input)
        share = _LITTLE_SUN_SHARE_IF_STEEP if is_steep else _LITTLE_SUN_SHARE
        if user_input is not None or sun.direct_hours >= share * sun.open_hours:
            return await self.async_step_skyline_confirm()
        schema = None
        if is_steep:
            schema = await async_choice_schema(
                self.hass,
                self._draft,
                SkylineQuestion.HEIGHTS_FROM.value,
                ("horizon", "zenith"),
            )
        return self.async_show_form(
            step_id="skyline_little_sun",
            data_schema=schema,
            description_placeholders={
                "direct_hours": rounded_hours(sun.direct_hours),
                "open_hours": rounded_hours(sun.open_hours),
            },
            last_step=False,
        )

    async def async_step_skyline_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show what was understood, and save it."""
        if user_input is None:
            return self.async_show_form(
                step_id="skyline_confirm",
                description_placeholders=await self._async_summary(),
                last_step=True,
            )
        stored = {
            CONF_POINTS: [list(point) for point in self._skyline.points],
            CONF_LATITUDE: self._place.observer.latitude,
            CONF_LONGITUDE: self._place.observer.longitude,
        }
        return self.async_create_entry(
            data={**self.config_entry.options, CONF_SKYLINE: stored}
        )

    async def async_step_remove_skyline(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Remove the skyline, once confirmed."""
        if user_input is None:
            return self.async_show_form(step_id="remove_skyline")
        options = dict(self.config_entry.options)
        options.pop(CONF_SKYLINE, None)
        return self.async_create_entry(data=options)

    def _show_input(
        self, error: str | None = None, line: int | None = None, text: str = ""
    ) -> ConfigFlowResult:
        typed = self._source if isinstance(self._source, str) else ""
        return self.async_show_form(
            step_id="skyline",
            data_schema=self.add_suggested_values_to_schema(
                _INPUT_SCHEMA, {"text": typed if len(typed) <= MAX_BYTES else ""}
            ),
            errors={"base": error} if error else None,
            description_placeholders={
                "pvgis_url": _PVGIS_URL,
                "line": str(line or ""),
                "text": text,
            },
            last_step=False,
        )

    async def _async_summary(self) -> dict[str, str]:
        skyline, zone = self._skyline, self._place.zone
        place = Place(replace(self._place.observer, skyline=skyline), zone)
        today = await self.hass.async_add_executor_job(
            solar_day, place, dt_util.now(zone).date()
        )
        first, last = (
            _NOTHING if second is None else f"{place.local(second):%H:%M}"
            for second in map(
                today.events.get, (Event.DIRECT_SUN_START, Event.DIRECT_SUN_END)
            )
        )
        azimuth, height = skyline.highest
        forms = await async_labels(self.hass, "skyline_form")
        points = await async_labels(self.hass, "compass_point")
        return {
            "form": forms[skyline.form],
            "count": str(len(skyline.points)),
            "height": f"{round(height, 1):g}",
            "azimuth": f"{round(azimuth, 1):g}",
            "direction": points[compass_point(azimuth)],
            "first": first,
            "last": last,
            "hours": str(today.direct_sun_length // 3600),
            "minutes": str(today.direct_sun_length // 60 % 60),
        }
