/** The numbers above and below the chart. */
import { html, nothing, type TemplateResult } from "lit";
import { type Figure, HEADLINE_FIGURES } from "./config";
import { DAY, type Format, NO_VALUE } from "./format";
import { type CountdownEvent, DAILY_EVENTS, type Readings } from "./messages";
import type { Panel } from "./panel";
import type { Row } from "./views/drawing";

type HeadlineFigure = (typeof HEADLINE_FIGURES)[number];

/** The first to come of sunrise, sunset and the other events that the card shows. */
export function nextEvent(
  readings: Readings,
  figures: readonly Figure[],
  now: number,
): { event: CountdownEvent; time: number } | undefined {
  const events: CountdownEvent[] = ["sunrise", "sunset"];
  // In a polar day or night, its end is more of an event than another noon.
  const matters = (event: Figure) => event !== "solar_noon" || readings.daylight === "normal";
  events.push(...DAILY_EVENTS.filter((event) => figures.includes(event) && matters(event)));
  if (figures.includes("direct_sun")) events.push("direct_sun_start", "direct_sun_end");
  return events
    .map((event) => ({ event, time: readings.next[event] ?? now }))
    .filter(({ time }) => time > now)
    .sort((one, other) => one.time - other.time)[0];
}

export function headlineRow(
  figure: HeadlineFigure,
  readings: Readings,
  figures: readonly Figure[],
  format: Format,
  now: number,
): Row {
  const label = format.text(figure);
  switch (figure) {
    case "countdown": {
      const next = nextEvent(readings, figures, now);
      return next
        ? [format.text(next.event), format.countdown(next.time - now)]
        : [label, NO_VALUE];
    }
    case "phase":
      return [label, format.text(readings.phase)];
    case "elevation":
      return [label, format.angle(readings.elevation)];
    case "azimuth":
      return [label, format.bearing(readings.azimuth)];
    case "day_length":
      return [label, format.length(readings.day_length)];
    case "day_length_change":
      return readings.daylight !== "normal" && readings.day_length_change === 0
        ? [format.text("today"), format.text(readings.daylight)]
        : [label, format.change(readings.day_length_change)];
  }
}

/** Sets units and other words smaller than the numbers that they accompany. */
function withSmallWords(value: string) {
  if (!/\d/.test(value)) return value;
  return value
    .split(/(\s*\p{L}[\p{L}.]*\s*)/u)
    .map((part, index) => (index % 2 ? html`<small>${part}</small>` : part));
}

export function renderHeadline(panel: Panel): TemplateResult | typeof nothing {
  const { readings, format, now, link } = panel;
  const { figures } = panel.options;
  const shown = HEADLINE_FIGURES.filter((figure) => figures.includes(figure));
  if (!shown.length) return nothing;
  const awaited = `next_${nextEvent(readings, figures, now)?.event}`;
  return html`<dl class="headline ${shown.length > 3 ? "crowded" : ""}">
    ${shown.map((figure) => {
      const [label, value] = headlineRow(figure, readings, figures, format, now);
      const keys = [figure === "countdown" ? awaited : figure];
      return html`<div data-figure=${figure}>
        <dt>${label}</dt><dd>${link(readings, keys, withSmallWords(value), `${label} ${value}`)}</dd>
      </div>`;
    })}
  </dl>`;
}

/** When a polar night or the midnight sun ends, from the moment that it has begun. */
export function polarNotice(readings: Readings, format: Format, now: number): string | undefined {
  const next = nextEvent(readings, [], now);
  if (!next || (readings.daylight === "normal" && next.time - now <= DAY)) return undefined;
  const date = format.dateAt(next.time);
  return format.text(next.event === "sunrise" ? "sun_returns" : "sun_sets", { date });
}

export function renderPolarNotice({ readings, options, format, now, link }: Panel) {
  const notice = options.figures.length ? polarNotice(readings, format, now) : undefined;
  if (!notice) return nothing;
  const keys = [`next_${nextEvent(readings, [], now)?.event}`];
  return html`<p class="notice">${link(readings, keys, notice)}</p>`;
}

function renderTime(instant: number | null, format: Format) {
  if (instant === null) {
    return html`<span role="img" aria-label=${format.text("not_today")}>${NO_VALUE}</span>`;
  }
  return html`<time datetime=${new Date(instant * 1000).toISOString()}>${withSmallWords(format.time(instant))}</time>`;
}

export function renderEvents(panel: Panel): TemplateResult | typeof nothing {
  const { readings, format, link } = panel;
  const { figures } = panel.options;
  const shown = DAILY_EVENTS.filter((event) => figures.includes(event));
  if (!shown.length) return nothing;
  return html`<dl class="events ${shown.length > 5 ? "crowded" : ""}">
    ${shown.map((event) => {
      const instant = readings.today[event];
      const name = `${format.text(event)} ${instant === null ? format.text("not_today") : format.time(instant)}`;
      const keys = [`${event}_today`, `next_${event}`];
      return html`<div data-figure=${event}>
        <dt title=${format.text(event)}>${format.text(`${event}_short`)}</dt>
        <dd>${link(readings, keys, renderTime(instant, format), name)}</dd>
      </div>`;
    })}
  </dl>`;
}
