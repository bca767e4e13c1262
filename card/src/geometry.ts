/** Plane geometry for the charts. */
import type { Direction, Sample, Span } from "./messages";

export type Point = readonly [x: number, y: number];
export type Scale = (value: number) => number;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function scale([low, high]: Span, [from, to]: Span): Scale {
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

export const clamp = (value: number, low: number, high: number) =>
  Math.min(Math.max(value, low), high);

export const within = (spans: readonly Span[], value: number) =>
  spans.some(([start, end]) => start <= value && value < end);

/** The parts of the spans that lie within a limit. */
export const clip = (spans: readonly Span[], [from, to]: Span): Span[] =>
  spans
    .map(([start, end]): Span => [Math.max(start, from), Math.min(end, to)])
    .filter(([start, end]) => start < end);

export function around([x, y]: Point, halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

export const overlap = (one: Box, other: Box) =>
  one.left < other.right &&
  other.left < one.right &&
  one.top < other.bottom &&
  other.top < one.bottom;

/** The multiples of `step` from `low` to `high`. */
export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  const count = Math.max(0, Math.floor(high / step) - first + 1);
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

/** The smallest of `steps` that keeps ticks `gap` pixels apart, or else the largest. */
export function tickStep(steps: readonly number[], pixelsPerUnit: number, gap: number): number {
  return steps.find((step) => step * pixelsPerUnit >= gap) ?? Math.max(...steps);
}

export function line(points: readonly Point[]): string {
  return points
    .map(([x, y], index) => `${index ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join("");
}

/** The shortest turn from one azimuth to another, clockwise positive. */
export const turn = (from: number, to: number) => ((((to - from) % 360) + 540) % 360) - 180;

/** Make azimuths continuous, past 360 or below 0, so that no line jumps across the chart. */
export function unwrap(directions: readonly Direction[]): Direction[] {
  let previous = directions[0]?.[0] ?? 0;
  return directions.map(([azimuth, elevation]) => {
    previous += turn(previous, azimuth);
    return [previous, elevation];
  });
}

/** Read between the samples of a path. Outside it there is no value. */
export function sampleAt(path: readonly Sample[], time: number): Sample | undefined {
  const index = path.findIndex(([sampled]) => sampled >= time);
  const before = path[index - 1];
  const after = path[index];
  if (after?.[0] === time) return after;
  if (!before || !after) return undefined;
  const share = (time - before[0]) / (after[0] - before[0]);
  return [
    time,
    (before[1] + share * turn(before[1], after[1]) + 360) % 360,
    before[2] + share * (after[2] - before[2]),
  ];
}

/** The part of a path within a span, with its ends exactly on the span's. */
export function stretch(path: readonly Sample[], [start, end]: Span): Sample[] {
  const inside = path.filter(([time]) => start < time && time < end);
  return [sampleAt(path, start), ...inside, sampleAt(path, end)].filter(
    (sample) => sample !== undefined,
  );
}

export function timeSpan(path: readonly Sample[]): Span {
  return [path[0]?.[0] ?? 0, path[path.length - 1]?.[0] ?? 0];
}

/** The index of the least value, or -1 if there are none. */
export const indexOfLeast = (values: readonly number[]) => values.indexOf(Math.min(...values));
