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
  problem?: string;
}

function changesOf(editor: Editor) {
  const { draft, session, words } = editor;
  const stored = session.opened.draft;
  const hadSite = stored.buildings.length > 0;
  const isIn = (blinds: readonly Blind[], { cover }: Blind) =>
    blinds.some((each) => each.cover === cover);
  // Each doubt is raised once: for a window that was never placed, when the first buildings come.
  const isNews = ({ id, at }: Window) =>
    at
      ? session.storedMarks?.[id]?.whereabouts !== session.preview?.windows[id]?.whereabouts ||
        !session.storedMarks?.[id]
      : !hadSite;
  return {
    blinds: draft.blinds.filter((each) => !isIn(stored.blinds, each)),
    deleted: [
      ...stored.windows
        .filter(({ id }) => !draft.windows.some((each) => each.id === id))
        .map(({ name }) => name),
      ...stored.blinds
        .filter((each) => !isIn(draft.blinds, each))
        .map(({ cover }) => `${words.entityName(cover)} (${words.text("blind")})`),
    ],
    doubtful: draft.windows.filter((window) => warningOn(editor, window) && isNews(window)),
  };
}

/** Undefined if there is nothing to say. */
export async function reviewOf(editor: Editor): Promise<Review | undefined> {
  await editor.session.settled(editor.moment.date);
  const { blinds, deleted, doubtful } = changesOf(editor);
  if (!blinds.length && !deleted.length && !doubtful.length) return undefined;
  const { night, weathers } = editor.session.opened.choices;
  const covers = blinds.map(({ cover }) => cover);
  // Without a connection the save itself will say so.
  const automations = covers.length
    ? await editor.session.automationsMoving(covers).catch(() => [])
    : [];
  return { night: night ?? "", weather: weathers[0] ?? "", automations };
}

function renderQuestion({ draft, session, words }: Editor, blind: Blind, cover: FreeCover) {
  const answer = (label: TextKey, key: "outside" | "inverted", value: boolean) => {
    const blinds = draft.blinds.map((each) => (each === blind ? { ...blind, [key]: value } : each));
    return chip(words.text(label), blind[key] === value, () => session.edit({ ...draft, blinds }));
  };
  const { kind, name, seems_in, wind_limit } = cover;
  const awning =
    seems_in === null ? "awning_is_silent" : seems_in ? "awning_is_in" : "awning_is_out";
  const question = words.text(kind === "venetian" ? "venetian_where" : awning, { name });
  const answers =
    kind === "venetian"
      ? [answer("inside", "outside", false), answer("outside", "outside", true)]
      : [answer("yes", "inverted", false), answer("no", "inverted", true)];
  return html`<h3>${question}</h3>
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
    ${choices.weathers.length ? dropDown(text("weather"), weathers, review.weather, (weather) => change({ ...review, weather })) : nothing}
    ${choices.weather || review.weather ? nothing : warn("always_warm")}
    ${review.automations.length ? warn("rivals", { names: review.automations.join(", ") }) : nothing}`;
}

export function renderReview(editor: Editor, review: Review, change: (review: Review) => void) {
  const { words } = editor;
  const { blinds, deleted, doubtful } = changesOf(editor);
  const doubts = doubtful.map((window) => {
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
