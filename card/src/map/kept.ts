/** Unsaved work, kept in this browser: a phone closes pages without asking. */
import { DOMAIN } from "../config";
import type { Draft, Opened } from "./messages";

const keyOf = ({ entry_id }: Opened) => `${DOMAIN}_map_${entry_id}`;

/** What a draft was made from. It makes sense only on top of the same. */
export const baseOf = ({ origin, draft }: Opened) => JSON.stringify([origin, draft]);

/** Without a draft, forgets it. */
export function keep(opened: Opened, draft: Draft | undefined): void {
  try {
    if (draft) localStorage.setItem(keyOf(opened), JSON.stringify({ base: baseOf(opened), draft }));
    else localStorage.removeItem(keyOf(opened));
  } catch {
    // Storage is full or forbidden. The warnings on leaving remain.
  }
}

export function kept(opened: Opened): Draft | "outdated" | undefined {
  try {
    const found = JSON.parse(localStorage.getItem(keyOf(opened)) ?? "null");
    if (!found) return undefined;
    return found.base === baseOf(opened) ? found.draft : "outdated";
  } catch {
    return undefined;
  }
}
