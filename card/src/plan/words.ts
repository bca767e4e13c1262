/** A window's sun on a date, in words. */
import type { Format } from "../format";
import type { Span } from "../messages";
import type { SunDay } from "./messages";

const MOST_SPELLS_LISTED = 3;

export function describeSun(day: SunDay | undefined, windowId: string, format: Format): string {
  const sunlit = day?.sunlit[windowId];
  if (!day || !sunlit) return "";
  const [start, end] = day.solar_day;
  const spells = sunlit.filter(([from, until]) => from < end && until > start);
  const [first, last] = [spells[0], spells[spells.length - 1]];
  if (!first || !last) return format.text("no_sun_on_date");
  const inWords = (span: Span) => format.span(span, day.solar_day);
  return spells.length > MOST_SPELLS_LISTED
    ? format.text("with_breaks", { extent: inWords([first[0], last[1]]) })
    : spells.map(inWords).join(", ");
}
