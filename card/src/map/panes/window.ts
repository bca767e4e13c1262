/** A window, a skylight or a spot: its floor, its size and its covers. */
import { mdiClose } from "@mdi/js";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { lengthOf, pointOn, shareAbreast } from "../../plan/outline";
import { floorOf } from "../../plan/view";
import { describeSun } from "../../plan/words";
import { buildingAt, isUpright, withCover } from "../draft";
import type { Editor } from "../editor";
import type { Size, Window } from "../messages";
import { homesOf, inWall, wallOf } from "../walls";
import {
  button,
  chip,
  chips,
  dropDown,
  icon,
  lengthField,
  more,
  nameHeading,
  positionFields,
} from "./controls";
import { moveToWall, namedWalls } from "./tools";

const SIZES = {
  small: { width: 0.6, height: 0.8, sill_height: 1.3 },
  medium: { width: 1.2, height: 1.3, sill_height: 0.9 },
  wide: { width: 2.4, height: 1.3, sill_height: 0.9 },
  door: { width: 1.8, height: 2.1, sill_height: 0 },
} as const;
const FLOORS_OFFERED = { least: 4, most: 60 };
const HEIGHT_RANGE_M = [0, 1000] as const;
const WARNINGS = [
  "under_a_tree",
  "above_the_roof",
  "below_the_roof",
  "in_no_wall",
  "beside_no_wall",
] as const;

export function warningOn({ draft, session, words }: Editor, window: Window): string {
  if (!window.at) return draft.buildings.length ? words.text("not_placed") : "";
  if (window.wasOnRoof && !buildingAt(draft, window.at))
    return words.text("off_its_roof", {
      height: words.length(session.preview?.windows[window.id]?.height_above_ground ?? 0),
    });
  const found = WARNINGS.find((each) => each === session.preview?.windows[window.id]?.whereabouts);
  return found ? words.text(found === "beside_no_wall" ? "in_no_wall" : found) : "";
}

export function sunDot({ light, words }: Editor, { id }: Window) {
  const isLit = light.isLit(id);
  return html`<i class="dot ${isLit ? "lit" : ""}" role="img" aria-label=${words.format.text(isLit ? "sunlit" : "shade")}></i>`;
}

function renderFloors(editor: Editor, window: Window) {
  const { draft, words } = editor;
  const own = floorOf(editor.markOf(window).height_above_ground);
  const building = wallOf(draft.buildings, window)?.building ?? homesOf(draft)[0];
  const count = Math.max(FLOORS_OFFERED.least, floorOf(building?.height ?? 0), own + 1);
  const floors = Array.from({ length: Math.min(count, FLOORS_OFFERED.most) }, (_, floor) =>
    chip(
      floor || words.text("ground"),
      floor === own,
      () => editor.setFloor(floor),
      words.floor(floor),
    ),
  );
  return chips(words.text("floor"), floors);
}

function renderSizes(editor: Editor, { size }: Window) {
  const { text } = editor.words;
  const inWords = ({ width, height }: Size) =>
    `${editor.words.amount(width)} × ${editor.words.length(height)}`;
  const isIt = (other: Size) => size?.width === other.width && size.height === other.height;
  const presets = (Object.keys(SIZES) as (keyof typeof SIZES)[]).map((key) =>
    chip(
      text(key),
      isIt(SIZES[key]),
      () => editor.setSize(isIt(SIZES[key]) ? null : SIZES[key]),
      `${text(key)}, ${inWords(SIZES[key])}`,
    ),
  );
  const own =
    size && !Object.values(SIZES).some(isIt) ? html`<span>${inWords(size)}</span>` : nothing;
  return chips(text("size"), [own, presets]);
}

