"""Create the one user of a development Home Assistant, and log in."""

from http import HTTPStatus
from uuid import uuid4

import httpx

from .api import TIMEOUT_SECONDS, Api

USERNAME = "developer"
PASSWORD = "sun-almanac"
CREDENTIALS = {"username": USERNAME, "password": PASSWORD}
TOKEN_DAYS = 36_500


def create_owner(url: str) -> None:
    """Do the last step of onboarding, unless an earlier start has."""
    owner = {"name": "Developer", "language": "en", "client_id": f"{url}/"}
    with _client(url) as client:
        response = client.post("/api/onboarding/users", json=owner | CREDENTIALS)
    if response.status_code != HTTPStatus.NOT_FOUND:
        response.raise_for_status()


def log_in(url: str) -> str:
    """Return an access token that outlasts any jump of the clock."""
    client_id = {"client_id": f"{url}/"}
    provider = {"handler": ["homeassistant", None], "redirect_uri": f"{url}/"}
    with _client(url) as client:
        form = client.post("/auth/login_flow", json=client_id | provider)
        flow_id = form.raise_for_status().json()["flow_id"]
        done = client.post(f"/auth/login_flow/{flow_id}", json=client_id | CREDENTIALS)
        grant = {"grant_type": "authorization_code", "code": done.json()["result"]}
        tokens = client.post("/auth/token", data=client_id | grant)
    api = Api(url, tokens.raise_for_status().json()["access_token"])
    name = f"Scripts {uuid4().hex[:8]}"
    return str(
        api.command(
            "auth/long_lived_access_token", client_name=name, lifespan=TOKEN_DAYS
        )
    )


def _client(url: str) -> httpx.Client:
    return httpx.Client(
        base_url=url, timeout=TIMEOUT_SECONDS, trust_env=False, verify=False
    )
