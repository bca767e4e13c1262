/** Leaflet's map, which pans and zooms, under a canvas that takes taps and drags. */
import { control, type Map as LeafletMap, map, type TileLayer, tileLayer } from "leaflet";
import type { Position } from "../plan/messages";
import { type Pixel, positionOf, type View } from "../plan/view";
import type { Drag } from "./gestures";
import type { Projection } from "./projection";

const TILE_PX = 256;
const LAST_PICTURED_ZOOM = 19;
const PIXELS_PER_METRE = { least: 0.4, most: 80 };
/** Nothing new can stand further from the place. */
const REACH_M = 500;
const STILL_A_TAP_PX = 8;

export interface Handlers {
  moved(): void;
  tap(position: Position): void;
  grab(position: Position): Drag | undefined;
}

export class Surface {
  /** Whether the map's own pictures show. */
  hasPictures = false;
  private readonly map: LeafletMap;
  private readonly resizes: ResizeObserver;
  private readonly stops = new AbortController();
  private pictures: TileLayer | undefined;
  private address = "";
  private press: { id: number; from: Pixel; drag: Drag | undefined; hasMoved: boolean } | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly projection: Projection,
    isMetric: boolean,
    private readonly handlers: Handlers,
  ) {
    // The canvas is drawn for each step of a zoom, which an animation would not tell of.
    this.map = map(element, {
      attributionControl: false,
      boxZoom: false,
      doubleClickZoom: false,
      fadeAnimation: false,
      maxBounds: [
        projection.degreesOf([-REACH_M, -REACH_M]),
        projection.degreesOf([REACH_M, REACH_M]),
      ],
      maxZoom: this.zoomFor(PIXELS_PER_METRE.most),
      minZoom: this.zoomFor(PIXELS_PER_METRE.least),
      tapHold: false,
      zoomAnimation: false,
      zoomControl: false,
      zoomSnap: 0,
    });
    control.scale({ metric: isMetric, imperial: !isMetric }).addTo(this.map);
    this.map.on("move zoom resize", handlers.moved);
    this.resizes = new ResizeObserver(() => this.map.invalidateSize());
    this.resizes.observe(element);
    const options = { capture: true, signal: this.stops.signal };
    element.addEventListener("pointerdown", this.down, options);
    // Or a browser takes a quick drag for a fling, and swallows the next tap to stop it.
    element.addEventListener("touchmove", (event) => event.preventDefault(), {
      ...options,
      passive: false,
    });
    window.addEventListener("pointermove", this.move, options);
    window.addEventListener("pointerup", this.up, options);
    window.addEventListener("pointercancel", this.up, options);
  }

  close(): void {
    this.stops.abort();
    this.resizes.disconnect();
    this.map.remove();
  }

  get view(): View {
    const { x: width, y: height } = this.map.getSize();
    const { lat, lng } = this.map.getCenter();
    const pixelsPerMetre = 2 ** (this.map.getZoom() - this.zoomFor(1));
    return { width, height, pixelsPerMetre, centre: this.projection.positionOf([lat, lng]) };
  }

  show(centre: Position, pixelsPerMetre: number): void {
    this.map.setView(this.projection.degreesOf(centre), this.zoomFor(pixelsPerMetre), {
      animate: false,
    });
  }

  zoomBy(levels: number): void {
    this.map.setZoom(this.map.getZoom() + levels, { animate: false });
  }

  showPictures(address: string): void {
    if (address === this.address && this.hasPictures) return;
    this.address = address;
    this.pictures?.remove();
    this.pictures = tileLayer(address, { maxNativeZoom: LAST_PICTURED_ZOOM, maxZoom: 30 });
    this.pictures.once("tileload", () => {
      this.hasPictures = true;
      this.handlers.moved();
    });
    this.pictures.addTo(this.map);
  }

  private zoomFor(pixelsPerMetre: number): number {
    return Math.log2((pixelsPerMetre * 360 * this.projection.metresPerLongitude) / TILE_PX);
  }

  private pixelOf({ clientX, clientY }: PointerEvent): Pixel {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  // A second finger makes it a pinch.
  private readonly down = (event: PointerEvent): void => {
    this.release();
    if (!event.isPrimary || event.button) return;
    const from = this.pixelOf(event);
    const drag = this.handlers.grab(positionOf(this.view, from));
    this.press = { id: event.pointerId, from, drag, hasMoved: false };
    if (drag) this.map.dragging.disable();
  };

  private readonly move = (event: PointerEvent): void => {
    const { press } = this;
    if (press?.id !== event.pointerId) return;
    const [x, y] = this.pixelOf(event);
    press.hasMoved ||= Math.hypot(x - press.from[0], y - press.from[1]) > STILL_A_TAP_PX;
    if (press.hasMoved) press.drag?.(positionOf(this.view, [x, y]));
  };

  private readonly up = (event: PointerEvent): void => {
    const { press } = this;
    if (press?.id !== event.pointerId) return;
    this.release();
    if (!press.hasMoved && event.type === "pointerup")
      this.handlers.tap(positionOf(this.view, press.from));
  };

  private release(): void {
    if (this.press?.drag) this.map.dragging.enable();
    this.press = undefined;
  }
}
