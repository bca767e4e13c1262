/** Correcting heights by the time at which a window really got or lost the Sun. */
import { html, nothing } from "lit";
import { describeSun } from "../../plan/words";
import { withChanged } from "../draft";
import type { Editor } from "../editor";
import type { Draft, Window } from "../messages";
import { featureName } from "../names";
import { button, chip, toolHeading } from "./controls";

const clockText = (seconds: number) => new Date(seconds * 1000).toISOString().slice(11, 16);

async function ask(editor: Editor, window: Window): Promise<void> {
  const { moment, session, sighting } = editor;
  const { draft } = session;
  const time = `${moment.date} ${clockText(moment.clockSeconds)}`;
  const answer = await session.correction(window.id, time, sighting.arrives).catch(() => undefined);
  if (editor.sighting !== sighting || session.draft !== draft) return;
  if (!answer) editor.host.say("no_connection");
  else if ("doubt" in answer) editor.sighting = { ...sighting, doubt: answer.doubt };
  else {
    const corrected = answer.heights.reduce(
      (sofar: Draft, { part, index, height, roof_height }) => {
        const heights = part === "trees" ? { height } : { height, roof_height };
        return withChanged(sofar, part, draft[part][index]?.id ?? "", {
          ...heights,
          guessed: false,
        });
      },
      draft,
    );
    editor.choose(moment);
    session.propose(corrected);
  }
  editor.host.changed();
}

function renderProposal(editor: Editor, window: Window) {
  const { draft, session, words } = editor;
  const before = [...session.draft.buildings, ...session.draft.trees];
  const changes = [...draft.buildings, ...draft.trees].flatMap((after, index) => {
    const old = before[index];
    if (!old || old === after) return [];
    return html`<li>${featureName(draft, old, words)}: <b>${words.length(old.height)} → ${words.length(after.height)}</b></li>`;
  });
  const keep = () => {
    session.edit(draft);
    editor.select(window.id);
  };
  return html`<ul role="status">${changes}</ul>
    <p>${words.text("sun_afterwards", { times: describeSun(editor.sunDay, window.id, words.format) })}</p>
    <div class="row">
      ${button(words.text("keep_change"), keep, "primary")}
      ${button(words.text("cancel"), () => session.propose(undefined))}
    </div>`;
}

export function renderSighting(editor: Editor, window: Window) {
  const { draft, host, moment, session, sighting, words } = editor;
  const heading = toolHeading(editor, words.text("sighting"));
  if (draft !== session.draft) return html`${heading}${renderProposal(editor, window)}`;
  const answer = (arrives: boolean) => {
    editor.sighting = { arrives };
    host.changed();
  };
  const setTime = (event: Event) => {
    const clockSeconds = (event.target as HTMLInputElement).valueAsNumber / 1000;
    if (!Number.isNaN(clockSeconds)) editor.choose({ date: moment.date, clockSeconds });
  };
  return html`${heading}
    <p>${words.text("sighting_text", { date: words.format.date(moment.date), name: editor.nameOf(window) })}</p>
    <div class="chips">
      ${chip(words.text("reached"), sighting.arrives, () => answer(true))}
      ${chip(words.text("left"), !sighting.arrives, () => answer(false))}
      <input type="time" aria-label=${words.text("seen_at")} .value=${clockText(moment.clockSeconds)} @change=${setTime} />
    </div>
    ${sighting.doubt ? html`<p class="warning" role="status">${words.text(sighting.doubt)}</p>` : nothing}
    <div class="row">${button(words.text("show_change"), () => ask(editor, window), "primary")}</div>`;
}
