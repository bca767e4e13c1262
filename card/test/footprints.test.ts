import { PbfWriter } from "pbf";
import clipper, { type Polygon } from "polygon-clipping";
import { describe, expect, test } from "vitest";
import { withFootprints } from "../src/map/draft";
import { footprintsAround, type Tile, tilesAround } from "../src/map/footprints";
import { Projection } from "../src/map/projection";
import { isSound } from "../src/map/walls";
import type { Position, Ring } from "../src/plan/messages";
import {
  areaOf,
  contains,
  degreesApart,
  distanceTo,
  facingOf,
  ORIGIN,
  sidesOf,
} from "../src/plan/outline";
import { box, EMPTY, seeded, turned } from "./sites";

// Where the tiles 8802 and 8803 meet the rows 5375 and 5376.
const [COLUMN, ROW] = [8803, 5376];
const LATITUDE = (Math.atan(Math.sinh(Math.PI * (1 - ROW / 2 ** 13))) * 180) / Math.PI;
const PROJECTION = new Projection([LATITUDE, (COLUMN / 2 ** 14) * 360 - 180]);
const STEP_M = (40_075_017 * Math.cos((LATITUDE * Math.PI) / 180)) / 2 ** 26;

function encoded(features: Polygon[][], height?: number): Uint8Array {
  const zigzag = (value: number) => (value << 1) ^ (value >> 31);
  const writeFeature = (polygons: Polygon[], pbf: PbfWriter) => {
    let [x, y] = [0, 0];
    const commands = polygons.flat().flatMap((ring) => {
      const moves = ring.slice(1).flatMap(([east, south]) => {
        const [dx, dy] = [Math.round(east) - x, Math.round(south) - y];
        [x, y] = [x + dx, y + dy];
        return [zigzag(dx), zigzag(dy)];
      });
      return [9, ...moves.slice(0, 2), 8 * (ring.length - 2) + 2, ...moves.slice(2), 15];
    });
    if (height) pbf.writePackedVarint(2, [0, 0]);
    pbf.writeVarintField(3, 3);
    pbf.writePackedVarint(4, commands);
  };
  const writer = new PbfWriter();
  const writeLayer = (_: null, pbf: PbfWriter) => {
    pbf.writeStringField(1, "buildings");
    for (const feature of features) if (feature.length) pbf.writeMessage(2, writeFeature, feature);
    pbf.writeStringField(3, "height");
    pbf.writeMessage(
      4,
      (value: number, inner: PbfWriter) => inner.writeDoubleField(3, value),
      height ?? 0,
    );
  };
  writer.writeMessage(3, writeLayer, null);
  return writer.finish();
}

function tilesOf(street: Ring[][], asOne: boolean, margin: number, height?: number): Tile[] {
  return tilesAround(PROJECTION, ORIGIN).map(({ column, row }) => {
    const inSteps = ([east, north]: Position): [number, number] => [
      east / STEP_M - 4096 * (column - COLUMN),
      -north / STEP_M - 4096 * (row - ROW),
    ];
    const edge = [box(-margin, -margin, 4096 + margin, 4096 + margin)] as Polygon;
    const cut = street.map((rings) =>
      clipper.intersection(
        rings.map((ring) => ring.map(inSteps)),
        edge,
      ),
    );
    return { column, row, bytes: encoded(asOne ? [cut.flat()] : cut, height) };
  });
}

/** A terrace of six, and a block with a courtyard, lying anyhow across the tiles' edges. */
function streetOf(seed: number) {
  const random = seeded(seed);
  const [turn, east, north] = [360 * random(), 12 * random() - 6, 12 * random() - 6];
  const placed = (ring: Ring) =>
    turned(
      ring.map(([x, y]) => [x + east, y + north]),
      turn,
    );
  const terrace = [0, 1, 2, 3, 4, 5].map((n) => [
    box(6 * n - 18, -5 + (n % 2), 6 * n - 12, 5 + (n % 2)),
  ]);
  const block = [box(-20, 15, 20, 55), [...box(-10, 25, 10, 45)].reverse()];
  const middles = placed([...terrace.map((_, n): Position => [6 * n - 15, 0]), [-15, 20]]);
  return { turn, placed, middles, street: [...terrace, block].map((rings) => rings.map(placed)) };
}

