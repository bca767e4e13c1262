/** The page's element: where its parts go, and leaving it. */
import { mdiArrowLeft, mdiClose, mdiMinus, mdiPlus, mdiUndo } from "@mdi/js";
import { html, LitElement, nothing } from "lit";
import { property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { DOMAIN } from "../config";
import { renderMoment } from "../plan/moment";
import type { Editor } from "./editor";
import { hintFor } from "./hints";
import type { PageHass } from "./messages";
import { button, iconButton } from "./panes/controls";
import { renderPane } from "./panes/pane";
import { type Review, renderReview } from "./panes/review";
import { Stage } from "./stage";
import { pageStyles } from "./styles";
import { Visit } from "./visit";
import { pageText } from "./words";

const TICK_MILLISECONDS = 5000;
const INTEGRATION_PAGE = `/config/integrations/integration/${DOMAIN}`;

/** Home Assistant replaces `hass` at every change of any entity. */
const looksDifferent = (hass: PageHass, before: PageHass | undefined) =>
  hass.locale !== before?.locale || hass.themes !== before.themes || hass.config !== before.config;

export class SunAlmanacMap extends LitElement {
  static override styles = pageStyles;

  /** Its path is a slash and the place's id. */
  @property({ attribute: false }) route: { path: string } | undefined;

  private latestHass!: PageHass;
  private visit: Visit | undefined;
  private ticker: ReturnType<typeof setInterval> | undefined;
  private shownInPane = "";

  get hass(): PageHass {
    return this.latestHass;
  }

  // A dialog can show an awning's position, which must not lag.
  set hass(hass: PageHass) {
    if (this.visit?.dialog || looksDifferent(hass, this.latestHass)) this.requestUpdate();
    this.latestHass = hass;
  }

  private get text() {
    return pageText(this.hass.locale.language);
  }

  private get hasUnsavedWork(): boolean {
    return this.visit?.editor?.session.hasUnsavedWork ?? false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.ticker = setInterval(() => this.visit?.tick(), TICK_MILLISECONDS);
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
    if (this.hasUnsavedWork && !document.hidden) {
      const detail = { message: this.text("left_unsaved"), duration: 10_000 };
      document
        .querySelector("home-assistant")
        ?.dispatchEvent(new CustomEvent("hass-notification", { detail }));
    }
    this.visit?.end();
    this.visit = undefined;
  }

  async stageFor(editor: Editor): Promise<Stage | undefined> {
    await this.updateComplete;
    const surface = this.renderRoot.querySelector<HTMLElement>(".surface");
    const canvas = this.renderRoot.querySelector("canvas");
    return surface && canvas && this.visit?.editor === editor
      ? new Stage(surface, canvas, editor)
      : undefined;
  }

  private readonly warn = (event: Event): void => {
    if (this.hasUnsavedWork) event.preventDefault();
  };

  private readonly press = (event: KeyboardEvent): void => {
    const { visit } = this;
    if (!visit || visit.dialog || visit.isSaving) return;
    const [target] = event.composedPath();
    const isTyping = target instanceof HTMLInputElement && target.type !== "range";
    if (event.key === "Escape") visit.editor?.select(undefined);
    else if (event.key === "z" && (event.ctrlKey || event.metaKey) && !isTyping)
      visit.editor?.undo();
  };

  private leave(): void {
    if (this.hasUnsavedWork) this.visit?.ask("leave");
    else if (history.length > 1 && !history.state?.root) history.back();
    else {
      history.replaceState(history.state, "", INTEGRATION_PAGE);
      window.dispatchEvent(new CustomEvent("location-changed", { detail: { replace: true } }));
    }
  }

  protected override willUpdate(): void {
    if (!this.isConnected || !this.hass) return;
    const entryId = this.route?.path.split("/")[1] ?? "";
    if (entryId !== this.visit?.entryId) {
      this.visit?.end();
      this.visit = new Visit(this, entryId);
    }
    this.toggleAttribute("dark", this.hass.themes.darkMode);
    this.visit.editor?.session.follow(this.visit.editor.moment.date);
  }

  protected override render() {
    const { visit } = this;
    if (!visit) return nothing;
    const [{ editor }, { text }] = [visit, this];
    const canUndo = editor && (editor.session.canUndo || editor.corners.length > 0);
    return html`
      <header ?inert=${visit.isSaving}>
        ${iconButton(mdiArrowLeft, text("back"), () => this.leave())}
        <h1>${editor?.session.opened.name ?? "Sun Almanac"}</h1>
        ${editor ? iconButton(mdiUndo, text("undo"), () => editor.undo(), !canUndo) : nothing}
        ${editor ? button(text("save"), () => visit.review(editor), "primary", !editor.session.canSave) : nothing}
      </header>
      ${editor ? keyed(editor, this.renderMain(visit, editor)) : html`<div class="alone">${this.renderNotice(visit)}</div>`}
      ${editor && visit.dialog ? this.renderDialog(visit, editor, visit.dialog) : nothing}
    `;
  }

  private renderMain(visit: Visit, editor: Editor) {
    const [{ notice, stage }, { text }] = [visit, this];
    const hint =
      stage && notice?.about !== "nothing lasting" && hintFor(editor, stage.view.pixelsPerMetre);
    const { moment, isNow, words } = editor;
    const actions = {
      finishBuilding: () => stage?.gestures.finishBuilding(),
      addMapBuildings: () => visit.addMapBuildings(),
    };
    return html`<main ?inert=${visit.isSaving}>
      <div class="stage">
        <div class="surface" role="application" aria-label=${text("describe_map")}></div>
        <canvas></canvas>
        <div class="over">
          ${this.renderNotice(visit)}
          <p class="hint ${hint ? "shown" : ""}" role="status">${hint ? text(hint) : nothing}</p>
        </div>
        <div class="zoom">
          ${iconButton(mdiPlus, text("zoom_in"), () => stage?.surface.zoomBy(1))}
          ${iconButton(mdiMinus, text("zoom_out"), () => stage?.surface.zoomBy(-1))}
        </div>
        <a class="credit" href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">${text("credit")}</a>
      </div>
      ${renderMoment({ moment, isNow, hasDateSlider: true, format: words.format, choose: (each) => editor.choose(each) })}
      <section class="pane">${renderPane(editor, actions)}</section>
    </main>`;
  }

  private renderNotice(visit: Visit) {
    const [{ editor, notice }, { text }] = [visit, this];
    if (!notice) return editor ? nothing : html`<p role="status">${text("loading")}</p>`;
    return html`<div class="notice" role="alert">
      <div>
        <p>${notice.text}</p>
        ${notice.action ? button(text(notice.action[0]), notice.action[1], "plain") : nothing}
      </div>
      ${editor ? iconButton(mdiClose, text("dismiss"), () => visit.tell(undefined)) : nothing}
    </div>`;
  }

  private renderDialog(visit: Visit, editor: Editor, dialog: Review | "leave") {
    const { text } = this;
    const cancel = () => visit.ask(undefined);
    const discard = () => {
      editor.session.discard();
      cancel();
      this.leave();
    };
    const [title, words, problem, confirm] =
      dialog === "leave"
        ? [
            text("leave_title"),
            html`<p>${text("leave_text")}</p>`,
            undefined,
            button(text("discard"), discard, "danger"),
          ]
        : [
            text("review_title"),
            renderReview(editor, dialog, (review) => visit.ask(review)),
            dialog.problem,
            button(text("save"), () => visit.save(editor, dialog), "primary", visit.isSaving),
          ];
    return html`<dialog aria-labelledby="question" @close=${cancel}>
      <h2 id="question">${title}</h2>
      <div class="words" ?inert=${visit.isSaving}>${words}</div>
      ${problem ? html`<p class="warning" role="alert">${problem}</p>` : nothing}
      <footer>${button(text("keep_editing"), cancel, "plain", visit.isSaving)}${confirm}</footer>
    </dialog>`;
  }

  protected override updated(): void {
    this.visit?.stage?.repaint();
    const dialog = this.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    const pane = this.renderRoot.querySelector(".pane");
    const shown = `${this.visit?.editor?.selection} ${this.visit?.editor?.tool}`;
    if (!pane || shown === this.shownInPane) return;
    this.shownInPane = shown;
    pane.scrollTop = 0;
    // The button that had the focus may just have gone.
    const focused = this.shadowRoot?.activeElement;
    if (!focused || pane.contains(focused))
      pane.querySelector("h2")?.focus({ preventScroll: true });
  }
}
