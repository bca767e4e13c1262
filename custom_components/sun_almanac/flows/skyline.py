"""The options' steps that read, show, save and remove a skyline."""

from dataclasses import replace

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_LATITUDE, CONF_LONGITUDE
from homeassistant.util import dt as dt_util

from ..const import CONF_POINTS, CONF_SKYLINE
from ..inputs.location.locator import metres_between
from ..place.surroundings import is_elsewhere
from ..solar import Skyline, SkylineError, SkylineQuestionError
from ..solar.angles import compass_point
from ..solar.events.days import solar_day
from ..solar.events.named import SKYLINE_EVENTS
from ..solar.light.sun_hours import YearlySun
from ..solar.sky.place import Place
from ..solar.skyline_reader import (
    MAX_BYTES,
    Answers,
    ParsedSkyline,
    SkylineProblem,
    SkylineQuestion,
)
from .dialog import Dialog
from .forms import GO_BACK, GO_BACK_SCHEMA, Values, async_running, without
from .languages import Words, async_in_every_language, async_wording
from .lengths import spelled_journey
from .map_link import map_link
from .picture import draw_view
from .skyline_choices import (
    Draft,
    as_text,
    async_outcomes,
    choice_schema,
    rounded_hours,
)
from .uploads import async_read_upload, file_or_text_fields

_PVGIS_URL = (
    "https://re.jrc.ec.europa.eu/api/v5_3/printhorizon"
    "?lat={:.5f}&lon={:.5f}&outputformat=json"
)
_NOTHING = "–"
# A deep valley in the far north still keeps more of its sun than this.
_LITTLE_SUN_SHARE = 0.05
# Under a tropical Sun, zenith distances that are read as heights leave this much.
_LITTLE_SUN_SHARE_IF_STEEP = 0.3
# These problems quote a line's number. Each has a second text without it, for a
# file whose values are all on one line.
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

_INPUT_FIELDS = file_or_text_fields(
    ".csv,.json,.yaml,.yml,.txt,.tsv,.hrz,.hor,.dat,text/*"
)


