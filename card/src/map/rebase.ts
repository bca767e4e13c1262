/** Carrying someone's edits over to a place that has been changed elsewhere. */
import type { Position } from "../plan/messages";
import { distance } from "../plan/outline";
import { overlap } from "./draft";
import type { Blind, Building, Draft, Tree, Window } from "./messages";

const SAME_SPOT_M = 0.01;

export type Part = keyof Draft;

export const isSame = (one: unknown, other: unknown) =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

const has = (items: readonly { id: string }[], id: string) => items.some((each) => each.id === id);

const coincide = (one: Position | null, other: Position | null) =>
  Boolean(one && other && distance(one, other) < SAME_SPOT_M);

/** Identifies a building or a tree by its content, because stored ones have no lasting ids. */
const contentOf = (feature: Building | Tree) => JSON.stringify({ ...feature, id: null });

const areAlike = (one: Building, other: Building) =>
  one.height === other.height && one.name === other.name && overlap(one.rings, other.rings);

/**
 * Merges my buildings or trees with the stored ones. `lost` has those of mine that gave way to a
 * change made elsewhere. `areOne` says whether two that both sides have added are the same thing.
 */
function mergedFeatures<Item extends Building | Tree>(
  mine: readonly Item[],
  base: readonly Item[],
  stored: readonly Item[],
  areOne: (one: Item, other: Item) => boolean,
): { items: Item[]; lost: Item[] } {
  const untouched = new Map(base.map((each) => [contentOf(each), each.id]));
  const items = stored.flatMap((each) => {
    const id = untouched.get(contentOf(each));
    return id
      ? mine.filter((own) => own.id === id).map((own) => ({ ...own, id: each.id }))
      : [each];
  });
  const present = new Set(stored.map(contentOf));
  const theirs = stored.filter((each) => !untouched.has(contentOf(each)));
  const lost = base
    .filter((was) => !present.has(contentOf(was)))
    .flatMap((was) =>
      mine.filter((own) => own.id === was.id && !isSame(own, was) && !present.has(contentOf(own))),
    );
  for (const own of mine.filter(({ id }) => !has(base, id))) {
    const rival = theirs.find((other) => areOne(own, other));
    if (!rival) items.push(own);
    else if (rival.height !== own.height) lost.push(own);
  }
  return { items, lost };
}

/**
 * `mine` and `stored` have both come from `base`. Where both have changed the same thing,
 * what is stored stays, and `losses` names the list in which an edit of mine was dropped.
 * A place's first buildings count as one thing, and moving a house changes all its windows.
 */
export function rebased(mine: Draft, base: Draft, stored: Draft): { draft: Draft; losses: Part[] } {
  const losses = new Set<Part>();
  // If both have begun with a map's street, what one of them has deleted must not come back.
  const isFirstTwice = !base.buildings.length && stored.buildings.length > 0;
  const buildings = isFirstTwice
    ? {
        items: stored.buildings,
        lost: mine.buildings.filter(
          (own) => !stored.buildings.some((other) => areAlike(own, other)),
        ),
      }
    : mergedFeatures(mine.buildings, base.buildings, stored.buildings, (a, b) =>
        overlap(a.rings, b.rings),
      );
  const trees = mergedFeatures(mine.trees, base.trees, stored.trees, (a, b) =>
    coincide(a.trunk, b.trunk),
  );
  if (buildings.lost.length) losses.add("buildings");
  if (trees.lost.length) losses.add("trees");

  function merged<Item>(
    part: Part,
    of: (draft: Draft) => readonly Item[],
    keyOf: (item: Item) => string,
  ): Item[] {
    return [...new Set([stored, mine].flatMap(of).map(keyOf))].flatMap((key) => {
      const [was, own = [], theirs = []] = [base, mine, stored].map((draft) =>
        of(draft).filter((item) => keyOf(item) === key),
      );
      if (isSame(was, theirs)) return own;
      if (!isSame(was, own) && !isSame(own, theirs)) losses.add(part);
      return theirs;
    });
  }

  // Another tab, or a save whose answer was lost, can have stored these very windows.
  const addedElsewhere = stored.windows.filter(({ id }) => !has(base.windows, id));
  const isStored = (own: Window) =>
    !has([...base.windows, ...stored.windows], own.id) &&
    addedElsewhere.some(
      (other) =>
        coincide(own.at, other.at) && own.height_above_ground === other.height_above_ground,
    );
  // If my change to an outline is dropped, the windows that moved with it go back too.
  const hasLostOutline = buildings.lost.some((own) =>
    base.buildings.some(({ id, rings }) => id === own.id && !isSame(rings, own.rings)),
  );
  const inPlace = (own: Window): Window => {
    const was = hasLostOutline && stored.windows.find(({ id }) => id === own.id);
    return was ? { ...own, at: was.at, azimuth: was.azimuth } : own;
  };
  const windows = merged(
    "windows",
    (draft) => draft.windows,
    ({ id }) => id,
  )
    .filter((each) => !isStored(each))
    .map(inPlace);
  const blinds = merged(
    "blinds",
    (draft) => draft.blinds,
    ({ cover }) => cover,
  ).flatMap((blind): Blind[] => {
    const isOrphaned =
      !has(windows, blind.window) && has([...mine.windows, ...stored.windows], blind.window);
    if (!isOrphaned) return [blind];
    const asStored = stored.blinds.filter(({ cover }) => cover === blind.cover);
    const needed = stored.windows.filter(
      ({ id }) => id === asStored[0]?.window && !has(windows, id),
    );
    windows.push(...needed);
    losses.add(needed.length ? "windows" : "blinds");
    return asStored;
  });
  const draft = { buildings: buildings.items, trees: trees.items, windows, blinds };
  return { draft: isSame(draft, stored) ? stored : draft, losses: [...losses] };
}
