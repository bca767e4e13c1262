/** What a tap or a drag on the map means. */
import type { Position, Ring } from "../plan/messages";
import {
  contains,
  distance,
  distanceTo,
  least,
  minus,
  moved,
  pointOn,
  sidesOf,
} from "../plan/outline";
import { signsOf } from "../plan/view";
import { buildingAt, isUpright } from "./draft";
import type { Editor } from "./editor";
import type { Building, Window } from "./messages";
import { squared } from "./squaring";
import {
  canBecome,
  homesOf,
  inWall,
  wallNear,
  wallOf,
  withBuildingMoved,
  withOutline,
} from "./walls";

const FINGER_PX = 18;
/** From further away, a tap on the house is not meant for one of its walls. */
export const WALLS_FROM_PX_PER_METRE = 6;
/** How far askew a drawn wall may be and still be squared up: a finger misses both its ends. */
const DRAWN_WITHIN_PX = 14;

export type Drag = (to: Position) => void;

export class Gestures {
  private readonly finger: number;

  constructor(
    private readonly editor: Editor,
    private readonly pixelsPerMetre: number,
  ) {
    this.finger = FINGER_PX / pixelsPerMetre;
  }

  tap(position: Position): void {
    const { editor } = this;
    const { draft, tool } = editor;
    if (tool === "home") {
      const building =
        buildingAt(draft, position) ??
        least(draft.buildings, ({ rings }) => distanceTo(rings, position), this.finger);
      if (building) editor.makeHome(building, position);
    } else if (tool === "window") {
      const wall = this.anyWall(position, 2 * this.finger);
      if (wall) editor.addWindow(wall, position);
      else editor.host.say("no_wall");
    } else if (tool === "skylight" && !buildingAt(draft, position)) editor.host.say("no_roof");
    else if (tool === "skylight" || tool === "spot") editor.addFlat(position);
    else if (tool === "tree") editor.addTree(position);
    else if (tool === "building") this.addCorner(position);
    else if (tool === "place") this.place(position);
    else if (tool === "outline") this.tapOutline(position);
    else if (tool === "hours") {
      editor.probe = position;
      editor.host.changed();
    } else if (tool !== "sighting") this.pick(position);
  }

  /** What a drag from a position would do. Without one, it moves the map. */
  grab(from: Position): Drag | undefined {
    const { editor } = this;
    const { building, tool } = editor;
    if (tool === "outline" && building) return this.grabOutline(building, from);
    if (tool) return undefined;
    const gesture = {};
    const window = this.windowAt(from);
    if (window) {
      const { at } = editor.markOf(window);
      return (to) => {
        if (editor.selection !== window.id) editor.select(window.id);
        const placing = this.placing(window, moved(at, minus(to, from)), 3 * this.finger);
        if (placing) editor.change("windows", placing, gesture);
      };
    }
    // A crown can fill the screen, so only a selected tree is held by it.
    const tree =
      this.trunkAt(from) ??
      (editor.tree && this.crownAt(from) === editor.tree ? editor.tree : undefined);
    if (!tree) return undefined;
    return (to) => {
      if (editor.selection !== tree.id) editor.select(tree.id);
      editor.change("trees", { trunk: moved(tree.trunk, minus(to, from)) }, gesture);
    };
  }

  /** Squares up what was drawn, as far as a finger can have missed. */
  finishBuilding(): void {
    const { corners } = this.editor;
    const [ring = corners] = squared([corners], DRAWN_WITHIN_PX / this.pixelsPerMetre);
    this.editor.addBuilding(ring);
  }

  private pick(position: Position): void {
    const { editor } = this;
    const { draft } = editor;
    const isNear = this.pixelsPerMetre >= WALLS_FROM_PX_PER_METRE;
    const held = this.windowAt(position) ?? this.trunkAt(position);
    const under = buildingAt(draft, position);
    const wall = !held && isNear && wallNear(draft, homesOf(draft), position, this.finger);
    if (wall) editor.addWindow(wall, position);
    else editor.select((held ?? under ?? this.crownAt(position))?.id);
  }

