/** The buildings in a map's vector tiles, made whole and square. */
import { classifyRings, VectorTile } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import clipper, { type Polygon } from "polygon-clipping";
import type { Position, Ring } from "../plan/messages";
import {
  areaOf,
  areNear,
  type Box,
  boxOf,
  distanceTo,
  RADIANS_PER_DEGREE,
  sidesOf,
} from "../plan/outline";
import type { Projection } from "./projection";
import { simplified, squaredTogether } from "./squaring";
import { isSound } from "./walls";

export const ZOOM = 14;
export const TILES_AROUND_THE_EARTH = 2 ** ZOOM;
const RADIUS_M = 100;
/** A building that begins within the radius can reach this far. */
const REACH_M = RADIUS_M + 200;
const POLYGON = 3;
/** Tiles round each corner to one of this many steps. All is counted in them here. */
const STEPS = 4096;
const SMALLEST_AREA_M2 = 3;
const HEIGHTS_M = { least: 1, most: 1000 };

/** Its column counts on past the date line. */
export interface TileAddress {
  column: number;
  row: number;
}

export interface Tile extends TileAddress {
  bytes: Uint8Array;
}

export interface Footprint {
  rings: readonly Ring[];
  height: number | undefined;
}

/** What one tile has of a building. */
interface Piece {
  tile: Tile;
  polygon: Polygon;
  height: number | undefined;
}

function stepsOf(projection: Projection, position: Position): Position {
  const [latitude, longitude] = projection.degreesOf(position);
  const northing = Math.asinh(Math.tan(latitude * RADIANS_PER_DEGREE)) / (2 * Math.PI);
  const all = STEPS * TILES_AROUND_THE_EARTH;
  return [(longitude / 360 + 0.5) * all, (0.5 - northing) * all];
}

function metresOf(projection: Projection, [x, y]: Position): Position {
  const all = STEPS * TILES_AROUND_THE_EARTH;
  const latitude = Math.atan(Math.sinh(2 * Math.PI * (0.5 - y / all))) / RADIANS_PER_DEGREE;
  return projection.positionOf([latitude, (x / all - 0.5) * 360]);
}

const reachAround = (projection: Projection, [east, north]: Position): Box => [
  ...stepsOf(projection, [east - REACH_M, north + REACH_M]),
  ...stepsOf(projection, [east + REACH_M, north - REACH_M]),
];

export function tilesAround(projection: Projection, centre: Position): TileAddress[] {
  const [left = 0, top = 0, right = 0, bottom = 0] = reachAround(projection, centre).map((steps) =>
    Math.floor(steps / STEPS),
  );
  const addresses: TileAddress[] = [];
  for (let column = left; column <= right; column += 1) {
    for (let row = top; row <= bottom; row += 1) addresses.push({ column, row });
  }
  return addresses;
}

/** A tile's polygons. Some servers make a feature of each building, and others one of them all. */
function* piecesOf(tile: Tile, reach: Box): Generator<Piece> {
  const layer = new VectorTile(new PbfReader(tile.bytes)).layers.buildings;
  const [left, top] = [tile.column * STEPS, tile.row * STEPS];
  const [right, bottom] = [left + STEPS, top + STEPS];
  const square: Polygon = [
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
  ];
  for (let index = 0; layer && index < layer.length; index += 1) {
    const feature = layer.feature(index);
    if (feature.type !== POLYGON) continue;
    const scale = STEPS / feature.extent;
    const given = Number(feature.properties.height);
    const height = given >= HEIGHTS_M.least && given <= HEIGHTS_M.most ? given : undefined;
    for (const rings of classifyRings(feature.loadGeometry())) {
      const whole: Polygon = rings.map((ring) =>
        ring.map(({ x, y }) => [left + x * scale, top + y * scale]),
      );
      if (!areNear(boxOf(whole[0] ?? []), reach)) continue;
      // Tiles overlap by a margin. Clipping also mends an outline that crosses itself.
      for (const polygon of attempt(() => clipper.intersection(whole, square)))
        yield { tile, polygon, height };
    }
  }
}

/** The clipper gives up on some broken outlines, which must not cost the whole street. */
function attempt(clip: () => Polygon[]): Polygon[] {
  try {
    return clip();
  } catch {
    return [];
  }
}

/** The stretches in which a piece runs along an edge of its tile. */
function cutsOf({ polygon }: Piece) {
  return sidesOf(polygon[0] ?? []).flatMap(([a, b]) =>
    ([0, 1] as const).flatMap((axis) => {
      if (a[axis] !== b[axis] || a[axis] % STEPS) return [];
      const ends = axis ? [a[0], b[0]] : [a[1], b[1]];
      return [{ edge: `${axis} ${a[axis]}`, from: Math.min(...ends), to: Math.max(...ends) }];
    }),
  );
}

/** Pieces belong together if they share most of a cut. Neighbours share only an end of one. */
function joined(pieces: readonly Piece[]): Piece[] {
  const groups = new Map(pieces.map((piece) => [piece, [piece]]));
  const cuts = pieces.flatMap((piece) => cutsOf(piece).map((cut) => ({ ...cut, piece })));
  for (const a of cuts) {
    for (const b of cuts) {
      const [own = [], other = []] = [groups.get(a.piece), groups.get(b.piece)];
      if (a.edge !== b.edge || a.piece.tile === b.piece.tile || own === other) continue;
      const shared = Math.min(a.to, b.to) - Math.max(a.from, b.from);
      if (shared <= Math.max(a.to - a.from, b.to - b.from) / 2) continue;
      own.push(...other);
      for (const piece of other) groups.set(piece, own);
    }
  }
  return [...new Set(groups.values())].flatMap(([first, ...rest]) => {
    if (!first || !rest.length) return first ? [first] : [];
    const whole = attempt(() =>
      clipper.union(first.polygon, ...rest.map(({ polygon }) => polygon)),
    );
    return whole.map((polygon) => ({ ...first, polygon }));
  });
}

/**
 * The buildings that begin within the radius, the nearest first. Throws if a tile is
 * unreadable.
 */
export function footprintsAround(
  projection: Projection,
  centre: Position,
  tiles: readonly Tile[],
): Footprint[] {
  const reach = reachAround(projection, centre);
  const stepM = (360 * projection.metresPerLongitude) / (STEPS * TILES_AROUND_THE_EARTH);
  const found = joined(tiles.flatMap((tile) => [...piecesOf(tile, reach)]))
    .map(({ polygon, height }) => {
      // Rows count southwards, which mirrors the winding.
      const rings = polygon.map((ring) =>
        ring
          .slice(1)
          .map((corner) => metresOf(projection, corner))
          .reverse(),
      );
      return { rings, height, away: distanceTo(rings, centre) };
    })
    .filter(({ away }) => away <= RADIUS_M)
    .sort((a, b) => a.away - b.away);
  const plain = found.map(({ rings }) => rings.map((ring) => simplified(ring, stepM)));
  const isRoomy = (ring: Ring, index: number) =>
    areaOf(ring) * (index ? -1 : 1) >= SMALLEST_AREA_M2;
  return squaredTogether(plain, 1.5 * stepM).flatMap((square, index) => {
    const { rings: given = [], height } = found[index] ?? {};
    // Squaring can fold a thin part over itself.
    const rings = isSound(square.filter(isRoomy)) ? square : given;
    return isRoomy(rings[0] ?? [], 0) ? [{ rings: rings.filter(isRoomy), height }] : [];
  });
}
