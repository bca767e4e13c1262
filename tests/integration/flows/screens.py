"""Submitting a dialog's forms, and reading its screens as the frontend shows them."""

import re

from homeassistant.helpers.translation import async_get_translations

from custom_components.sun_almanac.const import DOMAIN

LANGUAGES = ("en", "de", "fr", "es", "nl")


async def submit(flows, result, form):
    """Submit a form. If it is refused, go back to it from the screen that says why."""
    result = await flows.async_configure(result["flow_id"], form)
    if result.get("step_id") != "refused":
        return result
    back = await flows.async_configure(result["flow_id"], {})
    assert result["errors"]["base"] in back["errors"].values()
    return back


async def read(hass, flow, result, language="en"):
    """Return a screen's description, errors and hints, from a flow's texts."""
    category = flow.partition(".")[0]
    texts = await async_get_translations(hass, language, category, [DOMAIN])
    branch = f"component.{DOMAIN}.{flow}"
    step = f"{branch}.step.{result['step_id']}"
    parts = [
        texts.get(f"{step}.description", ""),
        *(texts[f"{branch}.error.{key}"] for key in (result["errors"] or {}).values()),
        *(
            texts.get(f"{step}.data_description.{field}", "")
            for field in getattr(result["data_schema"], "schema", ())
        ),
    ]
    shown = "\n".join(parts).format_map(result["description_placeholders"] or {})
    return re.sub(r"(?s)<!--.*?-->", "", shown)
