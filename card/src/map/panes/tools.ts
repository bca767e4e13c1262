/** The tools that put something on the map, each with a way to do so without pointing. */
import { html, nothing } from "lit";
import type { Ring } from "../../plan/messages";
import { distanceTo, facingOf, lengthOf, moved, ORIGIN, pointOn } from "../../plan/outline";
import { isUpright } from "../draft";
import type { Editor } from "../editor";
import { centreOf, featureName } from "../names";
import { freeFloor, homesOf, inWall, roomIn, type Wall, wallsOf } from "../walls";
import { button, listed, toolHeading } from "./controls";

const NEAREST_OFFERED = 8;
const SHORTEST_WALL_M = 0.8;
const PLAIN_HOUSE: Ring = [
  [-5, -4],
  [5, -4],
  [5, 4],
  [-5, 4],
];

export function renderWhichHouse(editor: Editor) {
  const { draft, words } = editor;
  const nearest = draft.buildings
    .map((building) => ({ building, away: distanceTo(building.rings, ORIGIN) }))
    .sort((a, b) => a.away - b.away)
    .slice(0, NEAREST_OFFERED);
  const offers = nearest.map(({ building, away }) =>
    listed(
      nothing,
      away ? featureName(draft, building, words) : words.text("at_the_dot"),
      nothing,
      () => editor.makeHome(building, away ? centreOf(building) : ORIGIN),
    ),
  );
  return html`
    ${toolHeading(editor, words.text("which_house"))}
    <p>${words.text("which_house_text")}</p>
    <div class="row">${button(words.text("not_on_the_map"), () => editor.select(undefined, "building"))}</div>
    <ul>${offers}</ul>`;
}

/** The home's walls that can have a window, with their names. With `also`, its building's too. */
export function namedWalls({ draft, words }: Editor, also?: Wall): (Wall & { name: string })[] {
  const buildings = new Set([...homesOf(draft), ...(also ? [also.building] : [])]);
  const isFree = (wall: Wall) =>
    [0.1, 0.5, 0.9].some(
      (share) => freeFloor(draft, wall, pointOn(wall.side, share), 0) !== undefined,
    );
  return wallsOf([...buildings])
    .filter(
      (wall) =>
        wall.side[0] === also?.side[0] || (lengthOf(wall.side) >= SHORTEST_WALL_M && isFree(wall)),
    )
    .map((wall) => ({
      ...wall,
      name: words.text("wall_facing", {
        direction: words.direction(facingOf(wall.side)),
        length: words.length(lengthOf(wall.side)),
      }),
    }));
}

/** Puts the selected window into a wall, as near to its middle as there is room. */
export function moveToWall(editor: Editor, wall: Wall): void {
  const middle = pointOn(wall.side, 0.5);
  const at = editor.window && roomIn(editor.draft, wall, editor.window, middle);
  editor.change("windows", inWall(wall, at ?? middle));
}

function renderWalls(editor: Editor) {
  const pick = (wall: Wall) => {
    if (!editor.window) return editor.addWindow(wall, pointOn(wall.side, 0.5), false);
    moveToWall(editor, wall);
    return editor.select(editor.selection);
  };
  const walls = namedWalls(editor).map((wall) =>
    listed(nothing, wall.name, nothing, () => pick(wall)),
  );
  return html`<p>${editor.words.text(walls.length ? "or_pick_a_wall" : "no_house_yet")}</p><ul>${walls}</ul>`;
}

export function renderAdding(
  editor: Editor,
  tool: "window" | "skylight" | "spot" | "tree" | "building" | "place",
  finishBuilding: () => void,
) {
  const { corners, host, window, words } = editor;
  const heading = toolHeading(
    editor,
    tool === "place" && window
      ? editor.nameOf(window)
      : words.text(tool === "place" ? "place_it" : tool),
  );
  if (tool === "window" || (window && isUpright(window)))
    return html`${heading}${renderWalls(editor)}`;
  const atTheCross = () => {
    if (tool === "tree") editor.addTree(host.centre);
    else if (tool === "building")
      editor.addBuilding(PLAIN_HOUSE.map((corner) => moved(corner, host.centre)));
    else if (!window) editor.addFlat(host.centre);
    else {
      editor.change("windows", { at: host.centre });
      editor.select(window.id);
    }
  };
  return html`${heading}
    ${tool === "building" || tool === "spot" ? html`<p>${words.text(`${tool}_text`)}</p>` : nothing}
    <div class="row">
      ${tool === "building" ? button(words.text("finish"), finishBuilding, "primary", corners.length < 3) : nothing}
      ${button(words.text("at_the_cross"), atTheCross)}
    </div>`;
}
