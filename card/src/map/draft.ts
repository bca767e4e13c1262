/** Changes to a draft. Each returns a new one. */
import type { Position, Ring } from "../plan/messages";
import {
  areaOf,
  areNear,
  boxOf,
  contains,
  facingOf,
  moved,
  pointOn,
  sidesOf,
  towards,
} from "../plan/outline";
import { STOREY_M, UPRIGHT } from "../plan/view";
import type { Footprint } from "./footprints";
import type { Building, Draft, Tree, Window } from "./messages";

/** Of the middle of a window on the ground floor. */
export const EYE_HEIGHT_M = 1.5;
const GUESSED_STOREYS = 2;
/** Smaller outlines are garages and sheds. */
const SMALLEST_HOUSE_M2 = 30;
const GUESSED_TREE = { height: 10, crown_width: 6, deciduous: true };
/** Houses that merely touch overlap by less than this. */
const OVERLAP_M = 0.5;

let count = 0;

/** The time in it keeps it apart from the ids in unsaved work from an earlier visit. */
export function newId(): string {
  count += 1;
  return `new-${Date.now().toString(36)}-${count}`;
}

export const heightOfFloor = (floor: number) => EYE_HEIGHT_M + STOREY_M * floor;

export const heightsOf = (storeys: number, isGabled: boolean) => ({
  height: STOREY_M * (storeys + Number(isGabled)),
  roof_height: isGabled ? STOREY_M : 0,
});

const isShed = (rings: readonly Ring[]) => areaOf(rings[0] ?? []) < SMALLEST_HOUSE_M2;

/**
 * Whether setting all guessed heights at once changes it. Sheds would become towers, so not
 * those.
 */
export const isGuessedHouse = ({ guessed, rings }: Building) => guessed && !isShed(rings);

export function newBuilding(rings: readonly Ring[], height?: number): Building {
  const guess = isShed(rings) ? heightsOf(1, false) : heightsOf(GUESSED_STOREYS, true);
  const heights = height ? { height, roof_height: 0 } : guess;
  return {
    id: newId(),
    rings,
    ...heights,
    ridge_azimuth: null,
    name: "",
    guessed: !height,
    home: false,
  };
}

export const newTree = (trunk: Position): Tree => ({
  id: newId(),
  trunk,
  ...GUESSED_TREE,
  name: "",
  guessed: true,
});

/** It lies on the roof or the ground, until it is put into a wall. */
export const newWindow = (at: Position): Window => ({
  id: newId(),
  name: "",
  at,
  azimuth: null,
  tilt: null,
  height_above_ground: null,
  size: null,
});

export const isUpright = ({ tilt }: Window) => tilt === UPRIGHT;

/** The lists of a draft whose items have an id and stand on the map. */
export type DrawnPart = "buildings" | "trees" | "windows";

export function withAdded<Key extends DrawnPart>(
  draft: Draft,
  part: Key,
  item: Draft[Key][number],
): Draft {
  return { ...draft, [part]: [...draft[part], item] };
}

export function withChanged<Key extends DrawnPart>(
  draft: Draft,
  part: Key,
  id: string,
  changes: Partial<Draft[Key][number]>,
): Draft {
  return {
    ...draft,
    [part]: draft[part].map((each) => (each.id === id ? { ...each, ...changes } : each)),
  };
}

/** A window takes its blinds with it. */
export function without(draft: Draft, id: string): Draft {
  const stays = (each: { id: string }) => each.id !== id;
  return {
    buildings: draft.buildings.filter(stays),
    trees: draft.trees.filter(stays),
    windows: draft.windows.filter(stays),
    blinds: draft.blinds.filter(({ window }) => window !== id),
  };
}

/** Puts a cover's blind on a window, taking it from any other. Without a window, removes it. */
export function withCover(draft: Draft, cover: string, window: string | undefined): Draft {
  const known = draft.blinds.find((each) => each.cover === cover);
  const others = draft.blinds.filter((each) => each !== known);
  return { ...draft, blinds: window ? [...others, { ...known, cover, window }] : others };
}

export const buildingAt = ({ buildings }: Draft, position: Position) =>
  buildings.filter(({ rings }) => contains(rings, position)).sort((a, b) => b.height - a.height)[0];

export function overlap(one: readonly Ring[], other: readonly Ring[]): boolean {
  const reachesInto = (own: readonly Ring[], into: readonly Ring[]) =>
    sidesOf(own[0] ?? []).some((side) => {
      const within = moved(pointOn(side, 0.5), towards(facingOf(side)), -2 * OVERLAP_M);
      return contains(own, within) && contains(into, within);
    });
  return (
    areNear(boxOf(one[0] ?? []), boxOf(other[0] ?? [])) &&
    (reachesInto(one, other) || reachesInto(other, one))
  );
}

/** Adds a map's buildings where the draft has none, the first ones as far as there is room. */
export function withFootprints(
  draft: Draft,
  footprints: readonly Footprint[],
  mostFeatures: number,
): Draft {
  const room = Math.max(mostFeatures - draft.buildings.length - draft.trees.length, 0);
  const added = footprints
    .filter(({ rings }) => !draft.buildings.some((known) => overlap(known.rings, rings)))
    .slice(0, room)
    .map(({ rings, height }) => newBuilding(rings, height));
  return added.length ? { ...draft, buildings: [...draft.buildings, ...added] } : draft;
}
