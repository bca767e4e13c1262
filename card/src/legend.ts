import { html, nothing, type TemplateResult } from "lit";
import type { Options } from "./config";
import type { SkyChart, YearChart } from "./messages";
import type { Panel } from "./panel";
import type { TextKey } from "./translate";

function entries(chart: SkyChart | YearChart, options: Options): TextKey[] {
  if (chart.view === "sky") {
    const keys: TextKey[] = ["june_solstice", "december_solstice"];
    if (chart.moon && options.show_moon) keys.push("moon");
    if (options.show_analemma) keys.push("analemma");
    if (options.show_windows && chart.obstacles.some((each) => each.for_some_windows)) {
      keys.push("window_obstacle");
    }
    return keys;
  }
  const keys: TextKey[] = chart.has_skyline ? ["direct_sun"] : ["day"];
  keys.push("twilight", "solar_noon");
  if (options.show_equation_of_time) keys.push("equation_of_time_axis");
  return keys;
}

/** Names the lines and areas that do not explain themselves. */
export function renderLegend({ chart, options, format }: Panel): TemplateResult | typeof nothing {
  if (options.compact || chart.view === "day") return nothing;
  const time = format.axisHour(12);
  return html`<ul class="legend" aria-hidden="true">
    ${entries(chart, options).map((key) => html`<li class=${key}>${format.text(key, { time })}</li>`)}
  </ul>`;
}
