"""Talk to a running Home Assistant over REST and its websocket."""

from dataclasses import dataclass
from datetime import datetime
import json
from typing import Any

import httpx
from websockets.sync.client import connect

from .project import DOMAIN
from .waiting import wait_for

type Json = dict[str, Any]

TIMEOUT_SECONDS = 60
ENTRIES = "/api/config/config_entries"


class ApiError(Exception):
    """Home Assistant refused a request."""


@dataclass(frozen=True)
class Api:
    """The API of one Home Assistant, as its owner."""

    url: str
    token: str

    def request(self, method: str, path: str, **httpx_options: Any) -> httpx.Response:
        """Make a request that must succeed."""
        response = httpx.request(
            method,
            self.url + path,
            headers={"Authorization": f"Bearer {self.token}"},
            timeout=TIMEOUT_SECONDS,
            trust_env=False,
            # Plain HTTP needs no certificates, and loading them is slow.
            verify=False,
            **httpx_options,
        )
        if not response.is_success:
            raise ApiError(f"{method} {path}: {response.status_code} {response.text}")
        return response

    def get(self, path: str) -> Any:
        """Return the JSON at a path."""
        return self.request("GET", path).json()

    def post(self, path: str, body: Json) -> Any:
        """Post JSON and return the answer."""
        return self.request("POST", path, json=body).json()

    def command(self, command_type: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        address = f"ws{self.url.removeprefix('http')}/api/websocket"
        with connect(address, proxy=None, max_size=None) as websocket:
            websocket.recv(TIMEOUT_SECONDS)
            websocket.send(json.dumps({"type": "auth", "access_token": self.token}))
            websocket.recv(TIMEOUT_SECONDS)
            websocket.send(json.dumps({"id": 1, "type": command_type} | fields))
            while True:
                message = json.loads(websocket.recv(TIMEOUT_SECONDS))
                if message["type"] == "result":
                    break
        if not message["success"]:
            raise ApiError(f"{command_type}: {message['error']}")
        return message["result"]

    def now(self) -> datetime:
        """Return the time on Home Assistant's clock."""
        template = {"template": "{{ now().isoformat() }}"}
        response = self.request("POST", "/api/template", json=template)
        return datetime.fromisoformat(response.text)

    def config_flow(self, *answers: Json) -> Json:
        """Answer the config flow's steps in turn, and return its last result.

        A menu is answered with `{"next_step_id": ...}`.
        """
        return self._flow(f"{ENTRIES}/flow", DOMAIN, answers)

    def options_flow(self, entry_id: str, *answers: Json) -> Json:
        """Answer the steps of a place's options, and return the last result."""
        return self._flow(f"{ENTRIES}/options/flow", entry_id, answers)

    def subentry_flow(self, entry_id: str, subentry_type: str, *answers: Json) -> Json:
        """Answer the steps that add a subentry, and return the last result."""
        handler = [entry_id, subentry_type]
        return self._flow(f"{ENTRIES}/subentries/flow", handler, answers)

    def add_home_place(self) -> str:
        """Add the home as a place, and return the id of its entry."""
        result = self.config_flow({"next_step_id": "home"})
        if result["type"] != "create_entry":
            raise ApiError(f"The home was not added: {result}")
        return str(result["result"]["entry_id"])

    def places(self) -> list[Json]:
        """Return the integration's config entries."""
        return list(self.command("config_entries/get", domain=DOMAIN))

    def subentries(self, entry_id: str, subentry_type: str) -> list[str]:
        """Return the ids of a place's subentries of a kind."""
        found = self.command("config_entries/subentries/list", entry_id=entry_id)
        return [e["subentry_id"] for e in found if e["subentry_type"] == subentry_type]

    def remove_place(self, entry_id: str) -> Json:
        """Delete a config entry."""
        return dict(self.request("DELETE", f"{ENTRIES}/entry/{entry_id}").json())

    def entities(self) -> dict[str, Json]:
        """Return the integration's entries in the entity registry, by unique id."""
        return {
            entity["unique_id"]: entity
            for entity in self.command("config/entity_registry/list")
            if entity["platform"] == DOMAIN
        }

    def states(self) -> dict[str, Json]:
        """Return the states of the integration's enabled entities, by unique id."""
        by_entity_id = {state["entity_id"]: state for state in self.get("/api/states")}
        return {
            unique_id: by_entity_id[entity["entity_id"]]
            for unique_id, entity in self.entities().items()
            if entity["entity_id"] in by_entity_id
        }

    def state(self, unique_id: str) -> Json:
        """Return an entity's state, waiting for it if its place is still loading."""

        def available_state() -> Json | None:
            state = self.states().get(unique_id)
            return state if state and state["state"] != "unavailable" else None

        return wait_for(available_state, f"a state of {unique_id}")

    def call_action(self, action: str, /, **data: Any) -> Json:
        """Call one of the integration's actions and return its response."""
        result = self.command(
            "call_service",
            domain=DOMAIN,
            service=action,
            service_data=data,
            return_response=True,
        )
        return dict(result["response"])

    def dashboards(self) -> list[str]:
        """Return the URL paths of the dashboards."""
        return [each["url_path"] for each in self.command("lovelace/dashboards/list")]

    def save_dashboard(self, url_path: str, cards: list[Json]) -> None:
        """Create or replace a dashboard of cards. Its path needs a hyphen."""
        if url_path not in self.dashboards():
            self.command(
                "lovelace/dashboards/create",
                url_path=url_path,
                title=url_path.replace("-", " ").title(),
                icon="mdi:weather-sunset",
            )
        config = {"views": [{"cards": cards}]}
        self.command("lovelace/config/save", url_path=url_path, config=config)

    def _flow(self, path: str, handler: object, answers: tuple[Json, ...]) -> Json:
        result: Json = self.post(path, {"handler": handler})
        for answer in answers:
            if result["type"] not in {"form", "menu"} or result.get("errors"):
                raise ApiError(f"The flow stopped before {answer}: {result}")
            result = self.post(f"{path}/{result['flow_id']}", answer)
        return result
