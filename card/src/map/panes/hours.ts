/** The key to the hours of sun, and their value at one point. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { HOUR } from "../../format";
import { buildingAt } from "../draft";
import type { Editor } from "../editor";
import { hoursAt } from "../hours";
import { BANDS, HOURS_PER_BAND } from "../hours-layer";
import { button, toolHeading } from "./controls";

/** The hours are sampled every few minutes, so finer figures would mean nothing. */
const ROUNDED_TO_SECONDS = 300;

function readOut({ draft, hoursInput, probe, words }: Editor): string {
  if (!probe || !hoursInput) return "";
  if (buildingAt(draft, probe)) return words.text("hours_on_a_building");
  const seconds =
    Math.round((hoursAt(probe, hoursInput) * HOUR) / ROUNDED_TO_SECONDS) * ROUNDED_TO_SECONDS;
  return words.text("hours_here", { length: words.format.countedMinutes(seconds / 60) });
}

export function renderHours(editor: Editor) {
  const { host, moment, probe, sunDay, words } = editor;
  const legend = BANDS.map((colour, band) => {
    const from = band * HOURS_PER_BAND;
    const count = band < BANDS.length - 1 ? `${from}–${from + HOURS_PER_BAND}` : `${from}+`;
    return html`<li style="color: rgb(${colour.join(" ")})"><span>${words.format.text("hours", { count })}</span></li>`;
  });
  const readAtTheCross = () => {
    editor.probe = host.centre;
    host.changed();
  };
  return html`
    ${toolHeading(editor, words.text("hours_on", { date: words.format.date(moment.date) }))}
    <ul class="legend">${legend}</ul>
    <h3 role="status">${guard([sunDay, probe, words], () => readOut(editor))}</h3>
    <div class="row">
      ${probe ? button(words.text("make_a_spot"), () => editor.addFlat(probe)) : nothing}
      ${button(words.text("read_at_the_cross"), readAtTheCross)}
    </div>
    <small>${words.text("hours_text")}</small>`;
}
