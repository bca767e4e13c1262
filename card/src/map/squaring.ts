/** Turning walls back that a map's rounding, or a finger, has put askew. */

import { clamp } from "../geometry";
import type { Position, Ring } from "../plan/messages";
import {
  areNear,
  boxOf,
  degreesApart,
  distanceToSide,
  facingOf,
  lengthOf,
  minus,
  moved,
  ORIGIN,
  pointOn,
  RADIANS_PER_DEGREE,
  type Side,
  shareAbreast,
  sidesOf,
  towards,
} from "../plan/outline";

/** A wall that is further off square than this was built so, and is left alone. */
const MOST_TURN_DEGREES = 25;
const SAME_ROW_DEGREES = 4;
const BACK_TO_BACK_DEGREES = 170;
/** Houses that touch overlap by this, or the Sun would find the crack between them. */
const OVERLAP_M = 0.03;

type Outline = readonly Ring[];

/** Drops the corners that lie in line with their neighbours, the least marked first. */
export function simplified(ring: Ring, tolerance: number): Ring {
  const corners = [...ring];
  while (corners.length > 3) {
    const offsets = corners.map((corner, at) => {
      const [before, after] = [corners.at(at - 1), corners[(at + 1) % corners.length]];
      return distanceToSide([before ?? corner, after ?? corner], corner);
    });
    const smallest = Math.min(...offsets);
    if (smallest > tolerance) break;
    corners.splice(offsets.indexOf(smallest), 1);
  }
  return corners;
}

/** How far an azimuth is from square to the `grain`, from -45° to 45°. */
const offSquare = (azimuth: number, grain: number) => ((((azimuth - grain) % 90) + 135) % 90) - 45;

const isSquare = (side: Side, grain: number, tolerance: number) => {
  const off = Math.abs(offSquare(facingOf(side), grain));
  return (
    off < MOST_TURN_DEGREES && lengthOf(side) * Math.sin(off * RADIANS_PER_DEGREE) <= tolerance
  );
};

/** The direction that most of some walls face, or are square to. Long walls count most. */
function grainOf(sides: readonly Side[], tolerance: number): number {
  const sum = (some: readonly Side[], value: (side: Side) => number) =>
    some.reduce((total, side) => total + value(side), 0);
  const candidates = [...sides].sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 8);
  let [grain, mostLength] = [0, 0];
  for (const first of candidates.map(facingOf)) {
    const fitting = sides.filter((side) => isSquare(side, first, 2 * tolerance));
    const length = sum(fitting, lengthOf);
    if (length <= mostLength) continue;
    const turn = sum(fitting, (side) => offSquare(facingOf(side), first) * lengthOf(side) ** 2);
    [grain, mostLength] = [first + turn / sum(fitting, (side) => lengthOf(side) ** 2), length];
  }
  return grain;
}

/** Moves the corners of each run of walls that should face along an axis into one line. */
function inLine(ring: Ring, axis: number, fits: readonly boolean[]): Ring {
  const normal = towards(axis);
  const along = ([east, north]: Position) => east * normal[0] + north * normal[1];
  const runs = ring.map((_, index) => [index]);
  fits.forEach((fit, index) => {
    const [own, next] = [runs[index] ?? [], runs[(index + 1) % ring.length] ?? []];
    if (!fit || own === next) return;
    own.push(...next);
    for (const member of next) runs[member] = own;
  });
  return ring.map((corner, index) => {
    const run = (runs[index] ?? []).map((member) => along(ring[member] ?? corner));
    return moved(corner, normal, run.reduce((a, b) => a + b) / run.length - along(corner));
  });
}

function squaredTo(ring: Ring, grain: number, tolerance: number): Ring {
  const facingAlong = (axis: number) =>
    sidesOf(ring).map(
      (side) =>
        isSquare(side, grain, tolerance) && Math.abs(degreesApart(facingOf(side), axis) - 90) > 45,
    );
  const once = inLine(ring, grain, facingAlong(grain));
  return simplified(inLine(once, grain + 90, facingAlong(grain + 90)), 0.01);
}

/** `tolerance` is how far one end of a wall can be off, against the other. */
export function squared(outline: Outline, tolerance: number): Outline {
  const grain = grainOf(outline.flatMap(sidesOf), tolerance);
  return outline.map((ring) => squaredTo(ring, grain, tolerance));
}

/** How far a wall is from one that it backs onto. The shorter of the two gives way. */
function gapTo(side: Side, other: Side, tolerance: number): number | undefined {
  const isBacked = degreesApart(facingOf(side), facingOf(other)) > BACK_TO_BACK_DEGREES;
  if (!isBacked || lengthOf(side) > lengthOf(other) + tolerance) return undefined;
  const [end = 0, start = 0] = other.map((corner) => clamp(shareAbreast(side, corner), 0, 1));
  const middle = pointOn(side, (start + end) / 2);
  if ((end - start) * lengthOf(side) < tolerance || distanceToSide(other, middle) > tolerance)
    return undefined;
  const [east, north] = minus(pointOn(other, shareAbreast(other, middle)), middle);
  const out = towards(facingOf(side));
  return east * out[0] + north * out[1];
}

/** Pushes each wall that nearly touches a neighbour's just into it, without turning it. */
function welded(ring: Ring, walls: readonly Side[], tolerance: number): Ring {
  const pushes = sidesOf(ring).map((side) => {
    const gaps = walls.flatMap((other) => gapTo(side, other, tolerance) ?? []);
    return moved(
      ORIGIN,
      towards(facingOf(side)),
      Math.max(0, ...gaps.map((gap) => gap + OVERLAP_M)),
    );
  });
  return ring.map((corner, index) =>
    moved(moved(corner, pushes[index] ?? ORIGIN), pushes.at(index - 1) ?? ORIGIN),
  );
}

/** Squares a street's buildings. Those in a row share their direction, and go on touching. */
export function squaredTogether(outlines: readonly Outline[], tolerance: number): Outline[] {
  const street = outlines.map((outline) => {
    const sides = outline.flatMap(sidesOf);
    return { outline, sides, box: boxOf(outline[0] ?? []), grain: grainOf(sides, tolerance) };
  });
  const around = new Map(
    street.map((own) => [
      own,
      street.filter((other) => other !== own && areNear(own.box, other.box, tolerance)),
    ]),
  );
  for (const own of street) {
    // A set visits what is added to it meanwhile, so this finds the whole row.
    const row = new Set([own]);
    for (const member of row) {
      for (const other of around.get(member) ?? []) {
        if (Math.abs(offSquare(other.grain, own.grain)) < SAME_ROW_DEGREES) row.add(other);
      }
    }
    const shared = grainOf(
      [...row].flatMap(({ sides }) => sides),
      tolerance,
    );
    const fitting = (grain: number) =>
      own.sides.filter((side) => isSquare(side, grain, tolerance)).length;
    const grain = fitting(shared) >= fitting(own.grain) ? shared : own.grain;
    own.outline = own.outline.map((ring) => squaredTo(ring, grain, tolerance));
  }
  for (const own of street) {
    const walls = (around.get(own) ?? []).flatMap(({ outline }) => sidesOf(outline[0] ?? []));
    own.outline = own.outline.map((ring, index) => (index ? ring : welded(ring, walls, tolerance)));
  }
  return street.map(({ outline }) => outline);
}
