/** Points and outlines on level ground. */
import { clamp, turn } from "../geometry";
import type { Position, Ring } from "./messages";

export type Side = readonly [start: Position, end: Position];
export type Box = readonly [west: number, south: number, east: number, north: number];

export const RADIANS_PER_DEGREE = Math.PI / 180;
export const ORIGIN: Position = [0, 0];

export const minus = (a: Position, b: Position): Position => [a[0] - b[0], a[1] - b[1]];
export const distance = (a: Position, b: Position) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const lengthOf = (side: Side) => distance(...side);

export const moved = (from: Position, by: Position, times = 1): Position => [
  from[0] + times * by[0],
  from[1] + times * by[1],
];

/** One metre in a direction. */
export const towards = (azimuth: number): Position => [
  Math.sin(azimuth * RADIANS_PER_DEGREE),
  Math.cos(azimuth * RADIANS_PER_DEGREE),
];

export const azimuthOf = ([east, north]: Position) =>
  (Math.atan2(east, north) / RADIANS_PER_DEGREE + 360) % 360;

export const degreesApart = (a: number, b: number) => Math.abs(turn(b, a));

/** The azimuth that a side's outside faces. */
export const facingOf = ([start, end]: Side) => (azimuthOf(minus(end, start)) + 90) % 360;

export const sidesOf = (ring: Ring): Side[] =>
  ring.map((corner, index) => [corner, ring[(index + 1) % ring.length] ?? corner]);

export const pointOn = ([start, end]: Side, share: number) =>
  moved(start, minus(end, start), share);

/** The share of a side's length that is abreast of a point. It can be beyond either end. */
export function shareAbreast([start, end]: Side, point: Position): number {
  const [[x, y], [east, north]] = [minus(point, start), minus(end, start)];
  return (x * east + y * north) / (east * east + north * north || 1);
}

export const distanceToSide = (side: Side, point: Position) =>
  distance(pointOn(side, clamp(shareAbreast(side, point), 0, 1)), point);

/** Negative if it runs clockwise. */
export const areaOf = (ring: Ring) =>
  sidesOf(ring).reduce((sum, [a, b]) => sum + (a[0] * b[1] - b[0] * a[1]) / 2, 0);

/** Whether a point is inside, and not in a courtyard. */
export function contains(rings: readonly Ring[], [x, y]: Position): boolean {
  const isCrossed = ([[x0, y0], [x1, y1]]: Side) =>
    y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
  return rings.flatMap(sidesOf).filter(isCrossed).length % 2 === 1;
}

/** Zero from inside. */
export const distanceTo = (rings: readonly Ring[], point: Position) =>
  contains(rings, point)
    ? 0
    : Math.min(...rings.flatMap(sidesOf).map((side) => distanceToSide(side, point)));

export function boxOf(points: readonly Position[]): Box {
  const [easts, norths] = [points.map(([east]) => east), points.map(([, north]) => north)];
  return [Math.min(...easts), Math.min(...norths), Math.max(...easts), Math.max(...norths)];
}

export const middleOf = ([west, south, east, north]: Box): Position => [
  (west + east) / 2,
  (south + north) / 2,
];

export const areNear = (a: Box, b: Box, gap = 0) =>
  a[0] - gap <= b[2] && b[0] - gap <= a[2] && a[1] - gap <= b[3] && b[1] - gap <= a[3];

/** The item with the least value, if that is within a limit. */
export function least<Item>(
  items: readonly Item[],
  value: (item: Item) => number,
  limit = Number.POSITIVE_INFINITY,
): Item | undefined {
  let [best, lowest]: [Item | undefined, number] = [undefined, limit];
  for (const item of items) {
    const own = value(item);
    if (own < lowest) [best, lowest] = [item, own];
  }
  return best;
}
