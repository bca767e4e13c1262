"""Adding blinds that face the same way, and editing one."""

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME, Platform
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import BooleanSelector

from ..blinds.covers import flaw_of, without_groups
from ..const import (
    CONF_AZIMUTH,
    CONF_COVER,
    CONF_NIGHT,
    CONF_WEATHER,
    CONF_WINDOW,
    SUBENTRY_BLIND,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
)
from ..settings.readers import MOST_WINDOWS, is_entity_of, read_window
from ..support.store import UNREADABLE
from .blind_draft import (
    Draft,
    async_usual_night,
    async_window_facing,
    async_window_on_floor,
    new_subentry,
)
from .blind_form import (
    USUAL_NIGHT_CHOICE,
    cover_field,
    covers_in_use,
    in_sections,
    nights_of_blinds,
    options_of,
    read_sections,
    rule_sections,
    weathers_to_offer,
)
from .blind_interview import Interview
from .blind_preview import async_preview
from .dialog import Dialog
from .directions import direction_field, settle_direction
from .floors import FLOOR, FLOOR_RANGE, floor_field, has_a_floor
from .forms import (
    GO_BACK,
    Selectors,
    Values,
    async_running,
    entity_picker,
    is_present,
    range_errors,
    schema_of,
    select,
)
from .map_link import map_link
from .names import NAME_FIELD
from .tabs import without_tabs

_NO_NIGHT = "none"
_ANOTHER, _DETAILS = "another", "details"


class _RefusedError(Exception):
    """A field, the key of its error, and a name that the error quotes."""

    def __init__(self, field: str, key: str, name: str = "") -> None:
        super().__init__()
        self.errors, self.placeholders = {field: key}, {"name": name}


def _can_change_floor(window: ConfigSubentry) -> bool:
    """Return whether a window can be read and is no skylight, which has no floor."""
    try:
        return has_a_floor(read_window(window.data))
    except UNREADABLE:
        return False


