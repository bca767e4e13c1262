/** The page: opening a place, saving it, leaving, and where its parts go. */
import { mdiArrowLeft, mdiClose, mdiMinus, mdiPlus, mdiUndo } from "@mdi/js";
import { html, LitElement, nothing } from "lit";
import { property, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { DOMAIN } from "../config";
import type { Position } from "../plan/messages";
import { renderMoment } from "../plan/moment";
import { ORIGIN } from "../plan/outline";
import { withFootprints } from "./draft";
import { Editor } from "./editor";
import { hintFor } from "./hints";
import { keep, kept } from "./kept";
import type { Building, Draft, PageHass, Refusal } from "./messages";
import { windowNames } from "./names";
import { button, iconButton } from "./panes/controls";
import { renderPane } from "./panes/pane";
import { type Review, renderReview, reviewOf } from "./panes/review";
import { open, Session } from "./session";
import { Stage } from "./stage";
import { pageStyles } from "./styles";
import { homesOf } from "./walls";
import { pageText, type TextKey } from "./words";

const TICK_MILLISECONDS = 20_000;
const BRIEF_MILLISECONDS = 5000;
const INTEGRATION_PAGE = `/config/integrations/integration/${DOMAIN}`;

interface Notice {
  text: string;
  /** A preview's goes once one works again, and the tiles' once they have come. */
  about?: "preview" | "tiles";
  action?: readonly [label: TextKey, run: () => void];
}

/** Home Assistant replaces `hass` at every change of any entity. */
const looksDifferent = (hass: PageHass, before: PageHass | undefined) =>
  hass.locale !== before?.locale || hass.themes !== before.themes || hass.config !== before.config;

export class SunAlmanacMap extends LitElement {
  static override styles = pageStyles;

  @property({ attribute: false, hasChanged: looksDifferent }) hass!: PageHass;
  /** Its path is a slash and the place's id. */
  @property({ attribute: false }) route: { path: string } | undefined;
  @state() private editor: Editor | undefined;
  @state() private notice: Notice | undefined;
  @state() private dialog: Review | "leave" | undefined;
  @state() private isSaving = false;
  @query(".pane") private pane!: HTMLElement | null;

  private stage: Stage | undefined;
  private entryId: string | undefined;
  private ticker: ReturnType<typeof setInterval> | undefined;
  private shownInPane = "";

  private get text() {
    return pageText(this.hass.locale.language);
  }

  get centre(): Position {
    return this.stage?.view.centre ?? ORIGIN;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.ticker = setInterval(this.tick, TICK_MILLISECONDS);
    window.addEventListener("beforeunload", this.warn);
    window.addEventListener("keydown", this.press);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.ticker);
    window.removeEventListener("beforeunload", this.warn);
    window.removeEventListener("keydown", this.press);
    // Neither the sidebar nor a phone's back gesture can be held up.
    if (this.editor?.session.hasUnsavedWork && !document.hidden) {
      const detail = { message: this.text("left_unsaved"), duration: 10_000 };
      document
        .querySelector("home-assistant")
        ?.dispatchEvent(new CustomEvent("hass-notification", { detail }));
    }
    this.close();
    this.entryId = undefined;
  }

  changed(): void {
    this.requestUpdate();
  }

  say(key: TextKey): void {
    const notice = { text: this.text(key) };
    this.notice = notice;
    setTimeout(() => {
      if (this.notice === notice) this.notice = undefined;
    }, BRIEF_MILLISECONDS);
  }

  reveal(position: Position, house?: Building): void {
    this.stage?.reveal(position, house);
  }

  private readonly tick = (): void => {
    const { editor, notice } = this;
    if (notice?.about === "preview") editor?.session.follow(editor.moment.date, true);
    this.requestUpdate();
  };

  private readonly warn = (event: Event): void => {
    if (this.editor?.session.hasUnsavedWork) event.preventDefault();
  };

  private readonly press = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    const isTyping = target instanceof HTMLInputElement && target.type !== "range";
    if (this.dialog || this.isSaving || isTyping) return;
    if (event.key === "Escape") this.editor?.select(undefined);
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) this.editor?.undo();
  };

  private close(): void {
    this.stage?.close();
    [this.stage, this.editor, this.dialog, this.notice] = [
      undefined,
      undefined,
      undefined,
      undefined,
    ];
  }

  protected override willUpdate(): void {
    const entryId = this.route?.path.split("/")[1] ?? "";
    if (this.isConnected && this.hass && entryId !== this.entryId) {
      this.entryId = entryId;
      this.load();
    }
    this.toggleAttribute("dark", Boolean(this.hass?.themes.darkMode));
    this.editor?.session.follow(this.editor.moment.date);
  }

  /** After a save it shows the same part of the map at the same time. */
  private async load(isAfterSaving = false): Promise<void> {
    const { entryId = "", editor: before } = this;
    const view = isAfterSaving ? this.stage?.view : undefined;
    let session: Session;
    try {
      const named = (draft: Draft) => {
        const names = windowNames(draft, editor.words);
        return {
          ...draft,
          windows: draft.windows.map((each) => ({ ...each, name: names.get(each.id) ?? "" })),
        };
      };
      const refused = (refusal: Refusal | undefined) =>
        this.editor === editor && this.previewed(refusal);
      const opened = await open(this.hass.connection, entryId);
      session = new Session(this.hass.connection, opened, {
        changed: () => this.changed(),
        named,
        refused,
      });
    } catch (error) {
      this.close();
      this.notice = {
        text: await this.explain(error as Refusal),
        action: ["try_again", () => this.load()],
      };
      return;
    }
    if (entryId !== this.entryId) return;
    const editor = new Editor(session, this);
    this.close();
    this.editor = editor;
    if (before && view && !before.isNow) editor.choose(before.moment);
    this.restore(session);
    await this.updateComplete;
    const [element, canvas] = [
      this.renderRoot.querySelector<HTMLElement>(".surface"),
      this.renderRoot.querySelector("canvas"),
    ];
    if (!element || !canvas || this.editor !== editor) return;
    this.stage = new Stage(element, canvas, editor);
    if (view) this.stage.surface.show(view.centre, view.pixelsPerMetre);
    else if (!editor.draft.buildings.length) await this.addMapBuildings();
    else if (!homesOf(editor.draft).length) editor.select(undefined, "home");
  }

  private restore(session: Session): void {
    const draft = kept(session.opened);
    if (draft === "outdated") {
      keep(session.opened, undefined);
      this.notice = { text: this.text("kept_is_outdated") };
    } else if (draft) {
      session.edit(draft);
      this.notice = { text: this.text("restored"), action: ["discard", () => this.reload()] };
    }
  }

  private reload(): void {
    this.editor?.session.discard();
    this.load();
  }

  /** Those around the middle of the view, where the draft has none. */
  async addMapBuildings(): Promise<void> {
    const { editor, stage } = this;
    if (!editor || !stage) return;
    const { session } = editor;
    this.notice ??= { text: this.text("tiles_loading"), about: "tiles" };
    const footprints = await stage.tiles.footprints(this.centre).catch(() => undefined);
    if (this.editor !== editor) return;
    const before = session.draft;
    const draft = withFootprints(before, footprints ?? [], session.opened.most_features);
    if (!footprints) {
      const retry = () => {
        this.notice = undefined;
        this.addMapBuildings();
      };
      this.notice = {
        text: this.text("tiles_failed"),
        about: "tiles",
        action: ["try_again", retry],
      };
    } else if (draft === before) {
      this.notice = {
        text: this.text(footprints.length ? "tiles_nothing_new" : "tiles_empty"),
        about: "tiles",
      };
    } else {
      if (this.notice?.about === "tiles") this.notice = undefined;
      if (before.buildings.length) session.edit(draft);
      else session.begin(draft);
    }
    const isBusy = editor.selection !== undefined || editor.corners.length > 0;
    if (!homesOf(draft).length && !isBusy)
      editor.select(undefined, draft.buildings.length ? "home" : "building");
  }

  private async explain({
    code,
    message,
    translation_key: key,
    translation_placeholders: values,
  }: Refusal) {
    if (code === "unauthorized") return this.text("only_administrators");
    // A lost connection is rejected without a code of Home Assistant's.
    if (!key)
      return typeof code === "string" && code !== "unknown_command" && message
        ? message
        : this.text("no_connection");
    const localize = await this.hass
      .loadBackendTranslation("exceptions", DOMAIN)
      .catch(() => undefined);
    return localize?.(`component.${DOMAIN}.exceptions.${key}.message`, values) || (message ?? key);
  }

  private async previewed(refusal: Refusal | undefined): Promise<void> {
    if (refusal?.translation_key === "map_changed") {
      if (!this.isSaving) await this.conflict(refusal, false);
    } else if (refusal) this.notice = { text: await this.explain(refusal), about: "preview" };
    else if (this.notice?.about === "preview") this.notice = undefined;
    this.requestUpdate();
  }

  private async conflict(refusal: Refusal, wasSaving: boolean): Promise<void> {
    const session = this.editor?.session;
    const canGoOn = await session?.catchUp().catch(() => undefined);
    this.dialog = undefined;
    if (canGoOn === false && !session?.hasUnsavedWork) await this.load();
    else if (canGoOn) {
      if (wasSaving)
        this.notice = { text: `${await this.explain(refusal)} ${this.text("save_again")}` };
    } else
      this.notice = {
        text: await this.explain(refusal),
        action: ["load_stored", () => this.reload()],
      };
  }

  private async review(editor: Editor): Promise<void> {
    editor.select(undefined);
    this.dialog = await reviewOf(editor);
    if (!this.dialog) await this.save(editor);
  }

  private async save({ session }: Editor, review?: Review): Promise<void> {
    if (this.isSaving) return;
    this.isSaving = true;
    try {
      await session.save(review?.night || null, review?.weather || null);
      await this.load(true);
      if (this.editor) this.say("saved");
    } catch (error) {
      const refusal = error as Refusal;
      if (refusal.translation_key === "map_changed") await this.conflict(refusal, true);
      else if (review) this.dialog = { ...review, problem: await this.explain(refusal) };
      else this.notice = { text: await this.explain(refusal) };
    }
    this.isSaving = false;
  }

  private leave(): void {
    if (this.editor?.session.hasUnsavedWork) this.dialog = "leave";
    else if (history.length > 1 && !history.state?.root) history.back();
    else {
      history.replaceState(history.state, "", INTEGRATION_PAGE);
      window.dispatchEvent(new CustomEvent("location-changed", { detail: { replace: true } }));
    }
  }

  protected override render() {
    if (!this.hass) return nothing;
    const { editor, text } = this;
    const canUndo = editor && (editor.session.canUndo || editor.corners.length > 0);
    return html`
      <header ?inert=${this.isSaving}>
        ${iconButton(mdiArrowLeft, text("back"), () => this.leave())}
        <h1>${editor?.session.opened.name ?? "Sun Almanac"}</h1>
        ${editor ? iconButton(mdiUndo, text("undo"), () => editor.undo(), !canUndo) : nothing}
        ${editor ? button(text("save"), () => this.review(editor), "primary", !editor.session.canSave) : nothing}
      </header>
      ${editor ? keyed(editor, this.renderMain(editor)) : html`<div class="alone">${this.renderNotice()}</div>`}
      ${editor && this.dialog ? this.renderDialog(editor, this.dialog) : nothing}
    `;
  }

  private renderMain(editor: Editor) {
    const { stage, text } = this;
    const hint = stage && hintFor(editor, stage.view.pixelsPerMetre);
    const { moment, isNow, words } = editor;
    return html`<main ?inert=${this.isSaving}>
      <div class="stage">
        <div class="surface" role="application" aria-label=${text("describe_map")}></div>
        <canvas></canvas>
        <div class="over">
          ${this.renderNotice()}
          <p class="hint ${hint ? "shown" : ""}" role="status">${hint ? text(hint) : nothing}</p>
        </div>
        <div class="zoom">
          ${iconButton(mdiPlus, text("zoom_in"), () => stage?.surface.zoomBy(1))}
          ${iconButton(mdiMinus, text("zoom_out"), () => stage?.surface.zoomBy(-1))}
        </div>
        <a class="credit" href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer"
          >${text("credit")}</a>
      </div>
      ${renderMoment({ moment, isNow, hasDateSlider: true, format: words.format, choose: (each) => editor.choose(each) })}
      <section class="pane">
        ${renderPane(editor, { finishBuilding: () => stage?.gestures.finishBuilding(), addMapBuildings: () => this.addMapBuildings() })}
      </section>
    </main>`;
  }

  private renderNotice() {
    const { notice, text } = this;
    if (!notice) return this.editor ? nothing : html`<p role="status">${text("loading")}</p>`;
    const dismiss = () => {
      this.notice = undefined;
    };
    return html`<div class="notice" role="alert">
      <p>${notice.text}</p>
      ${notice.action ? button(text(notice.action[0]), notice.action[1], "plain") : nothing}
      ${this.editor ? iconButton(mdiClose, text("dismiss"), dismiss) : nothing}
    </div>`;
  }

  private renderDialog(editor: Editor, dialog: Review | "leave") {
    const { text } = this;
    const cancel = () => {
      this.dialog = undefined;
    };
    const discard = () => {
      editor.session.discard();
      this.dialog = undefined;
      this.leave();
    };
    const change = (review: Review) => {
      this.dialog = review;
    };
    return html`<dialog aria-labelledby="question" @close=${cancel}>
      <h2 id="question">${text(dialog === "leave" ? "leave_title" : "review_title")}</h2>
      <div class="words">${dialog === "leave" ? html`<p>${text("leave_text")}</p>` : renderReview(editor, dialog, change)}</div>
      ${dialog !== "leave" && dialog.problem ? html`<p class="warning" role="alert">${dialog.problem}</p>` : nothing}
      <footer>
        ${button(text("keep_editing"), cancel, "plain")}
        ${dialog === "leave" ? button(text("discard"), discard, "danger") : button(text("save"), () => this.save(editor, dialog), "primary", this.isSaving)}
      </footer>
    </dialog>`;
  }

  protected override updated(): void {
    const { editor, pane } = this;
    this.stage?.repaint();
    const dialog = this.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    const shown = `${editor?.selection} ${editor?.tool}`;
    if (!pane || shown === this.shownInPane) return;
    this.shownInPane = shown;
    pane.scrollTop = 0;
    // The button that had the focus may just have gone.
    const focused = this.shadowRoot?.activeElement;
    if (!focused || pane.contains(focused))
      pane.querySelector<HTMLElement>("h2")?.focus({ preventScroll: true });
  }
}
