import { html, nothing, type TemplateResult } from "lit";
import type { Options } from "./config";
import type { SkyChart, YearChart } from "./messages";
import type { Panel } from "./panel";
import type { TextKey } from "./translate";
import { moonPass } from "./views/sky";

function entries(chart: SkyChart | YearChart, options: Options, now: number): TextKey[] {
  if (chart.view === "sky") {
    // Only what stands above the horizon is drawn.
    const keys: TextKey[] = (["june_solstice", "december_solstice"] as const).filter((key) =>
      chart[key].some(([, elevation]) => elevation > 0),
    );
    if (options.show_moon && moonPass(chart, now).length) keys.push("moon");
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
export function renderLegend({
  chart,
  options,
  format,
  now,
}: Panel): TemplateResult | typeof nothing {
  if (options.compact || chart.view === "day") return nothing;
  const time = format.axisHour(12);
  return html`<ul class="legend" aria-hidden="true">
    ${entries(chart, options, now).map((key) => html`<li class=${key}>${format.text(key, { time })}</li>`)}
  </ul>`;
}
