/** One frame of the map: the plan, with a grid, handles and what is being drawn. */
import { multiples, tickStep } from "../geometry";
import type { Position, Ring } from "../plan/messages";
import { lengthOf, ORIGIN, pointOn, type Side, sidesOf } from "../plan/outline";
import type { Painter } from "../plan/paint";
import { boxShown, pixelOf } from "../plan/view";
import { isGuessedHouse } from "./draft";
import { type Editor, GUESSED } from "./editor";
import type { HoursLayer } from "./hours-layer";
import type { StillLayer } from "./still-layer";

/** In the home's unit. */
const GRID_STEPS = [1, 5, 10, 50, 100, 500];
/** The hint is along the top, and the scale and the credit along the bottom. */
const LABELS_PX = 36;
const CLOSEST_LINES_PX = 12;
const SHORTEST_LABELLED_PX = 50;
/** These can also act at the middle of the view, which a cross then marks. */
const TOOLS_WITH_A_CROSS = ["skylight", "spot", "tree", "building", "place", "hours"];

function paintGrid(painter: Painter, metresPerUnit: number): void {
  const pixelsPerUnit = painter.view.pixelsPerMetre * metresPerUnit;
  const step = tickStep(GRID_STEPS, pixelsPerUnit, CLOSEST_LINES_PX) * metresPerUnit;
  const [west, south, east, north] = boxShown(painter.view);
  const lines = [
    ...multiples(step, west, east).map(
      (x): Ring => [
        [x, south],
        [x, north],
      ],
    ),
    ...multiples(step, south, north).map(
      (y): Ring => [
        [west, y],
        [east, y],
      ],
    ),
  ];
  painter.trace(lines, false);
  painter.stroke("rgb(128 128 128 / 0.35)");
}

function paintLabel({ pen, view, colours }: Painter, at: Position, text: string, up = 0): void {
  const [x, y] = pixelOf(view, at);
  Object.assign(pen, {
    font: "500 13px sans-serif",
    strokeStyle: colours.surface,
    lineWidth: 4,
    fillStyle: colours.text,
  });
  pen.setLineDash([]);
  pen.strokeText(text, x, y - up);
  pen.fillText(text, x, y - up);
}

function paintHandle(painter: Painter, at: Position, radiusPx: number, isFilled = false): void {
  painter.circle(at, radiusPx);
  painter.fill(isFilled ? painter.colours.accent : painter.colours.surface);
  painter.stroke(isFilled ? painter.colours.surface : painter.colours.accent, 2);
}

function paintLengths(painter: Painter, { words }: Editor, sides: readonly Side[]): void {
  for (const side of sides) {
    if (lengthOf(side) * painter.view.pixelsPerMetre < SHORTEST_LABELLED_PX) continue;
    paintLabel(painter, pointOn(side, 0.5), words.length(lengthOf(side)), 15);
  }
}

function paintSelection(painter: Painter, editor: Editor): void {
  const { draft, selection, session, tree } = editor;
  const isOnTrial = (feature: object, known: readonly object[]) =>
    draft !== session.draft && !known.includes(feature);
  for (const building of draft.buildings) {
    const isGuessed = selection === GUESSED && isGuessedHouse(building);
    if (!(building.id === selection || isGuessed || isOnTrial(building, session.draft.buildings)))
      continue;
    painter.trace(building.rings);
    painter.stroke(painter.colours.accent, isGuessed ? 2 : 3);
  }
  for (const each of draft.trees) {
    if (each !== tree && !isOnTrial(each, session.draft.trees)) continue;
    painter.circle(each.trunk, (each.crown_width / 2) * painter.view.pixelsPerMetre);
    painter.stroke(painter.colours.accent, 3);
  }
}

function paintTool(painter: Painter, editor: Editor): void {
  const { building, corner, corners, probe, tool } = editor;
  if (tool === "outline" && building) {
    building.rings.forEach((ring, number) => {
      paintLengths(painter, editor, sidesOf(ring));
      sidesOf(ring).forEach((side, index) => {
        paintHandle(painter, pointOn(side, 0.5), 4);
        paintHandle(painter, side[0], 8, number === corner[0] && index === corner[1]);
      });
    });
  }
  painter.trace([corners], false);
  painter.stroke(painter.colours.accent, 3);
  paintLengths(painter, editor, sidesOf(corners).slice(0, -1));
  for (const each of corners) paintHandle(painter, each, 7, each === corners[0]);
  if (probe) paintHandle(painter, probe, 7, true);
  if (tool && TOOLS_WITH_A_CROSS.includes(tool)) paintLabel(painter, painter.view.centre, "+");
}

export function paintMap(
  painter: Painter,
  editor: Editor,
  { hours, still }: { hours: HoursLayer; still: StillLayer },
  hasGrid: boolean,
): void {
  const { casters, draft, light, tool } = editor;
  if (tool === "hours") hours.paint(painter, editor.hoursInput);
  else {
    hours.stop();
    painter.shadows(casters, light.sun);
  }
  const { metresPerUnit } = editor.words;
  const inputs = [
    draft.buildings,
    draft.trees,
    editor.session.preview,
    light.inLeaf,
    hasGrid && metresPerUnit,
  ];
  still.paint(painter, inputs, (layer) => {
    if (hasGrid) paintGrid(layer, metresPerUnit);
    layer.site({ ...casters, buildings: draft.buildings }, light.inLeaf);
  });
  const withBlinds = new Set(draft.blinds.map(({ window }) => window));
  const windows = draft.windows.map((window) => ({
    ...editor.markOf(window),
    isLit: light.isLit(window.id),
    blind: withBlinds.has(window.id) ? null : undefined,
    isUnplaced: !window.at,
    isSelected: window.id === editor.selection,
  }));
  paintSelection(painter, editor);
  painter.windows(windows);
  if (tool === "home" || !draft.buildings.length) paintHandle(painter, ORIGIN, 7, true);
  paintTool(painter, editor);
  if (light.sun && tool !== "hours") painter.sun(light.sun, LABELS_PX);
}