class SkylineFlow(OptionsFlow, Dialog[ConfigFlowResult]):
    """The skyline's steps. They show what was understood before they store it."""

    _place: Place
    _content: bytes | str = ""
    _offered: tuple[str, Skyline] | None = None
    """The points that were put into the box, and the skyline that they are."""
    _is_brought_along = False
    """Whether the stored skyline was saved while the place was somewhere else."""
    _draft: Draft
    _skyline: ParsedSkyline
    _sun: YearlySun
    _accepts_elsewhere = False

    async def async_step_skyline(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask for a file or for typed points."""
        if (running := await async_running(self.config_entry)) is None:
            return self.async_abort(reason="not_loaded")
        self._place, settings = running.journey.latest, running.settings.options
        self._is_brought_along = is_elsewhere(
            self._place.observer.coordinates, settings.skyline_coordinates
        )
        if user_input is None:
            return await self._async_offer(settings.skyline)
        self._content, self._accepts_elsewhere = user_input.get("text", ""), False
        known = None
        if self._offered and self._content.split() == self._offered[0].split():
            known = self._offered[1]
        if file_id := user_input.get("file"):
            upload = await async_read_upload(self.hass, file_id, MAX_BYTES)
            if upload is None:
                return self._show_input("upload_lost")
            if self._content.strip() and known is None:
                return self._show_input("file_and_text")
            self._content, known = upload, None
        answers = Answers(language=self.hass.config.language, thorough=True)
        self._draft = Draft(self._content, self._place.observer, answers, known)
        return await self._async_read()

    async def _async_offer(self, skyline: Skyline | None) -> ConfigFlowResult:
        """Show the first form, with a skyline's points to edit."""
        if skyline is not None:
            self._content = await self.hass.async_add_executor_job(as_text, skyline)
            self._offered = self._content, skyline
        return self._show_input()

    async def _async_go_back(self) -> ConfigFlowResult:
        """Return to the first form. An upload is gone, so its points are offered."""
        is_upload = isinstance(self._content, bytes)
        return await self._async_offer(self._skyline if is_upload else None)

    async def _async_read(self, user_input: Values | None = None) -> ConfigFlowResult:
        """Read the skyline with one more answer, and ask what is still open."""
        self._draft = self._draft.answered(user_input or {})
        try:
            self._skyline, self._sun = await self.hass.async_add_executor_job(
                self._draft.read
            )
        except SkylineQuestionError as question:
            return self.async_show_form(
                step_id=_STEPS_BY_KEYWORD[question.keyword],
                data_schema=choice_schema(question.keyword, question.choices),
                description_placeholders=await async_outcomes(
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
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Ask whether to go on, if the file says that it is for somewhere else."""
        if user_input and user_input.get(GO_BACK):
            return await self._async_go_back()
        coordinates, stated = self._place.observer.coordinates, self._skyline.location
        self._accepts_elsewhere |= user_input is not None
        if (
            not stated
            or self._accepts_elsewhere
            or not is_elsewhere(coordinates, stated)
        ):
            return await self.async_step_skyline_little_sun()
        shown = {
            "distance": spelled_journey(self.hass, metres_between(coordinates, stated))
        }
        return self._preview_form("skyline_elsewhere", shown, last_step=False)

    async def async_step_skyline_little_sun(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Warn if almost no sun is left, and offer the zenith if that may be why."""
        is_steep, sun = self._skyline.may_count_from_zenith, self._sun
        zenith = {SkylineQuestion.HEIGHTS_FROM.value: "zenith"}
        if user_input and user_input.get(GO_BACK):
            return await self._async_go_back()
        if user_input and zenith.items() <= user_input.items():
            return await self._async_read(zenith)
        share = _LITTLE_SUN_SHARE_IF_STEEP if is_steep else _LITTLE_SUN_SHARE
        if user_input is not None or sun.direct_hours >= share * sun.open_hours:
            return await self.async_step_skyline_confirm()
        schema, outcomes = GO_BACK_SCHEMA, {}
        if is_steep:
            question = SkylineQuestion.HEIGHTS_FROM.value, ("horizon", "zenith")
            schema = choice_schema(*question).extend(GO_BACK_SCHEMA.schema)
            outcomes = await async_outcomes(self.hass, self._draft, *question)
        return self.async_show_form(
            step_id="skyline_little_sun",
            data_schema=schema,
            description_placeholders={
                **outcomes,
                "direct_hours": rounded_hours(sun.direct_hours),
                "open_hours": rounded_hours(sun.open_hours),
            },
            last_step=False,
        )

    async def async_step_skyline_confirm(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Show what was understood, and save it."""
        if user_input is None:
            shown = await self._async_summary()
            return self._preview_form("skyline_confirm", shown, last_step=True)
        if user_input.get(GO_BACK):
            return await self._async_go_back()
        stored = {
            CONF_POINTS: [list(point) for point in self._skyline.points],
            CONF_LATITUDE: self._place.observer.latitude,
            CONF_LONGITUDE: self._place.observer.longitude,
        }
        return self.async_create_entry(
            data={**self.config_entry.options, CONF_SKYLINE: stored}
        )

    async def async_step_remove_skyline(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        """Remove the skyline, once confirmed."""
        if user_input is None:
            return self.async_show_form(step_id="remove_skyline")
        options = without(self.config_entry.options, [CONF_SKYLINE])
        return self.async_create_entry(data=options)

    def _show_input(
        self, error: str | None = None, line: int | None = None, text: str = ""
    ) -> ConfigFlowResult:
        typed = self._content if isinstance(self._content, str) else ""
        form = self._filled_form(
            "skyline",
            _INPUT_FIELDS,
            {"text": typed if len(typed) <= MAX_BYTES else ""},
            {"base": error} if error else None,
            description_placeholders={
                **map_link(self.config_entry),
                "pvgis_url": _PVGIS_URL.format(*self._place.observer.coordinates),
                "line": str(line or ""),
                "text": text,
            },
            last_step=False,
        )
        return self._reason_first(form)

    async def _async_summary(self) -> dict[str, str]:
        skyline, zone = self._skyline, self._place.zone
        place = Place(replace(self._place.observer, skyline=skyline), zone)
        today = await self.hass.async_add_executor_job(
            solar_day, place, dt_util.now(zone).date()
        )
        first, last = (
            _NOTHING if second is None else f"{place.local(second):%H:%M}"
            for second in map(today.events.get, SKYLINE_EVENTS)
        )
        azimuth, height = skyline.highest
        picture = await async_wording(self.hass, draw_view, place.observer, None, None)
        is_moved = self._is_brought_along and self._draft.known is not None

        def wording(words: Words) -> dict[str, str]:
            return {
                **picture(words),
                "note": words["brought_along"] if is_moved else "",
                "form": words[skyline.form],
                "count": str(len(skyline.points)),
                "height": f"{round(height, 1):g}",
                "azimuth": f"{round(azimuth, 1):g}",
                "direction": words[compass_point(azimuth)],
                "first": first,
                "last": last,
                "hours": str(today.direct_sun_length // 3600),
                "minutes": str(today.direct_sun_length // 60 % 60),
            }

        selectors = "skyline_form", "sun_times", "compass_point", "sun_paths"
        return await async_in_every_language(self.hass, selectors, wording)
