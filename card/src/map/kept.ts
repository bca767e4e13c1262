/** Unsaved work, kept in this browser: a phone closes pages without asking. */
import { DOMAIN } from "../config";
import type { Draft, Opened } from "./messages";
import { isSame, rebased } from "./rebase";

const keyOf = ({ entry_id }: Opened) => `${DOMAIN}_map_${entry_id}`;

/** Stores a draft with the state that it was made from. Without a draft, deletes what is stored. */
export function keep(opened: Opened, draft: Draft | undefined): void {
  const base = { origin: opened.origin, draft: opened.draft };
  try {
    if (draft) localStorage.setItem(keyOf(opened), JSON.stringify({ base, draft }));
    else localStorage.removeItem(keyOf(opened));
  } catch {
    // Storage is full or forbidden. The warnings on leaving remain.
  }
}

/**
 * The kept draft, on top of what is stored now. It is "moved" if the place's point has changed,
 * since all its positions count from there.
 */
export function kept(opened: Opened): ReturnType<typeof rebased> | "moved" | undefined {
  try {
    const found = JSON.parse(localStorage.getItem(keyOf(opened)) ?? "null");
    if (!found) return undefined;
    return isSame(found.base.origin, opened.origin)
      ? rebased(found.draft, found.base.draft, opened.draft)
      : "moved";
  } catch {
    return undefined;
  }
}
