/** What is selected, which tool is in hand, and the edits that the map and the list share. */
import type { Mark, Position, Ring, SunDay } from "../plan/messages";
import { formatOf, instantOf, lightAt, type Moment, momentAt } from "../plan/moment";
import { areaOf, moved, ORIGIN } from "../plan/outline";
import { floorOf, STOREY_M, UPRIGHT } from "../plan/view";
import {
  buildingAt,
  type DrawnPart,
  EYE_HEIGHT_M,
  heightOfFloor,
  isUpright,
  newBuilding,
  newId,
  newTree,
  newWindow,
  withAdded,
  withChanged,
} from "./draft";
import type { HoursInput } from "./hours";
import type { Building, Doubt, Draft, PageHass, Size, Window } from "./messages";
import { windowNames } from "./names";
import type { Session } from "./session";
import { freeFloor, homesOf, inWall, isSound, roomIn, type Wall, wallOf } from "./walls";
import { type TextKey, Words } from "./words";

export type Tool =
  | "home"
  | "window"
  | "skylight"
  | "spot"
  | "tree"
  | "building"
  | "outline"
  | "place"
  | "sighting"
  | "hours";

/** Selects all buildings whose height is guessed. */
export const GUESSED = "guessed";
const BESIDE: Position = [1.5, 0];

export interface Host {
  readonly hass: PageHass;
  /** The middle of what the map shows. */
  readonly centre: Position;
  changed(): void;
  say(key: TextKey): void;
  /** Brings something into view. A house is zoomed to, near the point if it is large. */
  reveal(position: Position, house?: Building): void;
}

export class Editor {
  selection: string | undefined;
  tool: Tool | undefined;
  /** The corners so far of the building that is being drawn. */
  corners: Ring = [];
  /** The selected corner of an outline. */
  corner: readonly [ring: number, index: number] = [0, 0];
  /** Where the hours of sun are read out. */
  probe: Position | undefined;
  sighting: { arrives: boolean; doubt?: Doubt } = { arrives: true };
  private chosen: Moment | undefined;
  /** The floor and the size that were last picked, which a new window gets. */
  private picked: { floor?: number; size?: Size | null } = {};
  private knownWords: Words | undefined;
  private knownNames: readonly [Draft, Words, Map<string, string>] | undefined;

  constructor(
    readonly session: Session,
    readonly host: Host,
  ) {}

  get draft(): Draft {
    return this.session.shown;
  }

  get words(): Words {
    const { hass } = this.host;
    const format = formatOf(hass.locale, this.session.year);
    if (this.knownWords?.hass !== hass || this.knownWords.format !== format)
      this.knownWords = new Words(hass, format);
    return this.knownWords;
  }

  nameOf({ id }: Pick<Window, "id">): string {
    const { draft, words } = this;
    if (this.knownNames?.[0] !== draft || this.knownNames[1] !== words) {
      this.knownNames = [draft, words, windowNames(draft, words)];
    }
    return this.knownNames[2].get(id) ?? "";
  }

  get window() {
    return this.draft.windows.find(({ id }) => id === this.selection);
  }

  get building() {
    return this.draft.buildings.find(({ id }) => id === this.selection);
  }

  get tree() {
    return this.draft.trees.find(({ id }) => id === this.selection);
  }

  get isNow(): boolean {
    return !this.chosen;
  }

  get moment(): Moment {
    return this.chosen ?? momentAt(this.session.now, this.words.format);
  }

  get light() {
    const { moment, session } = this;
    return lightAt(
      session.year,
      session.preview?.day,
      moment.date,
      instantOf(moment, this.words.format),
    );
  }

  get casters() {
    const roofs = this.draft.buildings.flatMap(
      ({ id }) => this.session.preview?.roofById.get(id) ?? [],
    );
    return { roofs, trees: this.draft.trees };
  }

  /** The Sun of the shown date, once that is known. */
  get sunDay(): SunDay | undefined {
    const day = this.session.preview?.day;
    return day?.date === this.moment.date ? day : undefined;
  }

  get hoursInput(): HoursInput | undefined {
    const { sunDay } = this;
    return sunDay && { ...this.casters, year: this.session.year, day: sunDay };
  }

