/** What can be added, and all that is on the map. */
import {
  mdiFlowerTulipOutline,
  mdiHomeOutline,
  mdiHomeRoof,
  mdiSunClockOutline,
  mdiTreeOutline,
  mdiWindowClosedVariant,
} from "@mdi/js";
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { floorOf } from "../../plan/view";
import { describeSun } from "../../plan/words";
import { isGuessedHouse, isUpright } from "../draft";
import { type Editor, GUESSED } from "../editor";
import type { Building, Tree, Window } from "../messages";
import { centreOf, featureName, kindOf } from "../names";
import { homesOf } from "../walls";
import { button, icon, listed } from "./controls";
import { sunDot, warningOn } from "./window";

const TOOLS = [
  ["window", mdiWindowClosedVariant],
  ["tree", mdiTreeOutline],
  ["building", mdiHomeOutline],
  ["skylight", mdiHomeRoof],
  ["spot", mdiFlowerTulipOutline],
  ["hours", mdiSunClockOutline],
] as const;

function renderWindowRow(editor: Editor, window: Window) {
  const { draft, host, words } = editor;
  const { at, azimuth, height_above_ground } = editor.markOf(window);
  const where = isUpright(window)
    ? [words.direction(azimuth), words.floor(floorOf(height_above_ground))]
    : [words.text(kindOf(draft, window))];
  const blinds = draft.blinds
    .filter((each) => each.window === window.id)
    .map(({ cover }) => words.entityName(cover));
  const detail = [
    where.join(", "),
    describeSun(editor.sunDay, window.id, words.format),
    ...blinds,
    warningOn(editor, window),
  ];
  return listed(
    sunDot(editor, window),
    editor.nameOf(window),
    detail.filter(Boolean).join(" · "),
    () => {
      editor.select(window.id);
      host.reveal(at);
    },
  );
}

function renderFeatureRow(editor: Editor, feature: Building | Tree) {
  const { draft, host, words } = editor;
  const height = words.text(feature.guessed ? "high_guessed" : "high", {
    height: words.length(feature.height),
  });
  return listed(nothing, featureName(draft, feature, words), height, () => {
    editor.select(feature.id);
    host.reveal(centreOf(feature));
  });
}

export function renderList(editor: Editor, addMapBuildings: () => void) {
  const { draft, light, words, session } = editor;
  const { text } = words;
  const guessed = draft.buildings.filter(isGuessedHouse).length;
  const others = draft.buildings.filter(({ home }) => !home);
  const tools = TOOLS.map(([tool, path]) =>
    button([icon(path), text(tool)], () => editor.select(undefined, tool)),
  );
  const lit = draft.windows.map(({ id }) => light.isLit(id)).join();
  // The sliders draw this for each frame.
  const windows = guard([draft, words, session.preview, lit, editor.sunDay], () =>
    draft.windows.map((window) => renderWindowRow(editor, window)),
  );
  const features = (some: readonly (Building | Tree)[]) =>
    html`<ul>${guard([draft.buildings, draft.trees, words], () => some.map((each) => renderFeatureRow(editor, each)))}</ul>`;
  return html`
    <div class="heading"><h2 tabindex="-1">${text("add_or_check")}</h2></div>
    <div class="tools">${tools}</div>
    ${guessed ? button(text("set_guessed", { count: guessed }), () => editor.select(GUESSED)) : nothing}
    ${others.length && !homesOf(draft).length ? button(text("which_house"), () => editor.select(undefined, "home")) : nothing}
    ${draft.windows.length ? html`<h3>${text("windows")}</h3><ul>${windows}</ul>` : nothing}
    <h3>${text("buildings_and_trees")}</h3>
    ${features([...homesOf(draft), ...draft.trees])}
    <details ?hidden=${!others.length}>
      <summary>${text("other_buildings", { count: others.length })}</summary>${features(others)}
    </details>
    <div class="row">${button(text("add_map_buildings"), addMapBuildings)}</div>`;
}
