/** What someone should know or answer before a save moves motors or deletes entities. */
import { html, nothing } from "lit";
import { floorOf } from "../../plan/view";
import { isUpright } from "../draft";
import type { Editor } from "../editor";
import type { Blind, FreeCover, Window } from "../messages";
import type { TextKey } from "../words";
import { chip, dropDown, type Option } from "./controls";
import { warningOn } from "./window";

const USUAL_NIGHT = "usual";

/** The night and the weather are for the new blinds, and empty for none. */
export interface Review {
  night: string;
  weather: string;
  automations: string[];
  doubtful: Window[];
  problem?: string;
}

function changesOf(editor: Editor) {
  const { draft, session, words } = editor;
  const stored = session.opened.draft;
  const isIn = (blinds: readonly Blind[], { cover }: Blind) =>
    blinds.some((each) => each.cover === cover);
  const losesSize = ({ id, size }: Window) =>
    size && draft.windows.some((each) => each.id === id && !each.size);
  return {
    blinds: draft.blinds.filter((each) => !isIn(stored.blinds, each)),
    deleted: [
      ...stored.windows
        .filter(({ id }) => !draft.windows.some((each) => each.id === id))
        .map(({ name }) => name),
      ...stored.blinds
        .filter((each) => !isIn(draft.blinds, each))
        .map(({ cover }) => `${words.entityName(cover)} (${words.text("blind")})`),
      ...stored.windows.filter(losesSize).map(({ name }) => words.text("size_of", { name })),
    ],
  };
}

/** Undefined if there is nothing to say. Rejects as a save would if the draft is refused. */
export async function reviewOf(editor: Editor): Promise<Review | undefined> {
  const { draft, moment, session } = editor;
  const stored = session.opened.draft;
  const marks = await session.marksOf(draft, moment.date);
  const warned = draft.windows.filter((window) => warningOn(editor, window));
  const before = warned.some(({ at }) => at) ? await session.marksOf(stored, moment.date) : {};
  // Each doubt is raised once: for a window that was never placed, when the first buildings come.
  const doubtful = warned.filter(({ id, at }) =>
    at ? before[id]?.whereabouts !== marks[id]?.whereabouts : !stored.buildings.length,
  );
  const { blinds, deleted } = changesOf(editor);
  if (!blinds.length && !deleted.length && !doubtful.length) return undefined;
  const { night, weathers } = session.opened.choices;
  const covers = blinds.map(({ cover }) => cover);
  const automations = covers.length ? await session.automationsMoving(covers) : [];
  return { night: night ?? "", weather: weathers[0] ?? "", automations, doubtful };
}

function renderQuestion({ draft, session, words }: Editor, blind: Blind, cover: FreeCover) {
  const answer = (label: TextKey, key: "outside" | "inverted", value: boolean) => {
    const blinds = draft.blinds.map((each) => (each === blind ? { ...blind, [key]: value } : each));
    return chip(words.text(label), blind[key] === value, () => session.edit({ ...draft, blinds }));
  };
  const { kind, name, wind_limit } = cover;
  // The question is about how the awning counts, not where it is: people move it to find out.
  const position = words.hass.states[blind.cover]?.attributes.current_position ?? undefined;
  const awning = position === undefined ? "awning_is_silent" : "awning_counts";
  const question = words.text(kind === "venetian" ? "venetian_where" : awning, { name });
  const answers =
    kind === "venetian"
      ? [answer("inside", "outside", false), answer("outside", "outside", true)]
      : [answer("yes", "inverted", false), answer("no", "inverted", true)];
  return html`<h3>${question}</h3>
    ${kind === "awning" && position !== undefined ? html`<p>${words.text("shows_now", { percent: words.format.percent(position) })}</p>` : nothing}
    <div class="row" role="group" aria-label=${question}>${answers}</div>
    ${kind === "awning" || blind.outside ? html`<small>${words.text("wind_limit", { limit: wind_limit ?? "" })}</small>` : nothing}`;
}

function renderNewBlinds(
  editor: Editor,
  blinds: Blind[],
  review: Review,
  change: (review: Review) => void,
) {
  const { words } = editor;
  const { text } = words;
  const { choices } = editor.session.opened;
  const questions = blinds.flatMap((blind) => {
    const cover = choices.covers[blind.cover];
    return cover?.wind_limit ? [renderQuestion(editor, blind, cover)] : [];
  });
  const weathers: Option[] = [
    ...choices.weathers.map((id): Option => [id, words.entityName(id)]),
    ["", text("none")],
  ];
  const nights: Option[] = [
    ["", text("no_night")],
    ...(choices.has_night ? [] : [[USUAL_NIGHT, text("usual_night")] as const]),
    ...choices.periods.map(({ value, label }): Option => [value, label]),
  ];
  const needsWind = blinds.some(
    (each) => each.outside || choices.covers[each.cover]?.kind === "awning",
  );
  const isForecast = (choices.wind_source ?? review.weather).startsWith("weather.");
  const warn = (key: TextKey, values = {}) => html`<p class="warning">${text(key, values)}</p>`;
  return html`
    <p><b>${text("new_blinds")}</b> ${blinds.map(({ cover }) => words.entityName(cover)).join(", ")}</p>
    <p>${text("new_blinds_text")}</p>
    ${questions}
    ${needsWind && isForecast ? warn("forecast_wind") : nothing}
    ${dropDown(text("night"), nights, review.night, (night) => change({ ...review, night }))}
    ${review.night ? warn("door_warning") : nothing}
    ${choices.weathers.length ? dropDown(text("weather"), weathers, review.weather, (weather) => change({ ...review, weather })) : nothing}
    ${choices.weather || review.weather ? nothing : warn("always_warm")}
    ${review.automations.length ? warn("rivals", { names: review.automations.join(", ") }) : nothing}`;
}

export function renderReview(editor: Editor, review: Review, change: (review: Review) => void) {
  const { words } = editor;
  const { blinds, deleted } = changesOf(editor);
  const doubts = review.doubtful.map((window) => {
    const floor = isUpright(window)
      ? ` (${words.floor(floorOf(editor.markOf(window).height_above_ground))})`
      : "";
    return html`<li><b>${editor.nameOf(window)}</b>${floor}: ${warningOn(editor, window)}</li>`;
  });
  return html`
    ${deleted.length ? html`<p class="warning">${words.text("to_delete", { names: deleted.join(", ") })}</p>` : nothing}
    ${doubts.length ? html`<ul class="warning">${doubts}</ul>` : nothing}
    ${blinds.length ? renderNewBlinds(editor, blinds, review, change) : nothing}`;
}
