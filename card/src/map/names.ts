/** What things are called until someone names them. */
import { capitalised } from "../format";
import type { Position } from "../plan/messages";
import { azimuthOf, boxOf, distance, middleOf, minus, ORIGIN } from "../plan/outline";
import { buildingAt, isUpright } from "./draft";
import type { Building, Draft, Tree, Window } from "./messages";
import { homesOf } from "./walls";
import type { Words } from "./words";

export type WindowKind = "window" | "skylight" | "spot";

export function kindOf(draft: Draft, window: Window): WindowKind {
  if (isUpright(window)) return "window";
  if (!window.at) return window.tilt ? "skylight" : "spot";
  return window.tilt || buildingAt(draft, window.at) ? "skylight" : "spot";
}

function suggestion(draft: Draft, window: Window, words: Words): string {
  const kind = kindOf(draft, window);
  const blind = draft.blinds.find((each) => each.window === window.id);
  if (blind) return words.text(`${kind}_of`, { room: words.roomOf(blind.cover) });
  if (kind !== "window") return words.text(kind);
  return capitalised(
    words.text("window_facing", { direction: words.direction(window.azimuth ?? 0) }),
  );
}

/** The windows' names by id. An unnamed window gets a name that no other has. */
export function windowNames(draft: Draft, words: Words): Map<string, string> {
  const taken = new Set(draft.windows.map(({ name }) => name.trim()));
  const nameOf = (window: Window) => {
    if (window.name.trim()) return window.name;
    const stem = suggestion(draft, window, words);
    let name = stem;
    for (let number = 2; taken.has(name); number += 1) name = `${stem} ${number}`;
    taken.add(name);
    return name;
  };
  return new Map(draft.windows.map((window) => [window.id, nameOf(window)]));
}

export const centreOf = (feature: Building | Tree): Position =>
  "trunk" in feature ? feature.trunk : middleOf(boxOf(feature.rings[0] ?? []));

/** "Building, 14 m south-east", counted from the home. */
export function featureName(draft: Draft, feature: Building | Tree, words: Words): string {
  if (feature.name) return feature.name;
  if ("home" in feature && feature.home) return words.text("your_house");
  const [home] = homesOf(draft);
  const [from, to] = [home ? centreOf(home) : ORIGIN, centreOf(feature)];
  return words.text("thing_at", {
    thing: words.text("trunk" in feature ? "tree" : "building"),
    distance: words.length(
      Math.round(distance(from, to) / words.metresPerUnit) * words.metresPerUnit,
    ),
    direction: words.direction(azimuthOf(minus(to, from))),
  });
}
