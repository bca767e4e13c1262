/** The windows' strips: today's daylight from left to right, with its hours. */
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { type Format, HOUR } from "./format";
import { clip, scale, timeSpan } from "./geometry";
import type { SkyChart, Span } from "./messages";
import { everyNthHour } from "./views/drawing";

/** As many labels as fit on a small phone. */
const MOST_HOURS = 6;
/** The share of the width at each end in which a label would stick out. */
const MARGIN = 0.06;

export interface Timeline {
  span: Span;
  hours: { time: number; hour: number }[];
}

/** From a little before the Sun is first up to a little after, if it is up at all today. */
export function timelineOf(chart: SkyChart, format: Format): Timeline | undefined {
  const sunlit = chart.windows.flatMap((window) => window.sunlit);
  // Daylight that runs on through solar midnight is kept whole, so that now is on the strip.
  const ends = [...chart.bands.day, ...sunlit]
    .filter((each) => clip([each], chart.solar_day).length)
    .flat();
  if (!ends.length) return undefined;
  const [span] = clip([[Math.min(...ends) - HOUR, Math.max(...ends) + HOUR]], timeSpan(chart.path));
  if (!span) return undefined;
  const margin = MARGIN * (span[1] - span[0]);
  const hours = [1, 2, 3, 4, 6]
    .map((step) => everyNthHour(step, [span[0] + margin, span[1] - margin], format))
    .find((labelled) => labelled.length <= MOST_HOURS);
  return { span, hours: hours ?? [] };
}

function placed({ span }: Timeline, start: number, end = start) {
  const percent = scale(span, [0, 100]);
  const width = end > start ? `${percent(end) - percent(start)}%` : undefined;
  return styleMap({ left: `${percent(start)}%`, width });
}

export function renderLane(
  timeline: Timeline,
  sunlit: Span[],
  format: Format,
  now: number,
): TemplateResult {
  const [start, end] = timeline.span;
  return html`<div class="lane" aria-hidden="true">
    ${clip(sunlit, timeline.span).map((spell) => html`<i style=${placed(timeline, ...spell)}></i>`)}
    ${timeline.hours.map(({ time, hour }) => html`<span style=${placed(timeline, time)}>${format.axisHour(hour)}</span>`)}
    ${start <= now && now <= end ? html`<i class="now" style=${placed(timeline, now)}></i>` : nothing}
  </div>`;
}
