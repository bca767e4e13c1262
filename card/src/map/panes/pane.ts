/** What stands beside the map. All that a finger can do there, a keyboard can do here. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Editor, GUESSED } from "../editor";
import { renderBuilding, renderGuessed, renderOutline } from "./building";
import { renderHours } from "./hours";
import { renderList } from "./list";
import { renderSighting } from "./sighting";
import { renderAdding, renderWhichHouse } from "./tools";
import { renderTree } from "./tree";
import { renderWindow } from "./window";

export interface MapActions {
  finishBuilding(): void;
  addMapBuildings(): void;
}

function renderDetails(editor: Editor) {
  const { building, selection, tree, window } = editor;
  if (window) return renderWindow(editor, window);
  if (building) return renderBuilding(editor, building);
  if (tree) return renderTree(editor, tree);
  return selection === GUESSED ? renderGuessed(editor) : nothing;
}

export function renderPane(editor: Editor, actions: MapActions) {
  const { building, selection, tool, window } = editor;
  if (tool === "home") return renderWhichHouse(editor);
  if (tool === "hours") return renderHours(editor);
  if (tool === "outline") return building ? renderOutline(editor, building) : nothing;
  if (tool === "sighting") return window ? renderSighting(editor, window) : nothing;
  if (tool) return renderAdding(editor, tool, actions.finishBuilding);
  return html`${keyed(selection, renderDetails(editor))}${renderList(editor, actions.addMapBuildings)}`;
}
