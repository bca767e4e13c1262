/** Draws a site from above, for the card and the map alike. */

import { clamp } from "../geometry";
import type { Colours } from "./colours";
import type { Building, Mark, Position, Ring, Tree } from "./messages";
import { areNear, type Box, boxOf, RADIANS_PER_DEGREE, towards } from "./outline";
import { type Casters, forEachShadow } from "./shadows";
import type { Sun } from "./sun";
import { boxShown, pixelOf, type Sign, signsOf, UPRIGHT, type View } from "./view";

/** Canvas pixels per CSS pixel. More would cost frames, and hardly shows. */
const MOST_PIXEL_RATIO = 2;
const SUN_RADIUS_PX = 9;
const DASHES = [4, 3];

export interface DrawnWindow extends Mark {
  isLit: boolean;
  /** How much of it its blind covers, from 0 to 1. Null if that is not known. */
  blind?: number | null | undefined;
  isUnplaced?: boolean;
  isSelected?: boolean;
}

export interface Site extends Casters {
  buildings: readonly Building[];
}

const boxes = new WeakMap<object, Box>();

function boxAround({ rings }: Building): Box {
  const box = boxes.get(rings) ?? boxOf(rings[0] ?? []);
  boxes.set(rings, box);
  return box;
}

/** One frame. It counts in CSS pixels. */
export class Painter {
  readonly pen: CanvasRenderingContext2D;

  constructor(
    canvas: HTMLCanvasElement,
    readonly view: View,
    readonly colours: Colours,
  ) {
    const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
    const [width, height] = [Math.round(view.width * ratio), Math.round(view.height * ratio)];
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    this.pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    this.pen.clearRect(0, 0, view.width, view.height);
    Object.assign(this.pen, { lineJoin: "round", textAlign: "center", textBaseline: "middle" });
  }

  fillAll(colour: string): void {
    this.pen.fillStyle = colour;
    this.pen.fillRect(0, 0, this.view.width, this.view.height);
  }

  trace(rings: readonly Ring[], isClosed = true): void {
    this.pen.beginPath();
    for (const ring of rings) {
      ring.forEach((corner, index) => {
        this.pen[index ? "lineTo" : "moveTo"](...pixelOf(this.view, corner));
      });
      if (isClosed) this.pen.closePath();
    }
  }

  circle(centre: Position, radiusPx: number): void {
    this.pen.beginPath();
    this.pen.arc(...pixelOf(this.view, centre), radiusPx, 0, 2 * Math.PI);
  }

  fill(colour: string, opacity = 1): void {
    Object.assign(this.pen, { fillStyle: colour, globalAlpha: opacity });
    this.pen.fill();
    this.pen.globalAlpha = 1;
  }

  stroke(colour: string, lineWidth = 1, isDashed = false): void {
    Object.assign(this.pen, { strokeStyle: colour, lineWidth });
    this.pen.setLineDash(isDashed ? DASHES : []);
    this.pen.stroke();
  }

  /** Without a Sun, all is in shade. */
  shadows(casters: Casters, sun: Sun | undefined): void {
    if (!sun) {
      this.fillAll(this.colours.shadow);
      return;
    }
    const { pen, view } = this;
    const [[left, top], scale] = [pixelOf(view, [0, 0]), view.pixelsPerMetre];
    // Solid at first and then tinted, so that overlaps are no darker.
    pen.fillStyle = "#000";
    forEachShadow(casters, sun, boxShown(view), (shadows) => {
      pen.beginPath();
      for (const corners of shadows) {
        for (let at = 0; at < corners.length; at += 2) {
          const [x, y] = [left + (corners[at] ?? 0) * scale, top - (corners[at + 1] ?? 0) * scale];
          if (at) pen.lineTo(x, y);
          else pen.moveTo(x, y);
        }
      }
      pen.fill();
    });
    pen.globalCompositeOperation = "source-in";
    this.fillAll(this.colours.shadow);
    pen.globalCompositeOperation = "source-over";
  }

