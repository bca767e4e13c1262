/** A blind's day: as a strip from midnight to midnight, and as a list in words. */
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Format } from "../format";
import { scale } from "../geometry";
import type { Blind, Reason, Span } from "../messages";
import { everyNthHour } from "../views/drawing";
import { describeStep } from "./words";

export interface Stretch {
  span: Span;
  reason: Reason;
  position: number;
  /** How much of the window is covered, or how far an awning is out, in percent. */
  shade: number;
}

export function stretchesOf({ kind, plan }: Blind, day: Span): Stretch[] {
  return plan.map(([start, reason, position], index) => ({
    span: [start, plan[index + 1]?.[0] ?? day[1]],
    reason,
    position,
    // The position of a blind that is switched off is not tracked.
    shade: reason === "off" ? 0 : kind === "awning" ? position : 100 - position,
  }));
}

const left = (day: Span, time: number) => `${scale(day, [0, 100])(time)}%`;

function renderStretch({ reason, shade }: Stretch, place: Record<string, string> = {}) {
  return html`<i class=${reason} style=${styleMap({ ...place, "--shade": `${shade}%` })}></i>`;
}

export function renderHours(day: Span, format: Format) {
  return html`<div class="hours" aria-hidden="true">
    ${everyNthHour(6, [day[0] + 1, day[1] - 1], format).map(
      ({ time, hour }) =>
        html`<span style=${styleMap({ left: left(day, time) })}>${format.axisHour(hour)}</span>`,
    )}
  </div>`;
}

export function renderStrip(blind: Blind, day: Span, now: number) {
  const stretches = stretchesOf(blind, day).map((each) =>
    renderStretch(each, {
      left: left(day, each.span[0]),
      right: `calc(100% - ${left(day, each.span[1])})`,
    }),
  );
  const present = styleMap({ left: left(day, Math.min(now, day[1])) });
  return html`<span class="strip" aria-hidden="true">${stretches}<b style=${present}></b></span>`;
}

/** The day as a list. It is also the strip's legend, and stands for it in a screen reader. */
export function renderSteps(blind: Blind, day: Span, format: Format, now: number) {
  const steps = stretchesOf(blind, day).map((each) => {
    const [start, end] = each.span;
    return html`<li aria-current=${start <= now && now < end ? "time" : nothing}>
      <time>${format.time(start)}</time>${renderStretch(each)}
      ${describeStep(blind.kind, each.reason, each.position, format)}
    </li>`;
  });
  return html`<ol aria-label=${format.text("today")}>${steps}</ol>`;
}
