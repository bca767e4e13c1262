/** The picture half of the page: the map, its tiles, and drawing on it. */

import { clamp } from "../geometry";
import { coloursOf } from "../plan/colours";
import type { Position } from "../plan/messages";
import { areNear, boxOf, ORIGIN } from "../plan/outline";
import { Painter } from "../plan/paint";
import { boxShown, type View, viewOf } from "../plan/view";
import type { Editor } from "./editor";
import { Gestures } from "./gestures";
import { HoursLayer } from "./hours-layer";
import type { Building } from "./messages";
import { paintMap } from "./picture";
import { Projection } from "./projection";
import { StillLayer } from "./still-layer";
import { Surface } from "./surface";
import { Tiles } from "./tiles";
import { homesOf } from "./walls";

const AROUND_THE_STREET_M = 30;
const AROUND_THE_HOUSE_M = 5;
/** Near enough to tap a window into a wall. */
const HOUSE_PIXELS_PER_METRE = { least: 10, most: 32 };

export class Stage {
  readonly surface: Surface;
  readonly tiles: Tiles;
  private readonly hours = new HoursLayer(() => this.repaint());
  private readonly still = new StillLayer();
  private frame: number | undefined;

  constructor(
    element: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
  ) {
    const projection = new Projection(editor.session.opened.origin);
    this.surface = new Surface(element, projection, editor.words.isMetric, {
      moved: () => this.editor.host.changed(),
      tap: (position) => this.gestures.tap(position),
      grab: (position) => this.gestures.grab(position),
    });
    this.tiles = new Tiles(editor.host.hass.connection, projection, (address) =>
      this.surface.showPictures(address),
    );
    this.surface.show(
      ORIGIN,
      Math.max(Math.min(element.clientWidth, element.clientHeight), 1) / (2 * AROUND_THE_STREET_M),
    );
    const [home] = homesOf(editor.draft);
    if (home) this.reveal(ORIGIN, home);
  }

  get view(): View {
    return this.surface.view;
  }

  get gestures(): Gestures {
    return new Gestures(this.editor, this.view.pixelsPerMetre);
  }

  close(): void {
    if (this.frame) cancelAnimationFrame(this.frame);
    this.hours.stop();
    this.tiles.close();
    this.surface.close();
  }

  reveal(position: Position, house?: Building): void {
    const { view } = this;
    if (!house) {
      if (!areNear(boxShown(view), boxOf([position]), -20 / view.pixelsPerMetre))
        this.surface.show(position, view.pixelsPerMetre);
      return;
    }
    const box = boxOf(house.rings[0] ?? []);
    const whole = viewOf(box, AROUND_THE_HOUSE_M, view.width, view.height);
    const { least, most } = HOUSE_PIXELS_PER_METRE;
    const near: Position = [clamp(position[0], box[0], box[2]), clamp(position[1], box[1], box[3])];
    this.surface.show(
      whole.pixelsPerMetre < least ? near : whole.centre,
      clamp(whole.pixelsPerMetre, least, most),
    );
  }

  repaint(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      const { canvas, editor, surface } = this;
      const colours = coloursOf(canvas, editor.host.hass.themes.darkMode);
      const isDrawing = editor.tool === "building" || editor.tool === "outline";
      paintMap(
        new Painter(canvas, this.view, colours),
        editor,
        { hours: this.hours, still: this.still },
        isDrawing || !surface.hasPictures,
      );
    });
  }
}
