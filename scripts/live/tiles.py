"""A tile server on loopback, which stands in for OpenStreetMap's behind the proxy."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from math import asinh, cos, hypot, pi, radians, sin, sqrt, tan
from random import Random
from threading import Thread
from time import sleep
from typing import Literal, Self

import mapbox_vector_tile
from PIL import Image, ImageDraw
from shapely import MultiPolygon, Polygon, box, get_parts

from .config_dir import LOOPBACK
from .street import BUILDINGS, ROAD, Corner, Outline

type Manner = Literal["features", "multipolygon", "failing", "hanging", "rubbish"]
type Address = tuple[int, int, int]
"""A zoom, a column and a row."""

_STEPS, _MARGIN_STEPS, _PICTURE_PX = 4096, 8, 256
_EQUATOR_RADIUS_M, _ECCENTRICITY_SQUARED = 6_378_137, 0.00669438
_TILES_OF_A_TOWN = 3


@dataclass
class Town:
    """Some buildings around a point, and how its tiles are served."""

    latitude: float
    longitude: float
    manner: Manner = "multipolygon"
    buildings: Sequence[Outline] = tuple(BUILDINGS)

    def on_tile(self, corner: Corner, address: Address, size: float) -> Corner:
        """Return where some metres from its point are, counted from a tile's corner."""
        (east_m, north_m), (zoom, column, row) = corner, address
        latitude = radians(self.latitude)
        flattened = 1 - _ECCENTRICITY_SQUARED * sin(latitude) ** 2
        across_m = _EQUATOR_RADIUS_M / sqrt(flattened)
        longitude = radians(self.longitude) + east_m / across_m / cos(latitude)
        latitude += north_m * flattened / across_m / (1 - _ECCENTRICITY_SQUARED)
        x, y = (1 + longitude / pi) / 2, (1 - asinh(tan(latitude)) / pi) / 2
        return (x * 2**zoom - column) * size, (y * 2**zoom - row) * size

    def reaches(self, address: Address) -> bool:
        """Return whether a tile is near it."""
        away = hypot(*self.on_tile((0, 0), address, 1))
        return bool(away < _TILES_OF_A_TOWN * 2 ** max(address[0] - 14, 0))

    def vector_tile(self, address: Address) -> bytes:
        """Return its buildings, cut and rounded as a real server does."""
        edge = box(*[-_MARGIN_STEPS] * 2, *[_STEPS + _MARGIN_STEPS] * 2)
        pieces = []
        for outline in self.buildings:
            walls, *yards = (
                [self.on_tile(at, address, _STEPS) for at in ring] for ring in outline
            )
            cut = get_parts(Polygon(walls, yards).intersection(edge))
            pieces += [each for each in cut if each.area]
        shapes = pieces if self.manner == "features" else [MultiPolygon(pieces)]
        features = [{"geometry": each} for each in shapes if not each.is_empty]
        options = {"y_coord_down": True, "extents": _STEPS}
        layer = {"name": "buildings", "features": features}
        return bytes(mapbox_vector_tile.encode(layer, default_options=options))

    def picture(self, address: Address) -> bytes:
        """Return its road and its buildings as a PNG."""
        image, file = Image.new("RGB", (_PICTURE_PX,) * 2, "#e0dfdf"), BytesIO()
        shapes = [(outline[0], "#d9d0c9") for outline in self.buildings]
        for ring, colour in [(ROAD, "white"), *shapes]:
            corners = [self.on_tile(at, address, _PICTURE_PX) for at in ring]
            ImageDraw.Draw(image).polygon(corners, fill=colour, outline="#bbb")
        image.save(file, "PNG")
        return file.getvalue()


class TileServer:
    """Serves its towns for the length of a `with` block, and fails anywhere else."""

    def __init__(self, *towns: Town) -> None:
        self.towns = list(towns)
        self.requests: list[str] = []
        answer = self._answer

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                status, body = answer(self.path)
                # The proxy may have given up.
                with suppress(ConnectionError):
                    self.send_response_only(status)
                    self.end_headers()
                    self.wfile.write(body)

        self._server = ThreadingHTTPServer((LOOPBACK, 0), Handler)
        self.url = f"http://{LOOPBACK}:{self._server.server_port}"

    def __enter__(self) -> Self:
        Thread(target=self._server.serve_forever, daemon=True).start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self.towns = []
        self._server.shutdown()
        self._server.server_close()

    def _answer(self, path: str) -> tuple[int, bytes]:
        self.requests.append(path)
        name, _, kind = path.partition(".")
        zoom, column, row = map(int, name.split("/")[1:])
        address = zoom, column, row
        town = next((each for each in self.towns if each.reaches(address)), None)
        while town and town.manner == "hanging" and town in self.towns:
            sleep(0.1)
        if town is None or town.manner in ("failing", "hanging"):
            return HTTPStatus.SERVICE_UNAVAILABLE, b""
        if town.manner == "rubbish":
            return HTTPStatus.OK, Random(path).randbytes(5000)
        return HTTPStatus.OK, (town.picture if kind == "png" else town.vector_tile)(
            address
        )
