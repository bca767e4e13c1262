"""Importing a blueprint stores Home Assistant's own copy of it, and not our file."""

from homeassistant.setup import async_setup_component
import pytest

from scripts.live.project import ROOT

FILES = sorted(ROOT.glob("blueprints/automation/sun_almanac/*.yaml"))


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
async def test_an_imported_blueprint_can_be_read_again(
    hass, connect, hass_admin_user, tmp_path, file
):
    hass.config.config_dir = str(tmp_path)
    (tmp_path / "configuration.yaml").touch()
    assert await async_setup_component(hass, "automation", {})
    socket, path = await connect(hass_admin_user), f"imported/{file.name}"
    save = {"type": "blueprint/save", "path": path, "yaml": file.read_text("utf-8")}
    await socket.send_json_auto_id(save | {"domain": "automation"})
    assert (await socket.receive_json())["success"]

    await hass.services.async_call("automation", "reload", blocking=True)
    await socket.send_json_auto_id({"type": "blueprint/list", "domain": "automation"})

    assert (await socket.receive_json())["result"][path].keys() == {"metadata"}
