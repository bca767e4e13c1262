/** The page's buttons and fields. Home Assistant's own may not be loaded. */
import { mdiClose, mdiDeleteOutline } from "@mdi/js";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Position } from "../../plan/messages";
import { type DrawnPart, without } from "../draft";
import type { Editor } from "../editor";
import type { Words } from "../words";

const FURTHEST_M = 500;

export const icon = (path: string) =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

export const button = (content: unknown, run: () => void, look = "", isDisabled = false) =>
  html`<button class=${look} ?disabled=${isDisabled} @click=${() => run()}>${content}</button>`;

export const iconButton = (path: string, label: string, run: () => void, isDisabled = false) =>
  html`<button class="icon" aria-label=${label} title=${label} ?disabled=${isDisabled} @click=${() => run()}>${icon(path)}</button>`;

export const chip = (content: unknown, isOn: boolean, run: () => void, label?: string) =>
  html`<button aria-pressed=${isOn} aria-label=${label ?? nothing} title=${label ?? nothing} @click=${() => run()}>${content}</button>`;

export const chips = (label: string, all: unknown) =>
  html`<div class="chips" role="group" aria-label=${label}><span class="label" aria-hidden="true">${label}</span>${all}</div>`;

export type Option = readonly [value: string, label: string];

export function dropDown(
  label: string,
  options: readonly Option[],
  chosen: string,
  choose: (value: string) => void,
) {
  return html`<label class="whole"><span>${label}</span>
    <select @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
    </select></label>`;
}

/** The browser says what is wrong with a value, which is then not taken. */
export function lengthField(
  words: Words,
  label: string,
  metres: number,
  [low, high]: readonly [number, number],
  set: (metres: number) => void,
) {
  const inUnits = (value: number) => Math.round((100 * value) / words.metresPerUnit) / 100;
  const take = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (!input.reportValidity()) return;
    const typed = Math.round(1000 * input.valueAsNumber * words.metresPerUnit) / 1000;
    set(Math.min(Math.max(typed, low), high));
  };
  return html`<label><span>${label} (${words.unit})</span>
    <input type="number" required step="any" min=${inUnits(low)} max=${inUnits(high)}
      .value=${String(inUnits(metres))} @change=${take} /></label>`;
}

export function positionFields(
  words: Words,
  [east, north]: Position,
  set: (position: Position) => void,
) {
  const range = [-FURTHEST_M, FURTHEST_M] as const;
  return [
    lengthField(words, words.text("east"), east, range, (metres) => set([metres, north])),
    lengthField(words, words.text("north"), north, range, (metres) => set([east, metres])),
  ];
}

/** A tool's title. Closing it goes back to what is selected. */
export const toolHeading = (editor: Editor, title: string) =>
  html`<div class="heading">
    <h2 tabindex="-1">${title}</h2>
    ${iconButton(mdiClose, editor.words.text("close"), () => editor.select(editor.tool ? editor.selection : undefined))}
  </div>`;

/** The selected thing's name, with what can be done to all of it. */
export function nameHeading(editor: Editor, part: DrawnPart, typed: string, shown: string) {
  const { session, selection = "", words } = editor;
  const rename = (event: Event) =>
    editor.change(part, { name: (event.target as HTMLInputElement).value }, event.target);
  const remove = () => {
    session.edit(without(session.draft, selection));
    editor.select(undefined);
  };
  return html`<div class="heading">
    <h2 tabindex="-1">${shown}</h2>
    <input aria-label=${words.text("name")} maxlength="80" enterkeyhint="done" placeholder=${shown} .value=${typed} @input=${rename} />
    ${iconButton(mdiDeleteOutline, words.text("delete"), remove)}
    ${iconButton(mdiClose, words.text("close"), () => editor.select(undefined))}
  </div>`;
}

export const more = (words: Words, content: unknown) =>
  html`<details><summary>${words.text("more")}</summary><div class="fields">${content}</div></details>`;

export const listed = (mark: unknown, name: string, detail: unknown, run: () => void) =>
  html`<li><button @click=${() => run()}><span>${name}<small>${detail}</small></span>${mark}</button></li>`;
