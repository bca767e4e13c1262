/** A window's sun on a date, in words. */
import type { Format } from "../format";
import type { SunDay } from "./messages";

export function describeSun(day: SunDay | undefined, windowId: string, format: Format): string {
  const sunlit = day?.sunlit[windowId];
  if (!day || !sunlit) return "";
  return format.spells(sunlit, day.solar_day).join(", ") || format.text("no_sun_on_date");
}
