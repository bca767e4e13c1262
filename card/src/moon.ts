/** The Moon's face, and the row with its phase and its times. */
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Point } from "./geometry";
import { MOON_PHASES, type MoonReadings } from "./messages";
import type { Panel } from "./panel";

const MARK_RADIUS = 7;

/**
 * The lit part of a disc of radius 1: where its edge and its terminator cross the
 * horizontal diameter, with right as positive. A waxing Moon is lit on the right in
 * the northern hemisphere, and on the left in the southern.
 */
export function litPart({ phase, illumination, seen_from_south }: MoonReadings) {
  const isWaxing = MOON_PHASES.indexOf(phase) < MOON_PHASES.length / 2;
  const edge = isWaxing === seen_from_south ? -1 : 1;
  return { edge, terminator: edge * (1 - illumination / 50) };
}

export function moonMark(
  [x, y]: Point,
  moon: MoonReadings,
  radius = MARK_RADIUS,
): SVGTemplateResult {
  const { edge, terminator } = litPart(moon);
  const down = `A1 1 0 0 ${Number(edge > 0)} 0 1`;
  const up = `A${Math.abs(terminator)} 1 0 0 ${Number(terminator < 0)} 0 -1`;
  return svg`<g transform="translate(${x} ${y}) scale(${radius})">
    <circle r="1" fill="#454c63" stroke="#6f7790" stroke-width=${2 / radius} paint-order="stroke" />
    <path d="M0 -1${down}${up}Z" fill="#f6f3e4" /></g>`;
}

export function moonRows({ moon, format, now, link }: Panel): TemplateResult[] {
  if (!moon) return [];
  const order = moon.up ? (["moonset", "moonrise"] as const) : (["moonrise", "moonset"] as const);
  const times = order.map((event) => {
    const instant = moon[event];
    if (instant === null) return nothing;
    const text = `${format.text(event)} ${format.comingTime(instant, now)}`;
    return html`<span data-figure=${event}>${link(moon, [`moon_next_${event}`], text)}</span>`;
  });
  const percent = format.percent(moon.illumination);
  const row = html`<li class="moon-row">
    <svg viewBox="-16 -16 32 32" aria-hidden="true">${moonMark([0, 0], moon, 15)}</svg>
    <div class="row">
      <span class="name">${link(moon, ["moon_phase"], format.text(moon.phase))}</span>
      <span class="times">${link(moon, ["moon_illumination"], format.text("illumination", { percent }))}</span>
      <div class="detail">${times}</div>
    </div>
  </li>`;
  return [row];
}
