/** The line over the map that says what to do next. */
import { isUpright } from "./draft";
import type { Editor } from "./editor";
import { WALLS_FROM_PX_PER_METRE } from "./gestures";
import { homesOf } from "./walls";
import type { TextKey } from "./words";

/** The hint on adding windows stops once this many are placed. */
const WINDOWS_WITH_A_HINT = 2;

export function hintFor(
  { building, corners, draft, light, tool, window }: Editor,
  pixelsPerMetre: number,
): TextKey | undefined {
  const hasHome = homesOf(draft).length > 0;
  if (tool === "building")
    return corners.length >= 3 ? "hint_close" : hasHome ? "hint_building" : "hint_first_building";
  if (tool === "place") return window && isUpright(window) ? "hint_window" : "hint_spot";
  if (tool === "sighting") return undefined;
  if (tool) return `hint_${tool}`;
  if (building?.home && building.guessed) return "hint_storeys";
  if (!hasHome || draft.windows.filter(({ at }) => at).length >= WINDOWS_WITH_A_HINT)
    return light.sun ? undefined : "hint_no_sun";
  return pixelsPerMetre >= WALLS_FROM_PX_PER_METRE ? "hint_walls" : "hint_zoom";
}