  private windowAt(position: Position): Window | undefined {
    const { editor } = this;
    const marks = editor.draft.windows.map((window) => ({ ...editor.markOf(window), window }));
    const signs = signsOf(marks, this.pixelsPerMetre);
    const isOn = signs.filter(
      ({ centre, length }) => distance(centre, position) <= Math.max(length / 2, this.finger),
    );
    // Of two at one spot, the selected one is meant.
    const bias = ({ id }: Window) => (id === editor.selection ? -0.01 : 0);
    return least(isOn, ({ centre, window }) => distance(centre, position) + bias(window.window))
      ?.window.window;
  }

  private trunkAt(position: Position) {
    return least(this.editor.draft.trees, ({ trunk }) => distance(trunk, position), this.finger);
  }

  private crownAt(position: Position) {
    return least(
      this.editor.draft.trees,
      ({ trunk, crown_width }) => distance(trunk, position) / crown_width,
      0.5,
    );
  }

  /** The home's walls come first, since a neighbour's can be as near. */
  private anyWall(position: Position, reach: number) {
    const { draft } = this.editor;
    return (
      wallNear(draft, homesOf(draft), position, reach) ??
      wallNear(draft, draft.buildings, position, reach)
    );
  }

  /** An upright window stays in its own building or the home, unless it is in no wall yet. */
  private placing(window: Window, position: Position, reach: number): Partial<Window> | undefined {
    if (!isUpright(window)) return { at: position };
    const { draft } = this.editor;
    const own = wallOf(draft.buildings, window)?.building;
    const wall = own
      ? wallNear(draft, [own, ...homesOf(draft)], position, reach)
      : this.anyWall(position, reach);
    return wall && inWall(wall, position);
  }

  private place(position: Position): void {
    const { editor } = this;
    const placing = editor.window && this.placing(editor.window, position, 2 * this.finger);
    if (!placing) {
      editor.host.say("no_wall");
      return;
    }
    editor.change("windows", placing);
    editor.select(editor.selection);
  }

  private addCorner(position: Position): void {
    const { editor } = this;
    const { corners } = editor;
    const isAt = (corner: Position | undefined) =>
      corner && distance(corner, position) < this.finger;
    if (corners.length >= 3 && isAt(corners[0])) this.finishBuilding();
    else if (!isAt(corners[corners.length - 1])) editor.corners = [...corners, position];
    editor.host.changed();
  }

  /** A corner, or the middle of a wall, which becomes one. */
  private handleAt({ rings }: Building, position: Position) {
    const handles = rings.flatMap((ring, number) =>
      sidesOf(ring).flatMap((side, index) => [
        { ring: number, index, at: side[0], isNew: false },
        { ring: number, index: index + 1, at: pointOn(side, 0.5), isNew: true },
      ]),
    );
    return least(
      handles,
      ({ at, isNew }) => distance(at, position) * (isNew ? 1.5 : 1),
      1.3 * this.finger,
    );
  }

  private tapOutline(position: Position): void {
    const { building } = this.editor;
    if (building && this.handleAt(building, position))
      this.grabOutline(building, position)?.(position);
  }

  private grabOutline(building: Building, from: Position): Drag | undefined {
    const { editor } = this;
    const [{ draft }, gesture] = [editor, {}];
    const handle = this.handleAt(building, from);
    if (!handle) {
      if (!contains(building.rings, from)) return undefined;
      return (to) =>
        editor.session.edit(withBuildingMoved(draft, building, minus(to, from)), gesture);
    }
    const { ring, index, at, isNew } = handle;
    // Windows first find their walls beside the new corner, and then go with those.
    const start = isNew
      ? withOutline(draft, building, spliced(building.rings, ring, index, 0, at))
      : draft;
    const before = start.buildings.find(({ id }) => id === building.id) ?? building;
    return (to) => {
      editor.corner = [ring, index];
      const rings = spliced(before.rings, ring, index, 1, moved(at, minus(to, from)));
      if (to === from) editor.session.edit(start);
      else if (canBecome(before, rings))
        editor.session.edit(withOutline(start, before, rings), gesture);
      editor.host.changed();
    };
  }
}

/** Some rings, with corners taken out of one of them or put into it. */
export function spliced(
  rings: readonly Ring[],
  ring: number,
  index: number,
  count: number,
  ...corners: Position[]
): Ring[] {
  return rings.map((each, number) =>
    number === ring ? [...each.slice(0, index), ...corners, ...each.slice(index + count)] : each,
  );
}