function renderCovers(editor: Editor, window: Window) {
  const { draft, session, words } = editor;
  const { opened } = session;
  const set = (cover: string, id?: string) => session.edit(withCover(draft, cover, id));
  const own = draft.blinds.filter((each) => each.window === window.id).map(({ cover }) => cover);
  const elsewhere = draft.blinds
    .filter((each) => each.window !== window.id)
    .map(({ cover }) => cover);
  const free = [
    ...Object.keys(opened.choices.covers),
    ...opened.draft.blinds.map(({ cover }) => cover),
  ].filter((cover) => !own.includes(cover) && !elsewhere.includes(cover));
  const options = (covers: string[]) =>
    covers
      .map((cover) => [cover, words.entityName(cover)] as const)
      .sort((a, b) => a[1].localeCompare(b[1], undefined, { numeric: true }))
      .map(([cover, name]) => html`<option value=${cover}>${name}</option>`);
  const pick = (event: Event) => {
    const select = event.target as HTMLSelectElement;
    if (select.value) set(select.value, window.id);
    select.value = "";
  };
  const chosen = own.map((cover) => {
    const name = words.entityName(cover);
    return chip(
      [name, icon(mdiClose)],
      true,
      () => set(cover),
      words.text("remove_blind", { name }),
    );
  });
  const hasChoice = free.length + elsewhere.length > 0;
  return chips(words.text("blind"), [
    chosen,
    html`<select aria-label=${words.text("pick_cover")} ?hidden=${!hasChoice} @change=${pick}>
      <option value="">${words.text(own.length ? "another_cover" : "pick_cover")}</option>
      ${options(free)}
      ${elsewhere.length ? html`<optgroup label=${words.text("move_here")}>${options(elsewhere)}</optgroup>` : nothing}
    </select>`,
    hasChoice || own.length ? nothing : html`<small>${words.text("no_covers")}</small>`,
  ]);
}

function renderPosition(editor: Editor, window: Window) {
  const { draft, words } = editor;
  const { at } = window;
  if (!at) return nothing;
  const wall = wallOf(draft.buildings, window);
  if (!wall)
    return positionFields(words, at, (position) => editor.change("windows", { at: position }));
  const walls = namedWalls(editor, wall);
  const length = lengthOf(wall.side);
  const along = length * shareAbreast(wall.side, at);
  const slide = (event: Event) => {
    const share = (event.target as HTMLInputElement).valueAsNumber / length;
    editor.change("windows", inWall(wall, pointOn(wall.side, share)), event.target);
  };
  const chosen = String(walls.findIndex(({ side }) => side[0] === wall.side[0]));
  return html`
    ${dropDown(
      words.text("wall"),
      walls.map(({ name }, index) => [String(index), name]),
      chosen,
      (index) => moveToWall(editor, walls[Number(index)] ?? wall),
    )}
    <label class="whole"><span>${words.text("along_the_wall")}: ${words.length(along)}</span>
      <input type="range" min="0" max=${length} step="0.1" aria-valuetext=${words.length(along)} .value=${live(String(along))} @input=${slide} />
    </label>`;
}

export function renderWindow(editor: Editor, window: Window) {
  const { words } = editor;
  const { text } = words;
  const upright = isUpright(window);
  const actions = [
    upright ? button(text("copy_upstairs"), () => editor.copy(window, 1)) : nothing,
    button(text("copy"), () => editor.copy(window)),
    button(text("sighting"), () => editor.select(window.id, "sighting")),
  ];
  const name = editor.nameOf(window).trim().toLowerCase();
  const isNamedTwice = editor.draft.windows.some(
    (other) => other !== window && editor.nameOf(other).trim().toLowerCase() === name,
  );
  const warning = warningOn(editor, window);
  const height = lengthField(
    words,
    text("height_above_ground"),
    editor.markOf(window).height_above_ground,
    HEIGHT_RANGE_M,
    (metres) => editor.change("windows", { height_above_ground: metres }),
  );
  const follow = () =>
    editor.change("windows", { azimuth: null, tilt: null, height_above_ground: null });
  const isFollowing = window.height_above_ground === null && window.tilt === null;
  return html`
    ${nameHeading(editor, "windows", window.name, editor.nameOf(window))}
    <p class="sun">${sunDot(editor, window)}${describeSun(editor.sunDay, window.id, words.format)}</p>
    ${isNamedTwice ? html`<p class="warning">${text("name_in_use")}</p>` : nothing}
    ${warning ? html`<p class="warning">${warning}</p>` : nothing}
    ${window.at ? nothing : button(text("place_it"), () => editor.select(window.id, "place"), "primary")}
    ${upright ? [renderFloors(editor, window), renderSizes(editor, window)] : nothing}
    ${renderCovers(editor, window)}
    ${upright || isFollowing || !window.at ? nothing : button(text("lay_flat"), follow)}
    <div class="row actions">${actions}</div>
    ${more(words, [renderPosition(editor, window), height])}`;
}