describe.each([
  ["a feature each", false, 8],
  ["one multipolygon", true, 8],
  ["no margin", true, 0],
])("tiles with %s", (_, asOne, margin) => {
  test.each(Array.from({ length: 25 }, (_, seed) => seed))(
    "give street %i whole and square",
    (seed) => {
      const { turn, placed, middles, street } = streetOf(seed);
      const found = footprintsAround(PROJECTION, ORIGIN, tilesOf(street, asOne, margin));
      expect(found).toHaveLength(street.length);
      street.forEach((real, index) => {
        const rings =
          found.find((each) => contains(each.rings, middles[index] ?? ORIGIN))?.rings ?? [];
        expect(rings.map((ring) => ring.length)).toEqual(real.map((ring) => ring.length));
        expect(rings.map((ring) => Math.sign(areaOf(ring)))).toEqual(
          real.map((ring) => Math.sign(areaOf(ring))),
        );
        for (const corner of real.flat()) expect(distanceTo(rings, corner)).toBeLessThan(0.5);
        // Unsquared, a front of 6 m can be 4° off.
        for (const side of rings.flatMap(sidesOf)) {
          expect(degreesApart(4 * facingOf(side), 4 * turn) / 4).toBeLessThan(1.5);
        }
      });
      // No crack is left for the Sun between two houses of the terrace.
      const alongTheRow = placed(Array.from({ length: 3400 }, (_, n) => [n / 100 - 17, 0.5]));
      expect(alongTheRow.filter((at) => !found.some(({ rings }) => contains(rings, at)))).toEqual(
        [],
      );
    },
  );
});

test("a wall that was built askew stays so", () => {
  const askew: Ring = [
    [5, 5],
    [25, 5],
    [22, 15],
    [5, 15],
  ];
  const [house] = footprintsAround(PROJECTION, ORIGIN, tilesOf([[askew]], true, 8));
  const facings = sidesOf(house?.rings[0] ?? []).map(facingOf);
  expect(facings.filter((facing) => degreesApart(facing, 73.3) < 2.5)).toHaveLength(1);
});

test("thin and ragged houses are never folded over themselves", () => {
  const random = seeded(7);
  for (let round = 0; round < 300; round += 1) {
    const [slit, depth] = [0.3 + 0.5 * random(), 2 + 5 * random()];
    const notched: Ring = [
      [0, 0],
      [9, 0],
      [9, 8],
      [4 + slit, 8],
      [4.4 + slit, 8 - depth],
      [4 - random(), 8 - depth],
      [4, 8],
      [0, 8],
    ];
    const street = [[turned(notched, 360 * random()).map(([x, y]): Position => [x + 20, y + 20])]];
    const found = footprintsAround(PROJECTION, ORIGIN, tilesOf(street, true, 8));
    expect(found.map(({ rings }) => isSound(rings))).toEqual([true]);
  }
});

test("what begins within 100 m comes whole, the nearest first, with a height if it has one", () => {
  const street = [[box(95, 5, 180, 15)], [box(5, 105, 15, 115)], [box(5, 5, 15, 15)]];
  const found = footprintsAround(PROJECTION, ORIGIN, tilesOf(street, false, 8, 21.5));
  expect(found.map(({ rings }) => Math.round(areaOf(rings[0] ?? []) / 50))).toEqual([2, 17]);
  expect(withFootprints(EMPTY, found, 500).buildings[0]).toMatchObject({
    height: 21.5,
    guessed: false,
  });
});

test("buildings are added once, and only as far as there is room", () => {
  const found = footprintsAround(PROJECTION, ORIGIN, tilesOf(streetOf(1).street, true, 8));
  const some = withFootprints(EMPTY, found, 3);
  const all = withFootprints(some, found, 500);
  expect([some.buildings.length, all.buildings.length]).toEqual([3, 7]);
  expect(withFootprints(all, found, 500)).toBe(all);
});

test.each([1, 2, 3, 4, 5])("a damaged tile %i throws or gives sound outlines", (seed) => {
  const random = seeded(seed);
  for (let round = 0; round < 40; round += 1) {
    const tiles = tilesOf(streetOf(seed).street, true, 8);
    for (const { bytes } of tiles) bytes[Math.floor(random() * bytes.length)] = 256 * random();
    let corners: number[] = [];
    try {
      corners = footprintsAround(PROJECTION, ORIGIN, tiles).flatMap(({ rings }) => rings.flat(2));
    } catch {
      continue;
    }
    expect(corners.every((metres) => Math.abs(metres) < 5000)).toBe(true);
  }
});
