/** When the place and each of its windows get the Sun today. */
import { html, nothing, type TemplateResult } from "lit";
import type { Format } from "./format";
import { clip } from "./geometry";
import type { Span, WindowDay, WindowReadings } from "./messages";
import type { Panel } from "./panel";
import { renderLane, type Timeline, timelineOf } from "./timeline";

/** A day's spells in words. If it has none, the text says when the `next` one comes. */
export function describeSpells(
  all: readonly Span[],
  day: Span,
  format: Format,
  next?: number | null,
): string[] {
  const spells = format.spells(all, day);
  if (spells.length) return spells;
  return [
    next ? format.text("no_sun_until", { date: format.dateAt(next) }) : format.text("no_sun"),
  ];
}

const listed = (texts: string[]) =>
  texts.map((text, index) => html`${index ? ", " : ""}<span>${text}</span>`);

function renderDirectSun({ chart, readings, format, link }: Panel): TemplateResult {
  const { direct_sun_length: total, next } = readings;
  const times = describeSpells(chart.direct_sun, chart.solar_day, format, next.direct_sun_start);
  return html`<li class="row" data-figure="direct_sun">
    <span class="name">${link(readings, ["direct_sun"], format.text("direct_sun"))}</span>
    <span class="times">${listed(times)}${total ? html` · <span>${format.length(total)}</span>` : nothing}</span>
  </li>`;
}

/** The key of a window's light in words. Without a sunshine source it is at best "sunlit". */
export function lightOn({ sunlit, sunshine }: WindowReadings) {
  if (!sunlit) return "shade";
  if (sunshine === null) return "sunlit";
  return sunshine ? "sunshine" : "no_sunshine";
}

function renderPresent(window: WindowReadings, { format, link }: Panel) {
  if (!window.sunlit && window.blind_position === null) return nothing;
  const light = lightOn(window);
  const isLit = light === "sunlit" || light === "sunshine";
  const keys = light === "shade" || light === "sunlit" ? ["sunlit"] : ["sunshine", "sunlit"];
  const blind =
    window.blind_position !== null &&
    format.text("blind_position", { percent: format.percent(window.blind_position) });
  return html`<div class="detail">
    <span class=${isLit ? "lit" : ""}>${link(window, keys, format.text(light))}</span>
    ${blind ? html`<span>${link(window, ["blind_position"], blind)}</span>` : nothing}
  </div>`;
}

function renderWindow(day: WindowDay, timeline: Timeline | undefined, panel: Panel) {
  const { chart, readings, format, now, link } = panel;
  const window = readings.windows[day.id];
  if (!window) return nothing;
  const hasSun = clip(day.sunlit, chart.solar_day).length > 0;
  return html`<li class="row window">
    <span class="name">
      <span>${link(window, ["sunlit"], day.name)}</span>
      ${day.azimuth === null ? nothing : html`<span class="facing">${format.compassPoint(day.azimuth)}</span>`}
    </span>
    <span class="times">${listed(describeSpells(day.sunlit, chart.solar_day, format, window.next_sun_start))}</span>
    ${renderPresent(window, panel)}${timeline && hasSun ? renderLane(timeline, day.sunlit, format, now) : nothing}
  </li>`;
}

export function spellRows(panel: Panel): unknown[] {
  const { chart, options, format } = panel;
  const rows: unknown[] = [];
  if (chart.has_skyline && options.figures.includes("direct_sun")) {
    rows.push(renderDirectSun(panel));
  }
  if (chart.view === "sky" && options.show_windows && chart.windows.length) {
    const timeline = timelineOf(chart, format);
    rows.push(...chart.windows.map((day) => renderWindow(day, timeline, panel)));
  }
  return rows;
}
