/** Putting windows into walls, and keeping them there when an outline changes. */

import { clamp } from "../geometry";
import type { Position, Ring } from "../plan/messages";
import {
  areaOf,
  contains,
  degreesApart,
  distance,
  distanceToSide,
  facingOf,
  least,
  lengthOf,
  minus,
  moved,
  pointOn,
  type Side,
  shareAbreast,
  sidesOf,
  towards,
} from "../plan/outline";
import { floorOf, STOREY_M, USUAL_WIDTH_M } from "../plan/view";
import { EYE_HEIGHT_M, heightOfFloor, isUpright, withChanged } from "./draft";
import type { Building, Draft, Window } from "./messages";

/** How near and how well aligned a window must be to count as in a wall, as on the server. */
const IN_A_WALL = { metres: 1, degrees: 60 };
const TOUCHING_M = 0.5;
const FROM_A_CORNER_M = 0.3;
const BETWEEN_WINDOWS_M = 0.8;
const SMALLEST_AREA_M2 = 1;
const LEAST_TURN_DEGREES = 8;

export interface Wall {
  building: Building;
  side: Side;
}

export const wallsOf = (buildings: readonly Building[]): Wall[] =>
  buildings.flatMap((building) =>
    building.rings.flatMap(sidesOf).map((side) => ({ building, side })),
  );

export const homesOf = ({ buildings }: Draft) => buildings.filter(({ home }) => home);

/** A window's point and direction, abreast of a position. */
export function inWall({ side }: Wall, position: Position): { at: Position; azimuth: number } {
  const margin = Math.min(FROM_A_CORNER_M / lengthOf(side), 0.5);
  const at = pointOn(side, clamp(shareAbreast(side, position), margin, 1 - margin));
  return { at, azimuth: (Math.round(facingOf(side) * 10) / 10) % 360 };
}

/** The lowest floor, from a given one up, that no building covers there. None in a party wall. */
export function freeFloor(
  draft: Draft,
  wall: Wall,
  position: Position,
  floor: number,
): number | undefined {
  const { at, azimuth } = inWall(wall, position);
  const before = moved(at, towards(azimuth), TOUCHING_M);
  const covering = draft.buildings.filter(({ rings }) => contains(rings, before));
  if (!covering.length) return floor;
  const top = Math.max(...covering.map(({ height }) => height));
  const above = Math.max(floor, Math.floor((top - EYE_HEIGHT_M) / STOREY_M) + 1);
  return heightOfFloor(above) < wall.building.height ? above : undefined;
}

/** The nearest wall within reach that can have a window there. */
export function wallNear(
  draft: Draft,
  among: readonly Building[],
  position: Position,
  reach: number,
) {
  const near = wallsOf(among).filter(({ side }) => distanceToSide(side, position) <= reach);
  const free = near.filter((wall) => freeFloor(draft, wall, position, 0) !== undefined);
  return least(free, ({ side }) => distanceToSide(side, position));
}

export function wallOf(buildings: readonly Building[], window: Window): Wall | undefined {
  const { at, azimuth } = window;
  if (!at || !isUpright(window)) return undefined;
  const facing = wallsOf(buildings).filter(
    ({ side }) => degreesApart(facingOf(side), azimuth ?? 0) <= IN_A_WALL.degrees,
  );
  return least(facing, ({ side }) => distanceToSide(side, at), IN_A_WALL.metres);
}

