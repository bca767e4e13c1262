"""Files that users hand to a dialog."""

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    FileSelector,
    FileSelectorConfig,
    TextSelector,
    TextSelectorConfig,
)

from .forms import Selectors


def file_or_text_fields(file_types: str) -> Selectors:
    """Return a field for a file, and a box to paste into in its place."""
    return {
        "file": FileSelector(FileSelectorConfig(accept=file_types)),
        "text": TextSelector(TextSelectorConfig(multiline=True)),
    }


async def async_read_upload(
    hass: HomeAssistant, file_id: str, most_bytes: int
) -> bytes | None:
    """Return an upload that is still there, or enough to show that it is too large."""

    def read() -> bytes:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            return file.read(most_bytes + 1)

    try:
        return await hass.async_add_executor_job(read)
    except ValueError, OSError:
        return None
