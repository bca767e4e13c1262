"""The page's end of the websocket."""

from copy import deepcopy


class RefusedError(Exception):
    """Its text is the key of the refusal."""


class Page:
    def __init__(self, client, entry):
        self.client, self.entry = client, entry

    async def ask(self, name, **fields):
        command = {"type": f"sun_almanac/map/{name}", **fields}
        await self.client.send_json_auto_id(
            {"config_entry_id": self.entry.entry_id} | command
        )
        answer = await self.client.receive_json()
        if not answer["success"]:
            raise RefusedError(
                answer["error"].get("translation_key", answer["error"]["code"])
            )
        return answer["result"]

    async def open(self):
        self.opened = await self.ask("open")
        self.draft = deepcopy(self.opened["draft"])
        return self

    async def about_draft(self, name, **fields):
        revision = self.opened["revision"]
        return await self.ask(name, revision=revision, draft=self.draft, **fields)

    async def preview(self, date):
        return await self.about_draft("preview", date=date, known_year=2027)

    async def save(self, night=None, weather=None):
        await self.about_draft("save", night=night, weather=weather)
        await self.open()

    def window(self, name):
        return next(each for each in self.draft["windows"] if each["name"] == name)

    def add_window(self, name, at, azimuth=None, height=None, cover=None, **answers):
        """Without an azimuth it lies on the roof or the ground."""
        tilt = None if azimuth is None else 90
        placing = {"azimuth": azimuth, "tilt": tilt, "height_above_ground": height}
        self.draft["windows"].append(
            {"id": f"new-{name}", "name": name, "at": at, "size": None, **placing}
        )
        if cover:
            blind = {"cover": f"cover.{cover}", "window": f"new-{name}", **answers}
            self.draft["blinds"].append(blind)


def drawn(corners, height=9, roof_height=3, **details):
    """Return a building as the page sends it."""
    sizes = {"height": height, "roof_height": roof_height, "ridge_azimuth": None}
    marks = {"name": "", "guessed": False, "home": False}
    return {"rings": [corners]} | sizes | marks | details


def stored(entry):
    """Return all that an entry has stored."""
    parts = {key: (e.title, dict(e.data)) for key, e in entry.subentries.items()}
    return deepcopy((dict(entry.options), parts))


def data_of(entry, title):
    return next(dict(e.data) for e in entry.subentries.values() if e.title == title)