  /** Where a window is drawn: as the draft has it, and else as the integration works out. */
  markOf(window: Window): Mark {
    const worked = this.session.preview?.windows[window.id];
    return {
      at: window.at ?? worked?.at ?? ORIGIN,
      azimuth: window.azimuth ?? worked?.azimuth ?? 0,
      tilt: window.tilt ?? worked?.tilt ?? 0,
      // One that has never been given a height gets its roof's.
      height_above_ground:
        (isUpright(window) ? window : (worked ?? window)).height_above_ground ?? 0,
      width: window.size?.width ?? 0,
    };
  }

  choose(moment: Moment | undefined): void {
    this.chosen = moment;
    this.host.changed();
  }

  select(selection: string | undefined, tool?: Tool): void {
    Object.assign(this, {
      selection,
      tool,
      corners: [],
      corner: [0, 0],
      probe: undefined,
      sighting: { arrives: true },
    });
    this.session.propose(undefined);
  }

  undo(): void {
    if (this.corners.length) this.corners = this.corners.slice(0, -1);
    else this.session.undo();
    const selectionExists = this.window || this.building || this.tree || this.selection === GUESSED;
    if (this.selection && !selectionExists) this.select(undefined);
    if (!this.tool && this.draft.buildings.length && !homesOf(this.draft).length)
      this.select(undefined, "home");
    this.host.changed();
  }

  change<Key extends DrawnPart>(
    part: Key,
    changes: Partial<Draft[Key][number]>,
    gesture?: unknown,
  ): void {
    this.session.edit(
      withChanged(this.session.draft, part, this.selection ?? "", changes),
      gesture,
    );
  }

  private add<Key extends DrawnPart>(part: Key, item: Draft[Key][number]): void {
    this.session.edit(withAdded(this.session.draft, part, item));
    this.select(item.id);
  }

  setFloor(floor: number): void {
    this.picked.floor = floor;
    this.change("windows", { height_above_ground: heightOfFloor(floor) });
  }

  setSize(size: Size | null): void {
    this.picked.size = size;
    this.change("windows", { size });
  }

  makeHome(building: Building, near: Position): void {
    this.session.edit(withChanged(this.draft, "buildings", building.id, { home: true }));
    this.select(building.id);
    this.host.reveal(near, building);
  }

  addTree(trunk: Position): void {
    this.add("trees", newTree(trunk));
  }

  addFlat(at: Position): void {
    this.add("windows", { ...newWindow(at), wasOnRoof: Boolean(buildingAt(this.draft, at)) });
  }

  /** Without `isExact`, it goes beside any window that is there already. */
  addWindow(wall: Wall, near: Position, isExact = true): void {
    const placed = this.draft.windows.filter((each) => each.at && isUpright(each));
    const floors = placed.map((each) => floorOf(each.height_above_ground ?? 0));
    const { floor = floors.length ? Math.min(...floors) : 0, size = null } = this.picked;
    const top = Math.max(floorOf(wall.building.height - EYE_HEIGHT_M), 0);
    const free = freeFloor(this.draft, wall, near, Math.min(floor, top)) ?? floor;
    const window = {
      ...newWindow(near),
      tilt: UPRIGHT,
      height_above_ground: heightOfFloor(free),
      size,
    };
    const at = isExact ? near : (roomIn(this.draft, wall, window, near) ?? near);
    this.add("windows", { ...window, ...inWall(wall, at) });
  }

  /** A copy has no name and no blind of its own yet. */
  copy(window: Window, floorsUp = 0): void {
    const { at, height_above_ground } = this.markOf(window);
    const copy: Window = { ...window, id: newId(), like: window.like ?? window.id, name: "", at };
    if (floorsUp) copy.height_above_ground = height_above_ground + STOREY_M * floorsUp;
    const wall = wallOf(this.draft.buildings, copy);
    const taken = withChanged(this.draft, "windows", window.id, { at });
    const room = wall ? roomIn(taken, wall, copy, at) : floorsUp ? at : moved(at, BESIDE);
    if (room) this.add("windows", { ...copy, at: room });
    else this.host.say("no_room");
  }

  /** The first building of a site without a home becomes the home. */
  addBuilding(corners: Ring): void {
    const rings = [areaOf(corners) < 0 ? [...corners].reverse() : corners];
    if (!isSound(rings)) {
      this.host.say("unsound_outline");
      return;
    }
    const building = { ...newBuilding(rings), home: !homesOf(this.draft).length };
    this.add("buildings", building);
    if (building.home) this.host.reveal(this.host.centre, building);
  }
}
