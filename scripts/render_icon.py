"""Render scripts/icon.svg as the integration's brand icons.

Run with `.venv/bin/python -m scripts.render_icon`.
"""

from pathlib import Path

from scripts.live import chromium
from scripts.live.project import INTEGRATION

SOURCE = Path(__file__).with_name("icon.svg")
SIZES_PIXELS = {"icon.png": 256, "icon@2x.png": 512}


def main() -> None:
    """Write each size that Home Assistant asks for."""
    with chromium() as browser:
        for name, size in SIZES_PIXELS.items():
            page = browser.new_page(viewport={"width": size, "height": size})
            page.goto(SOURCE.resolve().as_uri())
            page.screenshot(path=INTEGRATION / "brand" / name, omit_background=True)


if __name__ == "__main__":
    main()
