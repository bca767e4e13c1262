/** Carrying someone's edits over to a place that has been changed elsewhere. */
import { distance } from "../plan/outline";
import type { Draft, Opened, Window } from "./messages";

/** What a draft was made from. */
export type Base = Pick<Opened, "origin" | "draft">;

const CLASH = Symbol("clash");
const SAME_SPOT_M = 0.01;

export const isSame = (one: unknown, other: unknown) =>
  JSON.stringify(one) === JSON.stringify(other);

function merged<Value>(was: Value, mine: Value, theirs: Value): Value | typeof CLASH {
  if (isSame(was, mine)) return theirs;
  return isSame(was, theirs) || isSame(mine, theirs) ? mine : CLASH;
}

function mergedItems<Item>(
  lists: (readonly Item[])[],
  keyOf: (item: Item) => string,
): Item[] | undefined {
  const [was, mine, theirs] = lists.map((list) => new Map(list.map((item) => [keyOf(item), item])));
  const keys = new Set([...lists].reverse().flat().map(keyOf));
  const items = [...keys].map((key) => merged(was?.get(key), mine?.get(key), theirs?.get(key)));
  return items.includes(CLASH)
    ? undefined
    : items.filter((item): item is Item => item !== undefined);
}

/** Undefined if both have changed the site, the same window or the same blind. */
export function rebased(mine: Draft, base: Base, latest: Base): Draft | undefined {
  const drafts = [base.draft, mine, latest.draft];
  const buildings = merged(base.draft.buildings, mine.buildings, latest.draft.buildings);
  const trees = merged(base.draft.trees, mine.trees, latest.draft.trees);
  const windows = mergedItems(
    drafts.map((each) => each.windows),
    ({ id }) => id,
  );
  const blinds = mergedItems(
    drafts.map((each) => each.blinds),
    ({ cover }) => cover,
  );
  if (
    !isSame(base.origin, latest.origin) ||
    buildings === CLASH ||
    trees === CLASH ||
    !windows ||
    !blinds
  )
    return undefined;
  const has = (among: readonly Window[], id: string) => among.some((each) => each.id === id);
  const addedBy = (draft: Draft) => draft.windows.filter(({ id }) => !has(base.draft.windows, id));
  // A save whose answer was lost has stored these very windows.
  const isTwice = addedBy(mine).some((own) =>
    addedBy(latest.draft).some(
      ({ at, height_above_ground }) =>
        at &&
        own.at &&
        distance(at, own.at) < SAME_SPOT_M &&
        height_above_ground === own.height_above_ground,
    ),
  );
  const losesWindow = blinds.some(
    ({ window }) =>
      !has(windows, window) && (has(mine.windows, window) || has(latest.draft.windows, window)),
  );
  return isTwice || losesWindow ? undefined : { buildings, trees, windows, blinds };
}
