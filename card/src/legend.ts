import { html, nothing, type TemplateResult } from "lit";
import type { Options } from "./config";
import type { Chart } from "./messages";
import type { TextKey, Translate } from "./translate";

/** Names the lines and areas that do not explain themselves. */
export function renderLegend(
  chart: Chart,
  options: Options,
  text: Translate,
): TemplateResult | typeof nothing {
  if (options.compact || chart.view === "day") return nothing;
  const lines: TextKey[] = [];
  const areas: TextKey[] = [];
  if (chart.view === "sky") {
    lines.push("today", "june_solstice", "december_solstice");
    if (options.show_analemma) lines.push("analemma");
  } else {
    if (chart.has_skyline) areas.push("direct_sun");
    areas.push("day", "twilight", "night");
    lines.push("solar_noon");
    if (options.show_equation_of_time) lines.push("equation_of_time");
  }
  return html`<ul class="legend" aria-hidden="true">
    ${areas.map((key) => html`<li class="area ${key}">${text(key)}</li>`)}
    ${lines.map((key) => html`<li class=${key}>${text(key)}</li>`)}
  </ul>`;
}
