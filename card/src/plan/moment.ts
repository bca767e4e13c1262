/** The date and time that a plan shows, and the controls that choose them. */

import { css, html } from "lit";
import { live } from "lit/directives/live.js";
import { DAY, Format, MINUTE } from "../format";
import { within } from "../geometry";
import type { Locale } from "../hass";
import type { SunDay, SunYear } from "./messages";
import { dayOfYear, sunAt } from "./sun";

const [FIRST_DATE, LAST_DATE] = ["1900-01-01", "2100-12-31"];
const STEP_SECONDS = 5 * MINUTE;

/** On the place's clock. */
export interface Moment {
  date: string;
  clockSeconds: number;
}

const formats = new WeakMap<SunYear, readonly [Locale, Format]>();

/** The `Format` for a year's clock. It is kept, since making one for each frame is too slow. */
export function formatOf(locale: Locale, year: SunYear): Format {
  const [knownFor, known] = formats.get(year) ?? [];
  const format = known && knownFor === locale ? known : new Format(locale, year.utc_offsets);
  formats.set(year, [locale, format]);
  return format;
}

const dateAt = (seconds: number) => new Date(seconds * 1000).toISOString().slice(0, 10);

export const momentAt = (instant: number, format: Format): Moment => ({
  date: dateAt(format.onClock(instant)),
  clockSeconds: Math.floor(format.clockSeconds(instant)),
});

export function instantOf({ date, clockSeconds }: Moment, format: Format): number {
  const onClock = Date.parse(date) / 1000 + clockSeconds;
  // The offset is looked up again at the first guess, which can lie across a change of the clocks.
  const nearly = 2 * onClock - format.onClock(onClock);
  return nearly + onClock - format.onClock(nearly);
}

/**
 * The Sun if it reaches the site, and which windows it lights. A `day` of another date is
 * ignored.
 */
export function lightAt(year: SunYear, day: SunDay | undefined, date: string, instant: number) {
  const sun = sunAt(year, date, instant);
  const ofDate = day?.date === date ? day : undefined;
  const shines = ofDate ? within(ofDate.open_ground, instant) : (sun?.elevation ?? 0) > 0;
  return {
    sun: shines ? sun : undefined,
    inLeaf: sun?.inLeaf ?? true,
    isLit: (windowId: string) => within(ofDate?.sunlit[windowId] ?? [], instant),
  };
}

export const momentStyles = css`
  .moment { display: grid; grid-template-columns: max-content 1fr max-content; gap: 0 10px; align-items: center; }
  .moment input { box-sizing: border-box; min-width: 0; height: 36px; margin: 0; font: inherit; color: inherit; }
  .moment [type="range"] { width: 100%; accent-color: var(--primary-color); direction: ltr; cursor: pointer; }
  .moment [type="date"] { padding: 0; border: 0; background: none; cursor: pointer; }
  .moment output { font-weight: 500; font-variant-numeric: tabular-nums; }
  .moment .wide { grid-column: span 2; }
  .moment button {
    min-height: 36px; padding: 0 8px; border: 0; background: none; cursor: pointer;
    font: inherit; font-weight: 500; color: var(--primary-color);
  }
  .moment [aria-disabled="true"] { color: var(--disabled-text-color); cursor: default; }
`;

interface Controls {
  moment: Moment;
  isNow: boolean;
  hasDateSlider: boolean;
  format: Format;
  /** Undefined goes back to the present. */
  choose: (moment: Moment | undefined) => void;
}

export function renderMoment({ moment, isNow, hasDateSlider, format, choose }: Controls) {
  const { date, clockSeconds } = moment;
  const time = format.time(instantOf(moment, format));
  const year = date.slice(0, 4);
  const input = (event: Event) => event.target as HTMLInputElement;
  const slideTime = (event: Event) => choose({ date, clockSeconds: input(event).valueAsNumber });
  const slideDate = (event: Event) =>
    choose({
      clockSeconds,
      date: dateAt(Date.parse(year) / 1000 + input(event).valueAsNumber * DAY),
    });
  const pickDate = (event: Event) => {
    const { value, validity } = input(event);
    if (value && validity.valid) choose({ clockSeconds, date: value });
  };
  return html`<div class="moment">
    <output aria-live="off">${time}</output>
    <input
      class="wide" type="range" min="0" max=${DAY - STEP_SECONDS} step=${STEP_SECONDS}
      aria-label=${format.text("time")} aria-valuetext=${time}
      .value=${live(String(clockSeconds))} @input=${slideTime}
    />
    <input
      type="date" required min=${FIRST_DATE} max=${LAST_DATE} aria-label=${format.text("date")}
      .value=${date} @change=${pickDate}
      @blur=${(event: Event) => {
        input(event).value = date;
      }}
    />
    ${
      hasDateSlider
        ? html`<input
          type="range" min="0" max=${dayOfYear(`${year}-12-31`)}
          aria-label=${format.text("day_of_year")} aria-valuetext=${format.date(date)}
          .value=${live(String(dayOfYear(date)))} @input=${slideDate}
        />`
        : html`<span></span>`
    }
    <button aria-disabled=${isNow} @click=${() => choose(undefined)}>${format.text("now")}</button>
  </div>`;
}
