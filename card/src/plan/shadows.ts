/** The shadows on the ground, as outlines that overlap. */
import type { Roof, Tree } from "./messages";
import type { Box } from "./outline";
import type { Sun } from "./sun";

const CROWN_CORNERS = 64;

export interface Casters {
  roofs: readonly Roof[];
  trees: readonly Tree[];
}

/** East and north of each corner in turn, anticlockwise. */
export type Shadow = readonly number[];

/** The shadows of a tree's level slices are discs. This is what encloses them. */
function treeShadow({ trunk, height, crown_width }: Tree, [east, north]: Sun["slant"]): Shadow {
  const radius = crown_width / 2;
  const middle = height - radius;
  const corners: number[] = [];
  for (let step = 0; step < CROWN_CORNERS; step += 1) {
    const angle = Math.atan2(north, east) + (2 * Math.PI * step) / CROWN_CORNERS;
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const gain = east * x + north * y;
    const up = gain > 0 ? Math.max(middle + (radius * gain) / Math.hypot(1, gain), 0) : 0;
    const slice = Math.sqrt(Math.max(radius ** 2 - Math.max(up - middle, 0) ** 2, 0));
    corners.push(trunk[0] + up * east + slice * x, trunk[1] + up * north + slice * y);
  }
  return corners;
}

/**
 * Gives the shadows of each thing in turn, as far as they can reach into a box.
 * A ray that meets a building passes under one of its top edges, so each casts a strip.
 */
export function forEachShadow(
  { roofs, trees }: Casters,
  { slant, inLeaf }: Sun,
  [west, south, east, north]: Box,
  take: (shadows: readonly Shadow[]) => void,
): void {
  const [dx, dy] = slant;
  for (const { edges } of roofs) {
    const strips: Shadow[] = [];
    for (const [x0, y0, z0, x1, y1, z1] of edges) {
      const [x2, y2, x3, y3] = [x1 + z1 * dx, y1 + z1 * dy, x0 + z0 * dx, y0 + z0 * dy];
      if (Math.max(x0, x1, x2, x3) < west || Math.min(x0, x1, x2, x3) > east) continue;
      if (Math.max(y0, y1, y2, y3) < south || Math.min(y0, y1, y2, y3) > north) continue;
      const isAnticlockwise = (x1 - x0) * dy > (y1 - y0) * dx;
      strips.push(
        isAnticlockwise ? [x0, y0, x1, y1, x2, y2, x3, y3] : [x3, y3, x2, y2, x1, y1, x0, y0],
      );
    }
    if (strips.length) take(strips);
  }
  for (const tree of trees) if (inLeaf || !tree.deciduous) take([treeShadow(tree, slant)]);
}
