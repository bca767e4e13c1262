/** Houses and trees in the sky view. */
import { svg } from "lit";
import { around, type Box, clamp, line, overlap, type Point } from "../geometry";
import type { Direction, Obstacle } from "../messages";
import { textWidth } from "./drawing";

/** Gives an outline's points once for each time that the chart may show it. */
type Laps = (directions: Direction[]) => Point[][];

const LONGEST_NAME = 16;

export function obstacleShapes(obstacles: Obstacle[], laps: Laps, ground: number) {
  return obstacles.map(({ top, for_some_windows }) => {
    const shapes = laps(top).map((points) => `${line(points)}V${ground}H${points[0]?.[0]}Z`);
    return svg`<path class=${for_some_windows ? "obstacle for_some" : "obstacle"} d=${shapes.join("")} />`;
  });
}

/** Each name stands above its obstacle or else within it, if there is room. */
export function obstacleNames(
  obstacles: Obstacle[],
  laps: Laps,
  frame: Box,
  ground: number,
  taken: Box[],
) {
  return obstacles.map(({ name, top }) => {
    const letters = [...name];
    const text =
      letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
    const summit = laps(top)
      .map((points) => points[points.length >> 1])
      .find((point) => point && point[0] >= frame.left && point[0] <= frame.right);
    if (!name || !summit || summit[1] >= ground) return undefined;
    const reach = textWidth(text) / 2;
    const x = clamp(summit[0], frame.left + reach, frame.right - reach);
    const box = [-9, 9]
      .map((shift) => around([x, summit[1] + shift], reach, 7))
      .find((each) => each.top >= frame.top && !taken.some((other) => overlap(each, other)));
    if (!box) return undefined;
    taken.push(box);
    return svg`<text class="inside" x=${x} y=${box.bottom - 3} text-anchor="middle">${text}</text>`;
  });
}
