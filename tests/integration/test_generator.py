"""The generated files are current, and the generator says what is wrong."""

import json
import re
import shutil

import pytest
import yaml

from custom_components.sun_almanac import trigger as trigger_table
from custom_components.sun_almanac.entities import sensor_table
from scripts.generator import INTEGRATION, ROOT, TEXTS, GeneratorError, editor
from scripts.generator.files import render, stale
from tests.integration.household import trigger
from tests.reference import DAY, stamp

SENSOR_ROWS, TRIGGER_ROWS, THEIR_TEXTS = (
    re.sub(r"(?m)^.", "", block)
    for block in re.findall(
        r"(?s)```diff\n(.*?)```", (ROOT / "docs" / "contributing.md").read_text("utf-8")
    )
)


@pytest.fixture
def texts(tmp_path):
    """Give a copy of the English and the German texts."""
    for name in ("en.yaml", "de.yaml"):
        shutil.copy(TEXTS / name, tmp_path)
    return tmp_path


def edit(path, pattern, replacement):
    edited, count = re.subn(
        pattern, replacement, path.read_text("utf-8"), count=1, flags=re.MULTILINE
    )
    assert count == 1
    path.write_text(edited, "utf-8")


def add_the_manuals_texts(texts, *headings):
    for heading in headings:
        branch = re.search(rf"(?m)^{heading}:\n( .*\n)+", THEIR_TEXTS)[0]
        for path in texts.iterdir():
            edit(path, f"^{heading}:\n", branch)


def mistakes(texts):
    with pytest.raises(GeneratorError) as error:
        render(texts)
    return str(error.value).splitlines()


def test_the_generated_files_are_current():
    files = render(TEXTS)
    assert list(stale(files, INTEGRATION)) == [], "Run scripts/generate"
    for path in INTEGRATION.glob("translations/*"):
        assert f"translations/{path.name}" in files


def test_an_edited_text_makes_its_language_stale(texts):
    edit(texts / "de.yaml", "^  next_sunset: .*", "  next_sunset: No")
    files = stale(render(texts), INTEGRATION)
    assert list(files) == ["translations/de.json"]
    assert '"name": "No"' in files["translations/de.json"]


@pytest.mark.parametrize(
    ("key", "replacement", "mistake"),
    [
        ("next_sunset", "", "sensor.next_sunset is missing"),
        ("no_view", "", "config_subentries.window.error.no_view is missing"),
        ("next_sunset", r"\g<0>\g<0>", "sensor.next_sunset is there a second time"),
        ("next_sunset", r"\g<0>\1comet: Komet\n", "sensor.comet is unused"),
        ("not_loaded", r"\g<0>\1x: y\n", "options.abort.x is not in the English"),
        ("next_sunset", r"\1\2:\n", "sensor.next_sunset is empty"),
        ("next_sunset", r"\1\2: [a]\n", "sensor.next_sunset is a list"),
        ("next_sunset", r"\1\2: 'a '\n", "sensor.next_sunset begins or ends with"),
        ("next_sunset", r"\1\2: a #1\n", "sensor.next_sunset is cut short by #"),
        ("next_sunset", r"\1\2: a {b\n", "sensor.next_sunset has a brace"),
        ("missing_field", r"\1\2: l'{field}\n", "exceptions.missing_field has '{"),
        (
            "missing_field",
            r"\1\2: Es fehlt {feld}.\n",
            "exceptions.missing_field must have the English placeholders: {field}",
        ),
    ],
)
def test_a_mistake_names_its_language_and_key(texts, key, replacement, mistake):
    edit(texts / "de.yaml", rf"^( +)({key}): .*\n", replacement)
    [message] = mistakes(texts)
    assert message.startswith(f"texts/de.yaml: {mistake}")


@pytest.mark.parametrize(
    ("pattern", "replacement", "mistake"),
    [
        ("^  no_limits: .*", "", "exceptions.no_limits is missing"),
        ("^    perihelion: .*", "", "selector.event.perihelion is missing"),
        ("^exceptions:", r"\g<0>\n  comet: x", "exceptions.comet is unused"),
        ("^issues:", r"\g<0>\n  comet: {title: x}", "issues.comet.title is unused"),
        ("^fields:", r"\g<0>\n  comet: {name: x}", "fields.comet.name is unused"),
        ("^selector:", r"\g<0>\n  comet: {full: x}", "selector.comet.full is unused"),
    ],
)
def test_languages_that_agree_are_checked_against_the_code(
    texts, pattern, replacement, mistake
):
    for path in texts.iterdir():
        edit(path, pattern, replacement)
    assert mistakes(texts) == [f"texts/{each}.yaml: {mistake}" for each in ("de", "en")]


@pytest.mark.parametrize(
    ("content", "mistake"),
    [("a: {field} b", "is not valid YAML"), ("", "has no texts")],
)
def test_an_unreadable_file_is_named(texts, content, mistake):
    (texts / "de.yaml").write_text(content)
    assert mistakes(texts)[0].startswith(f"texts/de.yaml {mistake}")


def test_a_new_language_must_be_known_to_the_dialogs(texts):
    shutil.copy(texts / "de.yaml", texts / "it.yaml")
    assert mistakes(texts) == ["it is missing from LANGUAGES in flows/languages.py"]


def test_a_condition_needs_an_icon(texts, monkeypatch):
    monkeypatch.delitem(editor.CONDITION_ICONS, "phase")
    assert mistakes(texts) == [
        "scripts/generator/editor.py: conditions.phase has no icon"
    ]


def test_a_sensor_takes_only_the_manuals_row_and_text(texts, monkeypatch):
    rows = eval(SENSOR_ROWS.partition("=")[2] + ")", vars(sensor_table))
    monkeypatch.setattr(
        sensor_table, "PLACE_SENSORS", sensor_table.PLACE_SENSORS + rows
    )
    assert "texts/de.yaml: sensor.zenith_angle is missing" in mistakes(texts)

    add_the_manuals_texts(texts, "sensor")
    files = render(texts)
    for name, shown in (
        ("icons.json", {"default": "mdi:sun-angle"}),
        ("translations/en.json", {"name": "Sun zenith angle"}),
    ):
        assert json.loads(files[name])["entity"]["sensor"]["zenith_angle"] == shown


async def test_a_trigger_takes_only_the_manuals_row_and_texts(
    texts, monkeypatch, house, clock
):
    rows = eval(TRIGGER_ROWS.partition("=")[2] + "}", vars(trigger_table))
    for name, row in rows.items():
        monkeypatch.setitem(trigger_table.TRIGGERS, name, row)
    add_the_manuals_texts(texts, "triggers", "fields", "selector")
    described = yaml.safe_load(render(texts)["triggers.yaml"])
    timing = list(described["event"]["fields"])[1:]
    assert list(described["solar_midnight"]["fields"]) == timing
    assert "config_entry_id" in timing
    assert described["solstice"]["fields"]["month"] == {
        "required": True,
        "default": "june",
        "selector": {
            "select": {"translation_key": "month", "options": ["june", "december"]}
        },
    }

    await house.add_place()
    await house.automate(trigger("solar_midnight"), trigger("solstice"))
    await clock.run_for(DAY)
    assert [run.trigger["event"] for run in house.runs] == ["solar_midnight"]
    # London's longitude and an equation of time of −10 minutes.
    assert house.run_times == pytest.approx([stamp("2027-03-11 00:11")], rel=0, abs=60)
