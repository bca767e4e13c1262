/** The hours of sun as colours, worked out a little at a time for what the map shows. */
import type { Painter } from "../plan/paint";
import { boxShown, pixelOf, type View } from "../plan/view";
import { type Grid, type HoursInput, hoursOn } from "./hours";

const CELLS = 40_000;
const TURN_MILLISECONDS = 20;
/** A view or a date that is still being dragged is not worth the work. */
const REST_MILLISECONDS = 120;
const OPACITY = 235;

export const HOURS_PER_BAND = 2;
/** Each is lighter than the one before, so that they tell apart without colour too. */
export const BANDS = [
  [45, 46, 112],
  [58, 104, 160],
  [62, 160, 150],
  [150, 205, 90],
  [250, 220, 70],
  [255, 245, 175],
] as const;

export class HoursLayer {
  private asked: readonly unknown[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private finished: { grid: Grid; picture: HTMLCanvasElement } | undefined;

  constructor(private readonly onFinish: () => void) {}

  /** Paints the last result, and starts on a new one if anything differs. */
  paint(painter: Painter, input: HoursInput | undefined): void {
    const asked = [input?.day, input?.trees, ...boxShown(painter.view)];
    if (asked.some((each, index) => each !== this.asked[index])) {
      clearTimeout(this.timer);
      if (input) this.timer = setTimeout(() => this.start(painter.view, input), REST_MILLISECONDS);
    }
    this.asked = asked;
    if (!this.finished) return;
    const { grid, picture } = this.finished;
    const cellPx = grid.cell * painter.view.pixelsPerMetre;
    const corner = pixelOf(painter.view, [grid.west, grid.north]);
    painter.pen.drawImage(picture, ...corner, grid.columns * cellPx, grid.rows * cellPx);
  }

  stop(): void {
    clearTimeout(this.timer);
    [this.asked, this.finished] = [[], undefined];
  }

  private start(view: View, input: HoursInput): void {
    const [west, south, east, north] = boxShown(view);
    const cell = Math.sqrt(((east - west) * (north - south)) / CELLS);
    const [columns, rows] = [Math.ceil((east - west) / cell), Math.ceil((north - south) / cell)];
    const grid = { west, north, cell, columns, rows };
    const work = hoursOn(grid, input);
    const turn = () => {
      for (const end = performance.now() + TURN_MILLISECONDS; performance.now() < end; ) {
        const { done, value } = work.next();
        if (!done) continue;
        this.finished = { grid, picture: pictureOf(grid, value) };
        this.onFinish();
        return;
      }
      this.timer = setTimeout(turn);
    };
    turn();
  }
}

function pictureOf({ columns, rows }: Grid, hours: Float32Array): HTMLCanvasElement {
  const image = new ImageData(columns, rows);
  hours.forEach((each, index) => {
    const band = BANDS[Math.min(Math.floor(each / HOURS_PER_BAND), BANDS.length - 1)] ?? BANDS[0];
    image.data.set([...band, OPACITY], 4 * index);
  });
  const picture = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  picture.getContext("2d")?.putImageData(image, 0, 0);
  return picture;
}