/** The point of a wall that is nearest to a position and has no other window of that floor. */
export function roomIn(
  draft: Draft,
  wall: Wall,
  window: Window,
  near: Position,
): Position | undefined {
  const floorOfIt = ({ height_above_ground }: Window) => floorOf(height_above_ground ?? 0);
  const widthOf = ({ size }: Window) => size?.width ?? USUAL_WIDTH_M;
  const others = draft.windows.filter(
    (other) => other.id !== window.id && isUpright(other) && floorOfIt(other) === floorOfIt(window),
  );
  const isFree = (point: Position) =>
    freeFloor(draft, wall, point, floorOfIt(window)) === floorOfIt(window) &&
    others.every(
      (other) =>
        !other.at ||
        distance(other.at, point) >= (widthOf(other) + widthOf(window)) / 2 + BETWEEN_WINDOWS_M,
    );
  const steps = Math.ceil(lengthOf(wall.side) * 10);
  const edge = widthOf(window) / 2 / lengthOf(wall.side);
  const shares = [
    shareAbreast(wall.side, near),
    ...Array.from({ length: steps + 1 }, (_, step) => step / steps),
  ];
  const points = [0.5, ...shares.filter((share) => share >= edge && share <= 1 - edge)].map(
    (share) => pointOn(wall.side, share),
  );
  return points.sort((a, b) => distance(a, near) - distance(b, near)).find(isFree);
}

function cross([a, b]: Side, [c, d]: Side): boolean {
  const turn = (from: Position, to: Position, point: Position) =>
    areaOf([[0, 0], minus(to, from), minus(point, from)]);
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** Whether it has an area, runs the right way round, and does not cross itself. */
export function isSound(rings: readonly Ring[]): boolean {
  const sides = rings.flatMap(sidesOf);
  return (
    rings.every((ring, index) => areaOf(ring) * (index ? -1 : 1) >= SMALLEST_AREA_M2) &&
    !sides.some((side, index) => sides.slice(index + 1).some((other) => cross(side, other)))
  );
}

/** An imported outline can cross itself already, and must be free to be mended. */
export const canBecome = (building: Building, rings: readonly Ring[]) =>
  isSound(rings) || (!isSound(building.rings) && rings.every((ring) => ring.length >= 3));

/** Gives a building another outline. Its windows go with their walls. */
export function withOutline(draft: Draft, building: Building, rings: readonly Ring[]): Draft {
  const [before, after] = [wallsOf([building]), wallsOf([{ ...building, rings }])];
  const windows = draft.windows.map((window) => {
    const { at } = window;
    const wall = wallOf([building], window) && wallOf(draft.buildings, window);
    if (!at || wall?.building !== building) return window;
    const index = before.findIndex(({ side }) => side[0] === wall.side[0]);
    const same = before.length === after.length ? after[index] : undefined;
    if (same?.side.every((corner, end) => corner === wall.side[end])) return window;
    if (same)
      return { ...window, ...inWall(same, pointOn(same.side, shareAbreast(wall.side, at))) };
    const nearest = least(after, ({ side }) => distanceToSide(side, at));
    return nearest ? { ...window, ...inWall(nearest, at) } : window;
  });
  return withChanged({ ...draft, windows }, "buildings", building.id, { rings });
}

/** Moves a building, with its windows and what is on its roof. */
export function withBuildingMoved(draft: Draft, building: Building, by: Position): Draft {
  const windows = draft.windows.map((window) =>
    window.at && !isUpright(window) && contains(building.rings, window.at)
      ? { ...window, at: moved(window.at, by) }
      : window,
  );
  const rings = building.rings.map((ring) => ring.map((corner) => moved(corner, by)));
  return withOutline({ ...draft, windows }, building, rings);
}

/** The next way, clockwise from a ridge's, that is along or across one of its long walls. */
export function nextRidge({ rings }: Building, ridge: number): number {
  const sides = sidesOf(rings[0] ?? []);
  const longest = Math.max(...sides.map(lengthOf));
  const ways = sides
    .filter((side) => lengthOf(side) >= longest / 3)
    .map((side) => facingOf(side) + 90);
  const turnTo = (way: number) => (way - ridge - LEAST_TURN_DEGREES + 360) % 180;
  return (
    Math.round(10 * ((least([...ways, ...ways.map((way) => way + 90)], turnTo) ?? 0) % 180)) / 10
  );
}
