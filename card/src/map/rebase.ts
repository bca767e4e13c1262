/** Carrying someone's edits over to a place that has been changed elsewhere. */
import { distance } from "../plan/outline";
import type { Blind, Draft, Window } from "./messages";

const SAME_SPOT_M = 0.01;

export const isSame = (one: unknown, other: unknown) =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

const has = (windows: readonly Window[], id: string) => windows.some((each) => each.id === id);

const coincide = (one: Window, other: Window) =>
  Boolean(one.at && other.at && distance(one.at, other.at) < SAME_SPOT_M) &&
  one.height_above_ground === other.height_above_ground;

/**
 * `mine` and `stored` have both come from `base`. Where both have changed the buildings,
 * the trees, a window or a blind, what is stored stays, and `hasLosses` says so.
 */
export function rebased(
  mine: Draft,
  base: Draft,
  stored: Draft,
): { draft: Draft; hasLosses: boolean } {
  let hasLosses = false;

  function merged<Value>(of: (draft: Draft) => Value): Value {
    if (isSame(of(base), of(mine))) return of(stored);
    if (isSame(of(base), of(stored))) return of(mine);
    hasLosses ||= !isSame(of(mine), of(stored));
    return of(stored);
  }

  function mergedItems<Item>(
    of: (draft: Draft) => readonly Item[],
    keyOf: (item: Item) => string,
  ): Item[] {
    const keys = new Set([stored, mine].flatMap(of).map(keyOf));
    return [...keys].flatMap((key) =>
      merged((draft) => of(draft).filter((item) => keyOf(item) === key)),
    );
  }

  // Another tab, or a save whose answer was lost, can have stored these very windows.
  const addedElsewhere = stored.windows.filter(({ id }) => !has(base.windows, id));
  const isStored = (own: Window) =>
    has(mine.windows, own.id) &&
    !has(base.windows, own.id) &&
    addedElsewhere.some((other) => coincide(own, other));
  const windows = mergedItems(
    ({ windows }) => windows,
    ({ id }) => id,
  ).filter((each) => !isStored(each));
  const blinds = mergedItems(
    ({ blinds }) => blinds,
    ({ cover }) => cover,
  ).flatMap((blind): Blind[] => {
    const isOrphaned =
      !has(windows, blind.window) &&
      [mine, stored].some((draft) => has(draft.windows, blind.window));
    if (!isOrphaned) return [blind];
    hasLosses = true;
    const asStored = stored.blinds.filter(({ cover }) => cover === blind.cover);
    const [needed] = asStored.map(({ window }) => window);
    windows.push(...stored.windows.filter(({ id }) => id === needed && !has(windows, id)));
    return asStored;
  });
  const draft = {
    buildings: merged(({ buildings }) => buildings),
    trees: merged(({ trees }) => trees),
    windows,
    blinds,
  };
  return { draft: isSame(draft, stored) ? stored : draft, hasLosses };
}
