/** Where the Sun is, from the integration's table of the year. */
import { DAY } from "../format";
import type { Position, SunYear } from "./messages";
import { azimuthOf, moved, ORIGIN, RADIANS_PER_DEGREE, towards } from "./outline";

/**
 * A lower Sun counts as this high. Shadows are then over 500 times as long as their cause is
 * high.
 */
const LOWEST_DEGREES = 0.1;

export interface Sun {
  azimuth: number;
  /** Of its upper edge as it appears, which is what the integration goes by. */
  elevation: number;
  /** Where the shadow of a point falls, for each metre of its height. */
  slant: Position;
  inLeaf: boolean;
}

export const dayOfYear = (date: string) =>
  (Date.parse(date) - Date.parse(date.slice(0, 4))) / 1000 / DAY;

function appearing({ upper_edge }: SunYear, elevation: number): number {
  const above = upper_edge.findIndex(([each]) => each >= elevation);
  const [low, high] = [upper_edge[above - 1], upper_edge[above]];
  if (!low || !high) return elevation;
  return low[1] + ((high[1] - low[1]) * (elevation - low[0])) / (high[0] - low[0]);
}

/** Undefined for a date of another year. */
export function sunAt(year: SunYear, date: string, instant: number): Sun | undefined {
  const day = Number(date.slice(0, 4)) === year.year ? year.days[dayOfYear(date)] : undefined;
  if (!day) return undefined;
  const [noon, atNoon, dailyDrift, inLeaf] = day;
  const days = (instant - noon) / DAY;
  const hourAngle = 2 * Math.PI * days;
  const declination = (atNoon + dailyDrift * days) * RADIANS_PER_DEGREE;
  const latitude = year.latitude * RADIANS_PER_DEGREE;
  const [poleward, meridian] = [Math.sin(declination), Math.cos(declination) * Math.cos(hourAngle)];
  const east = -Math.cos(declination) * Math.sin(hourAngle);
  const north = Math.cos(latitude) * poleward - Math.sin(latitude) * meridian;
  const up = Math.sin(latitude) * poleward + Math.cos(latitude) * meridian;
  const azimuth = azimuthOf([east, north]);
  const elevation = appearing(year, Math.atan2(up, Math.hypot(east, north)) / RADIANS_PER_DEGREE);
  const reach = 1 / Math.tan(Math.max(elevation, LOWEST_DEGREES) * RADIANS_PER_DEGREE);
  return { azimuth, elevation, slant: moved(ORIGIN, towards(azimuth), -reach), inLeaf };
}
