"""Taking pictures, and saving them side by side."""

from io import BytesIO

from PIL import Image
from playwright.sync_api import Page

from scripts.live.project import ROOT

MARGIN_PIXELS = 12
_IMAGES = ROOT / "docs" / "images"
_SETTLING_MILLISECONDS = 1500


def screen_of(page: Page) -> bytes:
    """Return a PNG of a page, once it has come to rest."""
    page.wait_for_timeout(_SETTLING_MILLISECONDS)
    return page.screenshot()


def save(name: str, *pngs: bytes, height: int | None = None) -> None:
    """Write a picture of some PNGs of one size, or of their top pixels."""
    screens = [Image.open(BytesIO(png)) for png in pngs]
    width = screens[0].width + MARGIN_PIXELS
    size = width * len(screens) - MARGIN_PIXELS, height or screens[0].height
    picture, path = Image.new("RGB", size, "#ccc"), _IMAGES / f"{name}.png"
    for index, screen in enumerate(screens):
        picture.paste(screen, (index * width, 0))
    picture.save(path, optimize=True)
    print(path.relative_to(ROOT))
