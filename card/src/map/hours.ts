/** How long the Sun shines on each part of the ground on a date. */

import { HOUR } from "../format";
import { clip } from "../geometry";
import type { Position, SunDay, SunYear } from "../plan/messages";
import type { Box } from "../plan/outline";
import { type Casters, forEachShadow, type Shadow } from "../plan/shadows";
import { sunAt } from "../plan/sun";

const STEP_SECONDS = 120;

/** Square cells in rows from the north-west. A cell's value is that of its middle. */
export interface Grid {
  west: number;
  north: number;
  cell: number;
  columns: number;
  rows: number;
}

/** All that the hours of sun are worked out from. */
export interface HoursInput extends Casters {
  year: SunYear;
  day: SunDay;
}

/**
 * Adds a shadow to `starts`: +1 in the cell where a row enters it, and -1 where the row leaves it.
 * The running sum along a row is then the number of shadows on a cell.
 */
function mark(
  starts: Int16Array,
  { west, north, cell, columns, rows }: Grid,
  shadow: Shadow,
): void {
  for (let at = 0; at < shadow.length; at += 2) {
    const next = (at + 2) % shadow.length;
    const [x0, y0] = [
      ((shadow[at] ?? 0) - west) / cell - 0.5,
      (north - (shadow[at + 1] ?? 0)) / cell - 0.5,
    ];
    const [x1, y1] = [
      ((shadow[next] ?? 0) - west) / cell - 0.5,
      (north - (shadow[next + 1] ?? 0)) / cell - 0.5,
    ];
    const [slope, sign] = [(x1 - x0) / (y1 - y0), y1 > y0 ? 1 : -1];
    const end = Math.min(Math.ceil(Math.max(y0, y1)), rows);
    for (let row = Math.max(Math.ceil(Math.min(y0, y1)), 0); row < end; row += 1) {
      const column = Math.max(Math.ceil(x0 + (row - y0) * slope), 0);
      const index = row * columns + column;
      if (column < columns) starts[index] = (starts[index] ?? 0) + sign;
    }
  }
}

/** Yields after each moment of the day, so that the caller can let the page breathe. */
export function* hoursOn(
  grid: Grid,
  { year, day, ...casters }: HoursInput,
): Generator<void, Float32Array> {
  const { west, north, cell, columns, rows } = grid;
  const box: Box = [west, north - rows * cell, west + columns * cell, north];
  const hours = new Float32Array(columns * rows);
  const starts = new Int16Array(columns * rows);
  for (const [start, end] of clip(day.open_ground, day.solar_day)) {
    const count = Math.ceil((end - start) / STEP_SECONDS);
    const seconds = (end - start) / count;
    for (let step = 0; step < count; step += 1) {
      const sun = sunAt(year, day.date, start + (step + 0.5) * seconds);
      if (!sun) continue;
      starts.fill(0);
      forEachShadow(casters, sun, box, (shadows) => {
        for (const shadow of shadows) mark(starts, grid, shadow);
      });
      for (let index = 0; index < hours.length; ) {
        let shadows = 0;
        for (const rowEnd = index + columns; index < rowEnd; index += 1) {
          shadows += starts[index] ?? 0;
          if (!shadows) hours[index] = (hours[index] ?? 0) + seconds / HOUR;
        }
      }
      yield;
    }
  }
  return hours;
}

export function hoursAt([east, north]: Position, input: HoursInput): number {
  const work = hoursOn(
    { west: east - 0.5, north: north + 0.5, cell: 1, columns: 1, rows: 1 },
    input,
  );
  for (;;) {
    const { done, value } = work.next();
    if (done) return value[0] ?? 0;
  }
}
