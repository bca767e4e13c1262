/** Which part of the ground a canvas shows, and where on it the windows are drawn. */

import { clamp } from "../geometry";
import type { Mark, Position } from "./messages";
import { type Box, middleOf, moved, towards } from "./outline";

export const UPRIGHT = 90;
export const STOREY_M = 3;
/** Of a window that has no size. */
export const USUAL_WIDTH_M = 1.2;

/** North is up. */
export interface View {
  width: number;
  height: number;
  pixelsPerMetre: number;
  centre: Position;
}

export type Pixel = readonly [x: number, y: number];

export const pixelOf = (view: View, [east, north]: Position): Pixel => [
  view.width / 2 + (east - view.centre[0]) * view.pixelsPerMetre,
  view.height / 2 - (north - view.centre[1]) * view.pixelsPerMetre,
];

export const positionOf = (view: View, [x, y]: Pixel): Position => [
  view.centre[0] + (x - view.width / 2) / view.pixelsPerMetre,
  view.centre[1] - (y - view.height / 2) / view.pixelsPerMetre,
];

export const boxShown = (view: View): Box => [
  ...positionOf(view, [0, view.height]),
  ...positionOf(view, [view.width, 0]),
];

/** The view that has a box in its middle, with some metres around it. */
export function viewOf(box: Box, margin: number, width: number, height: number): View {
  const [across, along] = [box[2] - box[0] + 2 * margin, box[3] - box[1] + 2 * margin];
  const pixelsPerMetre = Math.min(width / across, height / along);
  return { width, height, pixelsPerMetre, centre: middleOf(box) };
}

export const floorOf = (heightAboveGround: number) => Math.floor(heightAboveGround / STOREY_M);

/** How a window is drawn, in metres. */
export interface Sign<Window> {
  window: Window;
  centre: Position;
  length: number;
  depth: number;
  /** The number written on it. None on a skylight or a spot, or if all are on the ground floor. */
  floor: number | undefined;
}

/**
 * Lays the windows out. Those above each other would coincide, so each floor is a row further
 * in.
 */
export function signsOf<Window extends Mark>(
  windows: readonly Window[],
  pixelsPerMetre: number,
): Sign<Window>[] {
  const upright = windows.filter(({ tilt }) => tilt === UPRIGHT);
  const floors = [...new Set(upright.map((each) => floorOf(each.height_above_ground)))];
  floors.sort((a, b) => a - b);
  const depth = clamp(pixelsPerMetre * 0.85, 6, 18) / pixelsPerMetre;
  return windows.map((window) => {
    if (window.tilt !== UPRIGHT) {
      return {
        window,
        centre: window.at,
        length: depth * 1.2,
        depth: depth * 1.2,
        floor: undefined,
      };
    }
    const floor = floorOf(window.height_above_ground);
    return {
      window,
      centre: moved(window.at, towards(window.azimuth), -floors.indexOf(floor) * depth * 1.2),
      length: Math.max(window.width || USUAL_WIDTH_M, depth * 1.3),
      depth,
      floor: floors.length > 1 || floor > 0 ? floor : undefined,
    };
  });
}
