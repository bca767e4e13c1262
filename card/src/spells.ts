/** When the place and each of its windows get the Sun today. */
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Options } from "./config";
import { DAY, type Format } from "./format";
import { clip } from "./geometry";
import type { Chart, SkyChart, Span, WindowDay } from "./messages";
import { across, sweep } from "./views/sky";

/** Beyond this a ragged skyline's spells would fill the card, so only their extent is given. */
const MAX_LISTED_SPELLS = 3;

export function describeSpells(spans: readonly Span[], format: Format): string[] {
  const [first, last] = [spans[0], spans[spans.length - 1]];
  if (!first || !last) return [format.text("no_sun")];
  if (spans.length <= MAX_LISTED_SPELLS) return format.spans(spans);
  const [extent = ""] = format.spans([[first[0], last[1]]]);
  return [format.text("with_breaks", { extent })];
}

function renderRow(
  name: string | TemplateResult,
  spans: readonly Span[],
  format: Format,
  lane?: TemplateResult,
) {
  const times = describeSpells(spans, format).map(
    (text, index) => html`${index ? ", " : ""}<span>${text}</span>`,
  );
  const total = spans.reduce((sum, [start, end]) => sum + end - start, 0);
  return html`<li>
    <span class="name">${name}</span>
    <span class="detail">${times}${lane || !total ? nothing : html` · <span>${format.length(Math.min(total, DAY))}</span>`}</span>
    ${lane}
  </li>`;
}

/** A strip on the chart's azimuth scale: where the window faces, and where the Sun lights it from. */
function renderLane(chart: SkyChart, { azimuth, sunlit }: WindowDay): TemplateResult {
  const percent = (share: number) => `${share * 100}%`;
  const bars = sunlit
    .flatMap((span) => sweep(chart, span))
    .map(
      ([from, to]) =>
        html`<i style=${styleMap({ left: percent(from), width: percent(to - from) })}></i>`,
    );
  return html`<div class="lane" aria-hidden="true">
    ${bars}<i class="facing" style=${styleMap({ left: percent(across(chart, azimuth)) })}></i>
  </div>`;
}

export function renderSpells(
  chart: Chart,
  options: Options,
  format: Format,
): TemplateResult | typeof nothing {
  const rows: TemplateResult[] = [];
  if (chart.has_skyline && options.figures.includes("direct_sun")) {
    rows.push(
      renderRow(format.text("direct_sun"), clip(chart.direct_sun, chart.solar_day), format),
    );
  }
  if (chart.view === "sky" && options.show_windows) {
    for (const window of chart.windows) {
      const name = html`${window.name} <span class="facing">${format.compassPoint(window.azimuth)}</span>`;
      rows.push(renderRow(name, window.sunlit, format, renderLane(chart, window)));
    }
  }
  return rows.length ? html`<ul class="spells">${rows}</ul>` : nothing;
}
