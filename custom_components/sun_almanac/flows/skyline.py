"""The options' steps that read, show, save and remove a skyline."""

from dataclasses import replace
from functools import partial
from typing import Any, get_args

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    FileSelector,
    FileSelectorConfig,
    SelectSelector,
    SelectSelectorConfig,
    TextSelector,
    TextSelectorConfig,
)
from homeassistant.util import dt as dt_util
import voluptuous as vol

from ..const import CONF_POINTS, CONF_SKYLINE
from ..coordinator import SKYLINE_RANGE_M
from ..locator import metres_between
from ..solar import AzimuthZeroUnknownError, Event, SkylineError, parse_skyline
from ..solar.angles import compass_point
from ..solar.days import solar_day
from ..solar.place import Place
from ..solar.skyline_reader import MAX_BYTES, AzimuthZero, ParsedSkyline
from ..text import async_labels

_PVGIS_URL = "https://re.jrc.ec.europa.eu/pvg_tools/en/"
_NOTHING = "–"

_INPUT_SCHEMA = vol.Schema(
    {
        vol.Optional("file"): FileSelector(
            FileSelectorConfig(accept=".csv,.json,.txt,.tsv,.hrz,.hor,.dat,text/*")
        ),
        vol.Optional("text"): TextSelector(TextSelectorConfig(multiline=True)),
    }
)
_ZERO_SCHEMA = vol.Schema(
    {
        vol.Required("azimuth_zero"): SelectSelector(
            SelectSelectorConfig(
                options=list(get_args(AzimuthZero.__value__)),
                translation_key="azimuth_zero",
            )
        )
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
    _skyline: ParsedSkyline

    async def async_step_skyline(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a file or for typed points."""
        if self.config_entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        self._place = self.config_entry.runtime_data.data.place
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
        return await self._async_parse(None)

    async def async_step_skyline_zero(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask where azimuth 0 is, which the file does not say."""
        if user_input is None:
            return self.async_show_form(
                step_id="skyline_zero", data_schema=_ZERO_SCHEMA
            )
        return await self._async_parse(user_input["azimuth_zero"])

    async def async_step_skyline_elsewhere(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask whether to go on, if the file says that it is for somewhere else."""
        observer, stated = self._place.observer, self._skyline.location
        site = observer.latitude, observer.longitude
        metres = metres_between(site, stated) if stated else 0
        if user_input is not None or metres <= SKYLINE_RANGE_M:
            return await self.async_step_skyline_confirm()
        return self.async_show_form(
            step_id="skyline_elsewhere",
            description_placeholders={"kilometres": f"{metres / 1000:.0f}"},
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
                "line": str(line or 1),
                "text": text,
            },
            last_step=False,
        )

    async def _async_parse(self, azimuth_zero: AzimuthZero | None) -> ConfigFlowResult:
        try:
            self._skyline = await self.hass.async_add_executor_job(
                partial(parse_skyline, self._source, azimuth_zero=azimuth_zero)
            )
        except AzimuthZeroUnknownError:
            return await self.async_step_skyline_zero()
        except SkylineError as error:
            return self._show_input(error.reason.value, error.line, error.text)
        return await self.async_step_skyline_elsewhere()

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
