import { html, nothing, type TemplateResult } from "lit";
import type { Options } from "./config";
import type { Format } from "./format";
import type { Chart } from "./messages";
import type { TextKey } from "./translate";

function entries(chart: Chart, options: Options): TextKey[] {
  if (chart.view === "sky") {
    return [
      "june_solstice",
      "december_solstice",
      ...(options.show_analemma ? ["analemma" as const] : []),
    ];
  }
  const keys: TextKey[] = chart.has_skyline ? ["direct_sun"] : ["day"];
  keys.push("twilight", "solar_noon");
  if (options.show_equation_of_time) keys.push("equation_of_time_axis");
  return keys;
}

/** Names the lines and areas that do not explain themselves. */
export function renderLegend(
  chart: Chart,
  options: Options,
  format: Format,
): TemplateResult | typeof nothing {
  if (options.compact || chart.view === "day") return nothing;
  const time = format.axisHour(12);
  return html`<ul class="legend" aria-hidden="true">
    ${entries(chart, options).map((key) => html`<li class=${key}>${format.text(key, { time })}</li>`)}
  </ul>`;
}
