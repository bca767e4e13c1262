"""Each way of installing ends in a Home Assistant with the sensors, card and map."""

from datetime import UTC, datetime
import json
from pathlib import Path
import re
import shutil
import subprocess
import sys

import pytest

from scripts.live import LONDON, HomeAssistant, logged_in_page
from scripts.live.map_page import PHONE, MapPage
from scripts.live.process import environment_of
from scripts.live.project import DOMAIN, INTEGRATION, ROOT
from scripts.live.tiles import TileServer, Town
from tests import reference

IN_REPOSITORY = INTEGRATION.relative_to(ROOT)
VERSION = json.loads((INTEGRATION / "manifest.json").read_bytes())["version"]
UV = (sys.executable, "-m", "uv", "--quiet")
START_TIME = datetime(2026, 3, 10, 12, tzinfo=UTC)


def run(*command, cwd):
    subprocess.run(command, cwd=cwd, check=True)


def files_in(folder):
    return {
        path.relative_to(folder): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


def site_packages(environment):
    return next(environment.glob("lib/python*/site-packages"))


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """Clone what a commit of the working tree would hold."""
    folder = tmp_path_factory.mktemp("git")
    run("git", "init", "--quiet", "--bare", "origin", cwd=folder)
    git = ("git", f"--git-dir={folder / 'origin'}", f"--work-tree={ROOT}")
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    commit = ("commit", "--quiet", "--no-verify", "--no-gpg-sign", "--message=Test")
    run(*git, "add", "--all", cwd=ROOT)
    run(*git, *author, *commit, cwd=ROOT)
    run("git", "clone", "--quiet", "origin", "clone", cwd=folder)
    return folder / "clone"


def pip_install(requirement, folder):
    """Install into a new environment that borrows the newest Home Assistant."""
    environment = folder / "environment"
    python = environment / "bin" / "python"
    run(*UV, "venv", "--seed", "--python", sys.executable, environment, cwd=folder)
    run(python, "-m", "pip", "install", "--quiet", requirement, cwd=folder)
    packages = site_packages(environment)
    assert (packages / f"{DOMAIN}-{VERSION}.dist-info").is_dir()
    (packages / "borrowed.pth").write_text(str(site_packages(environment_of("newest"))))
    return packages / IN_REPOSITORY, python


def copy_as_hacs_does(clone, folder):
    installed = folder / "config" / IN_REPOSITORY
    shutil.copytree(clone / IN_REPOSITORY, installed)
    return installed, None


def install_wheel(clone, folder):
    run(*UV, "build", "--python", sys.executable, "--out-dir", folder, cwd=clone)
    return pip_install(folder / f"{DOMAIN}-{VERSION}-py3-none-any.whl", folder)


def install_from_git_url(clone, folder):
    return pip_install(f"git+{clone.as_uri()}", folder)


@pytest.mark.parametrize(
    "install", [copy_as_hacs_does, install_wheel, install_from_git_url]
)
def test_installation_has_sensors_card_and_map(install, clone, tmp_path, browser):
    installed, python = install(clone, tmp_path)
    shipped = files_in(clone / IN_REPOSITORY)
    assert files_in(installed) == shipped

    with (
        TileServer(Town(LONDON.latitude, LONDON.longitude)) as tiles,
        HomeAssistant(
            tmp_path / "config",
            link_integration=False,
            python=python,
            start_time=START_TIME,
            tiles_url=tiles.url,
        ) as hass,
    ):
        entry_id = hass.api.add_home_place()
        sunset = hass.api.state(f"{entry_id}_next_sunset")
        index = hass.api.request("GET", "/").text
        (card_url,) = set(re.findall(rf'import\("(/local/{DOMAIN}/[^"]+)"\)', index))
        card = hass.api.request("GET", card_url)
        icon = hass.api.request("GET", f"/api/brands/integration/{DOMAIN}/icon.png")
        with logged_in_page(browser, hass, **PHONE) as page:
            MapPage(page, entry_id).expect("Which house is yours? Tap it.")
        # Stopped this soon, Home Assistant may warn of its own unfinished imports.
        warnings = hass.warnings()

    noon = START_TIME.timestamp()
    (expected,) = reference.events(
        "sunset", LONDON.latitude, LONDON.longitude, noon, noon + reference.DAY
    )
    assert reference.stamp(sunset["state"]) == pytest.approx(expected, abs=1)
    assert "sunset" in sunset["attributes"]["friendly_name"].lower()
    assert card.content == shipped[Path("card/sun-almanac-card.js")]
    assert "javascript" in card.headers["content-type"]
    assert icon.content == shipped[Path("brand/icon.png")]
    assert warnings == []
