"""A development Home Assistant, with its published password, stays on loopback."""

import socket

import psutil
import pytest

from scripts.live import HomeAssistant, StartError
from scripts.live.launcher import refuse_outside_binds


def test_only_socket_is_the_server_on_loopback(tmp_path, release):
    with HomeAssistant(tmp_path, release=release) as hass:
        sockets = psutil.Process(hass.pid).net_connections()
        entries = hass.api.command("config_entries/get")

    assert {each.laddr for each in sockets} == {("127.0.0.1", hass.port)}
    # Neither of these sends anything until the user asks for it.
    enabled = {entry["domain"] for entry in entries if not entry["disabled_by"]}
    assert enabled <= {"analytics", "backup"}
    assert not psutil.pid_exists(hass.pid)


def test_taken_port_ends_the_start(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as occupant:
        hass = HomeAssistant(tmp_path, port=occupant.getsockname()[1])
        with pytest.raises(StartError, match="address already in use"):
            hass.start()

    assert not psutil.pid_exists(hass.pid)


@pytest.mark.parametrize("all_interfaces", ["", "0.0.0.0", "::"])
def test_audit_hook_refuses_all_interfaces(all_interfaces):
    with socket.socket() as unbound, pytest.raises(PermissionError):
        refuse_outside_binds("socket.bind", (unbound, (all_interfaces, 8123)))
