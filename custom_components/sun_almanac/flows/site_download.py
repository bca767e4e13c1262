"""Handing a place's site to an administrator as a file."""

from datetime import timedelta
from functools import partial
from http import HTTPStatus
import json

from aiohttp import web
from homeassistant.components.http.auth import async_sign_path
from homeassistant.components.http.decorators import require_admin
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from ..const import CONF_SITE, DOMAIN

_VALID_FOR = timedelta(minutes=10)


class SiteDownload(HomeAssistantView):
    """Serves the site as it is stored, so that a damaged one can be saved too."""

    url = f"/api/{DOMAIN}/site/{{entry_id}}"
    name = f"api:{DOMAIN}:site"

    @require_admin
    async def get(self, request: web.Request, entry_id: str) -> web.Response:
        """Return the file."""
        hass = request.app[KEY_HASS]
        entry = hass.config_entries.async_get_entry(entry_id)
        if entry is None or entry.domain != DOMAIN or CONF_SITE not in entry.options:
            return web.Response(status=HTTPStatus.NOT_FOUND)
        # Indented, since people edit it.
        write = partial(
            json.dumps, entry.options[CONF_SITE], indent=1, ensure_ascii=False
        )
        return web.Response(
            text=await hass.async_add_executor_job(write),
            content_type="application/geo+json",
            headers={"Content-Disposition": 'attachment; filename="site.geojson"'},
        )


@callback
def async_download_link(hass: HomeAssistant, entry_id: str) -> dict[str, str]:
    """Return the placeholders around a link that the dialog's user can follow."""
    path = async_sign_path(hass, SiteDownload.url.format(entry_id=entry_id), _VALID_FOR)
    # Without a target, the frontend would take the address for one of its own pages.
    return {"link_start": f'<a href="{path}" target="_blank">', "link_end": "</a>"}