  /** What is guessed is pale and dashed. */
  site({ buildings, roofs, trees }: Site, inLeaf: boolean): void {
    const { colours, view } = this;
    const shown = boxShown(view);
    for (const building of buildings) {
      if (!areNear(boxAround(building), shown)) continue;
      const { rings, home, guessed } = building;
      this.trace(rings);
      this.fill(home ? colours.home : guessed ? colours.guessed : colours.building);
      this.stroke(colours.line, home ? 2 : 1, guessed);
    }
    const ridges = roofs.flatMap((roof) => roof.ridges);
    this.trace(
      ridges.map(
        ([x0, y0, x1, y1]): Ring => [
          [x0, y0],
          [x1, y1],
        ],
      ),
      false,
    );
    this.stroke(colours.line, 0.6);
    for (const tree of trees) this.tree(tree, inLeaf || !tree.deciduous);
  }

  windows(windows: readonly DrawnWindow[]): void {
    for (const sign of signsOf(windows, this.view.pixelsPerMetre)) this.window(sign);
  }

  /**
   * Draws the Sun on the edge of the view, in its direction. `clearPx` stays free above and
   * below.
   */
  sun({ azimuth }: Sun, clearPx = 0): void {
    const { pen, view } = this;
    const [east, north] = towards(azimuth);
    const [right, down] = [
      view.width / 2 - 2 * SUN_RADIUS_PX,
      view.height / 2 - 2 * SUN_RADIUS_PX - clearPx,
    ];
    const reach = Math.min(right / Math.abs(east), down / Math.abs(north));
    const [x, y] = [view.width / 2 + reach * east, view.height / 2 - reach * north];
    pen.beginPath();
    for (let ray = 0; ray < 360; ray += 45) {
      const [dx, dy] = towards(ray);
      pen.moveTo(x + 1.3 * SUN_RADIUS_PX * dx, y + 1.3 * SUN_RADIUS_PX * dy);
      pen.lineTo(x + 1.7 * SUN_RADIUS_PX * dx, y + 1.7 * SUN_RADIUS_PX * dy);
    }
    this.stroke(this.colours.sun, 2);
    pen.beginPath();
    pen.arc(x, y, SUN_RADIUS_PX, 0, 2 * Math.PI);
    this.fill(this.colours.sun);
  }

  private tree({ trunk, crown_width, guessed }: Tree, hasLeaves: boolean): void {
    this.circle(trunk, (crown_width / 2) * this.view.pixelsPerMetre);
    this.fill(this.colours.tree, hasLeaves ? (guessed ? 0.5 : 0.8) : 0.12);
    this.stroke(this.colours.tree, 1.5, guessed);
    this.circle(trunk, clamp(this.view.pixelsPerMetre / 4, 1.5, 4));
    this.fill(this.colours.line);
  }

  private window({ window, centre, floor, ...size }: Sign<DrawnWindow>): void {
    const { pen, view, colours } = this;
    const [x, y] = pixelOf(view, centre);
    const [length, depth] = [size.length * view.pixelsPerMetre, size.depth * view.pixelsPerMetre];
    pen.save();
    pen.translate(x, y);
    pen.rotate(window.azimuth * RADIANS_PER_DEGREE);
    pen.beginPath();
    if (window.tilt) pen.rect(-length / 2, -depth / 2, length, depth);
    else pen.arc(0, 0, depth / 2, 0, 2 * Math.PI);
    if (window.isSelected) this.stroke(colours.accent, 9);
    this.fill(window.isLit ? colours.sun : colours.shade);
    this.stroke("#fff", 1.5, window.isUnplaced);
    if (window.blind !== undefined) {
      const top = -depth / 2 - (window.tilt === UPRIGHT ? 2 : 5);
      pen.beginPath();
      pen.rect(-length / 2, top, length, 4.5);
      this.fill(window.blind === null ? colours.blind : "#fff");
      this.stroke(colours.blind, 1);
      pen.fillStyle = colours.blind;
      pen.fillRect(-length / 2, top, length * (window.blind ?? 0), 4.5);
    }
    pen.restore();
    if (floor === undefined || depth < 11) return;
    Object.assign(pen, { font: "600 11px sans-serif", fillStyle: window.isLit ? "#000" : "#fff" });
    pen.fillText(String(floor), x, y + 1);
  }
}