class BlindFlow(ConfigSubentryFlow, Dialog[SubentryFlowResult]):
    """A form, screens for details, and a preview. Nothing is saved before the end."""

    _form: Values
    _interview: Interview

    @property
    def _edited(self) -> ConfigSubentry | None:
        editing = self.source == SOURCE_RECONFIGURE
        return self._get_reconfigure_subentry() if editing else None

    @property
    def _blinds(self) -> list[ConfigSubentry]:
        return self._get_entry().get_subentries_of_type(SUBENTRY_BLIND)

    @property
    def _weathers(self) -> list[str]:
        return weathers_to_offer(self.hass, self._get_entry())

    async def async_step_user(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Show the form, for new blinds or with what is stored, or submit it."""
        if user_input is None:
            return self._start()
        self._form = user_input
        try:
            draft = await self._async_read(user_input)
        except _RefusedError as refused:
            return self._refuse(refused)
        self._interview.ask_those_that_need_it(draft.titles)
        return await self.async_step_details()

    async_step_reconfigure = async_step_user

    async def async_step_details(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Ask for the details that are waiting, a screen at a time."""
        problem = None if user_input is None else self._interview.answer(user_input)
        if (screen := self._interview.screen) is None:
            return await self.async_step_preview()
        values = user_input if problem and user_input else screen.starting_values()
        form = self._filled_form(
            _DETAILS,
            screen.fields(values),
            values,
            {"base": problem} if problem else None,
            description_placeholders=screen.placeholders,
        )
        return self._reason_first(form)

    async def async_step_preview(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        """Show the moves, and then save or go back to the form."""
        if user_input and user_input.get(GO_BACK):
            return self._show_form(self._form)
        running = await async_running(self._get_entry())
        try:
            # Again on saving, since another dialog may have taken a cover meanwhile.
            draft = await self._async_read(self._form)
        except _RefusedError as refused:
            return self._refuse(refused)
        if (problem := draft.problem) is not None:
            return self._refuse(_RefusedError("base", problem))
        if user_input and (picked := user_input.get(_DETAILS)):
            self._interview.ask([each] for each in picked if each in draft.titles)
            return await self.async_step_details()
        if user_input is not None:
            return self._save(draft, goes_on=user_input.get(_ANOTHER, False))
        if running is None:
            return self.async_abort(reason="not_loaded")
        for part in filter(None, (draft.window, draft.night)):
            key = part.subentry_id
            if key in running.settings.parts and not running.settings.has(key):
                return self._refuse(_RefusedError("base", "part_damaged", part.title))
        choices = [GO_BACK] if self._edited else [_ANOTHER, GO_BACK]
        covers = [{"value": key, "label": name} for key, name in draft.titles.items()]
        fields: Selectors = {_DETAILS: select(covers, multiple=True, mode="list")}
        return self.async_show_form(
            step_id="preview",
            data_schema=schema_of(fields | dict.fromkeys(choices, BooleanSelector())),
            description_placeholders=await async_preview(self.hass, running, draft),
            last_step=True,
        )

    def _save(self, draft: Draft, *, goes_on: bool) -> SubentryFlowResult:
        entry = self._get_entry()
        draft.async_save_parts(self.hass, entry)
        blinds = [
            new_subentry(SUBENTRY_BLIND, title, draft.data[cover])
            for cover, title in draft.titles.items()
        ]
        if edited := self._edited:
            (blind,) = blinds
            return self.async_update_and_abort(
                entry, edited, title=blind.title, data=blind.data
            )
        for blind in blinds:
            self.hass.config_entries.async_add_subentry(entry, blind)
        if goes_on:
            return self._start()
        return self.async_abort(reason="added")

    def _start(self) -> SubentryFlowResult:
        self._interview = Interview(self.hass, self._get_entry(), self._edited)
        return self._show_form(self._starting_values())

    def _refuse(self, refused: _RefusedError) -> SubentryFlowResult:
        form = self._show_form(self._form, refused.errors, refused.placeholders)
        return self._reason_first(form)

    def _starting_values(self) -> Values:
        entry, edited = self._get_entry(), self._edited
        # New blinds mostly share the night of those before them.
        model = edited or next(reversed(self._blinds), None)
        night = str(model.data.get(CONF_NIGHT)) if model else ""
        values: Values = {CONF_NIGHT: night if night in entry.subentries else _NO_NIGHT}
        if edited is None:
            return values | (
                {CONF_WEATHER: self._weathers[0]} if self._weathers else {}
            )
        if (window := str(edited.data.get(CONF_WINDOW))) in entry.subentries:
            values[CONF_WINDOW] = window
        if is_entity_of(cover := edited.data.get(CONF_COVER), Platform.COVER):
            values[CONF_COVER] = cover
        return values | {CONF_NAME: edited.title} | in_sections(edited.data)

    def _show_form(
        self,
        values: Values,
        errors: dict[str, str] | None = None,
        placeholders: dict[str, str] | None = None,
    ) -> SubentryFlowResult:
        entry, edited = self._get_entry(), self._edited
        fields: Selectors = dict(NAME_FIELD) if edited else {}
        fields |= cover_field(self.hass, edited.subentry_id if edited else None)
        fields[CONF_AZIMUTH] = direction_field(values.get(CONF_AZIMUTH))
        fields |= floor_field(entry.options)
        if windows := list(options_of(entry, SUBENTRY_WINDOW)):
            fields[CONF_WINDOW] = select(windows, mode="dropdown")
        has_night = any(nights_of_blinds(entry))
        offered = [_NO_NIGHT] if has_night else [_NO_NIGHT, USUAL_NIGHT_CHOICE]
        nights = [{"value": each, "label": each} for each in offered]
        nights += options_of(entry, SUBENTRY_PERIOD)
        fields[CONF_NIGHT] = select(nights, translation_key="blind_night")
        if self._weathers:
            fields[CONF_WEATHER] = entity_picker(domain=Platform.WEATHER)
        return self._filled_form(
            self.source or SOURCE_USER,
            fields | rule_sections(values),
            without_tabs(values),
            errors,
            description_placeholders=map_link(entry) | (placeholders or {}),
        )

    async def _async_read(self, form: Values) -> Draft:
        """Return what a form asks for, or raise its first error."""
        entry, titles = self._get_entry(), self._titles(form)
        window = await self._async_window(form)
        data, problem = read_sections(self.hass, form)
        if problem is not None:
            # On the form itself, since the dialog shows no errors inside a section.
            raise _RefusedError("base", problem)
        weather = form.get(CONF_WEATHER)
        if weather and not is_present(self.hass, weather, Platform.WEATHER):
            raise _RefusedError(CONF_WEATHER, "invalid_weather")
        night = entry.subentries.get(form.get(CONF_NIGHT, _NO_NIGHT))
        if form.get(CONF_NIGHT) == USUAL_NIGHT_CHOICE:
            night = await async_usual_night(self.hass, entry)
        data |= {CONF_WINDOW: window.subentry_id}
        data |= {CONF_NIGHT: night.subentry_id} if night else {}
        interview = self._interview
        interview.new_weather = weather
        blinds = {c: {CONF_COVER: c} | data | interview.details_of(c) for c in titles}
        source = interview.new_wind_source(titles)
        return Draft(titles, blinds, window, night, weather, source)

    def _titles(self, form: Values) -> dict[str, str]:
        """Return the name of each cover's blind, or raise the first error."""
        edited, titles = self._edited, {}
        in_use = covers_in_use(self.hass, edited.subentry_id if edited else None)
        for cover in without_groups(self.hass, cv.ensure_list(form.get(CONF_COVER))):
            state = self.hass.states.get(cover)
            titles[cover] = state.name if state else cover
            if flaw := "cover_in_use" if cover in in_use else flaw_of(state):
                raise _RefusedError(CONF_COVER, flaw, titles[cover])
        if not titles:
            raise _RefusedError(CONF_COVER, "no_cover")
        if edited is None:
            return titles
        if len(titles) > 1:
            raise _RefusedError(CONF_COVER, "cover_is_group")
        if not (name := form[CONF_NAME].strip()):
            raise _RefusedError(CONF_NAME, "empty_name")
        return dict.fromkeys(titles, name)

    async def _async_window(self, form: Values) -> ConfigSubentry:
        """Return the picked window, or one for the form's direction or floor."""
        entry, edited = self._get_entry(), self._edited
        picked = entry.subentries.get(form.get(CONF_WINDOW, ""))
        azimuth = settle_direction(self.hass, form.get(CONF_AZIMUTH), None, None)
        if errors := range_errors(form, FLOOR_RANGE):
            raise _RefusedError(FLOOR, errors[FLOOR])
        floor = form.get(FLOOR)
        if picked is not None and azimuth == "no_direction":
            if floor is None or not _can_change_floor(picked):
                return picked
            window = await async_window_on_floor(self.hass, entry, picked, floor)
        elif isinstance(azimuth, str):
            raise _RefusedError(CONF_AZIMUTH, azimuth)
        # A direction replaces the window that an edited blind had.
        elif picked and not (
            edited and edited.data.get(CONF_WINDOW) == picked.subentry_id
        ):
            raise _RefusedError(CONF_AZIMUTH, "direction_and_window")
        else:
            window = await async_window_facing(self.hass, entry, azimuth, floor or 0)
        is_full = len(entry.get_subentries_of_type(SUBENTRY_WINDOW)) >= MOST_WINDOWS
        if is_full and window.subentry_id not in entry.subentries:
            raise _RefusedError(CONF_AZIMUTH, "too_many_windows")
        return window
