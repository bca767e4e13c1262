/** The line above the figures: the title, whose times these are, and on which clock. */
import { html, nothing } from "lit";
import { DAY, type Format } from "./format";
import type { Shown } from "./messages";

const wordsOf = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[\s\p{P}]+/gu, " ")
    .trim()} `;

/** Whether a title has a name in it as whole words. */
export const mentions = (title: string, name: string) => wordsOf(title).includes(wordsOf(name));

const clockIn = (timeZone?: string) =>
  new Intl.DateTimeFormat("en", { timeZone, dateStyle: "short", timeStyle: "short" });

/** Instants a day apart, over the dates whose times the card may show. */
function shownDays(chart: Shown): number[] {
  const [first, count] =
    chart.view === "year"
      ? [Date.parse(chart.date.slice(0, 4)) / 1000, chart.days.length]
      : [(chart.view === "blinds" ? chart.day : chart.solar_day)[0], 3];
  return Array.from({ length: count }, (_, index) => first + index * DAY);
}

/**
 * Names the place's time zone, unless its clock agrees with the one on which Home Assistant
 * shows this user all other times. Without a `userZone` that is the browser's.
 */
export function otherZone(chart: Shown, format: Format, userZone?: string): string | undefined {
  const named = format.text("time_zone", { zone: chart.time_zone.replaceAll("_", " ") });
  try {
    const [userClock, utcClock] = [clockIn(userZone), clockIn("UTC")];
    const agrees = (instant: number) =>
      userClock.format(instant * 1000) === utcClock.format(format.onClock(instant) * 1000);
    return shownDays(chart).every(agrees) ? undefined : named;
  } catch {
    // An old browser may not know the user's zone.
    return named;
  }
}

export function renderHeading(title: string, place?: string | null, zone?: string) {
  const named = place && !(title && mentions(title, place));
  if (!title && !named && !zone) return nothing;
  return html`<header>
    ${title ? html`<h2>${title}</h2>` : nothing}
    ${named ? html`<p class="place">${place}</p>` : nothing}
    ${zone ? html`<p class="zone">${zone}</p>` : nothing}
  </header>`;
}
