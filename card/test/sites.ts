/** Made-up outlines and drafts. */
import type { Draft } from "../src/map/messages";
import type { Ring } from "../src/plan/messages";

export const EMPTY: Draft = { buildings: [], trees: [], windows: [], blinds: [] };

export const box = (west: number, south: number, east: number, north: number): Ring => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

/** Clockwise about the place. */
export function turned(ring: Ring, degrees: number): Ring {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return ring.map(([x, y]) => [x * cos + y * sin, y * cos - x * sin]);
}

/** Numbers from 0 to 1 that are the same in every run. */
export function seeded(seed: number): () => number {
  let state = 123_457 * (seed + 1) ** 2;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
