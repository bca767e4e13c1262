/** One visit to a place's map: opening it, fetching buildings, saving, and what is said of those. */
import type { Position } from "../plan/messages";
import { ORIGIN } from "../plan/outline";
import { withFootprints } from "./draft";
import { Editor, type Host } from "./editor";
import { kept } from "./kept";
import type { Building, Draft, PageHass, Refusal } from "./messages";
import { windowNames } from "./names";
import { type Review, reviewOf } from "./panes/review";
import type { Part } from "./rebase";
import { explain, isConflict } from "./refusals";
import { open, Session } from "./session";
import type { Stage } from "./stage";
import { homesOf } from "./walls";
import { pageText, type TextKey } from "./words";

const BRIEF_MILLISECONDS = 4000;

export interface Notice {
  text: string;
  /** What ends it: a preview that works, the arrival of the tiles, or a few seconds. */
  about?: "preview" | "tiles" | "nothing lasting";
  action?: readonly [label: TextKey, run: () => void];
}

export interface Page {
  readonly hass: PageHass;
  requestUpdate(): void;
  /** Once the editor has been drawn. Undefined if the page has moved on. */
  stageFor(editor: Editor): Promise<Stage | undefined>;
}

export class Visit implements Host {
  editor: Editor | undefined;
  stage: Stage | undefined;
  notice: Notice | undefined;
  dialog: Review | "leave" | undefined;
  isSaving = false;
  private hasEnded = false;

  constructor(
    private readonly page: Page,
    readonly entryId: string,
  ) {
    this.load();
  }

  get hass(): PageHass {
    return this.page.hass;
  }

  get centre(): Position {
    return this.stage?.view.centre ?? ORIGIN;
  }

  private get text() {
    return pageText(this.hass.locale.language);
  }

  changed(): void {
    this.page.requestUpdate();
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.changed();
  }

  ask(dialog: Visit["dialog"]): void {
    this.dialog = dialog;
    this.changed();
  }

  say(key: TextKey): void {
    const notice: Notice = { text: this.text(key), about: "nothing lasting" };
    this.tell(notice);
    setTimeout(() => this.notice === notice && this.tell(undefined), BRIEF_MILLISECONDS);
  }

  reveal(position: Position, house?: Building): void {
    this.stage?.reveal(position, house);
  }

  /** The present moves on, and a preview that has failed is asked for again. */
  tick(): void {
    const { editor, notice } = this;
    if (notice?.about === "preview") editor?.session.follow(editor.moment.date, true);
    this.changed();
  }

  end(): void {
    this.hasEnded = true;
    this.clear();
  }

  private clear(): void {
    this.stage?.close();
    Object.assign(this, {
      stage: undefined,
      editor: undefined,
      dialog: undefined,
      notice: undefined,
    });
    this.changed();
  }

  private async newEditor(): Promise<Editor> {
    const { connection } = this.hass;
    const named = (draft: Draft): Draft => {
      const names = windowNames(draft, editor.words);
      return {
        ...draft,
        windows: draft.windows.map((each) => ({ ...each, name: names.get(each.id) ?? "" })),
      };
    };
    const refused = (refusal: Refusal | undefined) =>
      this.editor === editor && this.previewed(refusal);
    const listener = { changed: () => this.changed(), named, refused };
    const editor: Editor = new Editor(
      new Session(connection, await open(connection, this.entryId), listener),
      this,
    );
    return editor;
  }

  /** After a save it shows the same part of the map at the same time. */
  private async load(isAfterSaving = false): Promise<void> {
    const before = isAfterSaving ? this.editor : undefined;
    const view = before && this.stage?.view;
    const editor = await this.newEditor().catch(async (refusal: Refusal) => {
      this.clear();
      this.tell({
        text: await explain(this.hass, refusal),
        action: ["try_again", () => this.load()],
      });
    });
    if (!editor || this.hasEnded) return;
    this.clear();
    this.editor = editor;
    if (before && !before.isNow) editor.choose(before.moment);
    this.restore(editor.session);
    const stage = await this.page.stageFor(editor);
    if (!stage) return;
    this.stage = stage;
    if (view) stage.surface.show(view.centre, view.pixelsPerMetre);
    else if (!editor.draft.buildings.length) await this.addMapBuildings();
    else if (!homesOf(editor.draft).length) editor.select(undefined, "home");
    this.changed();
  }

  private restore(session: Session): void {
    const found = kept(session.opened);
    if (!found) return;
    session.resume(found === "moved" ? session.draft : found.draft);
    const losses = found === "moved" ? this.text("place_moved") : this.lossesInWords(found.losses);
    if (session.hasUnsavedWork) {
      this.tell({
        text: `${this.text("restored")} ${losses}`,
        action: ["discard", () => this.startAgain()],
      });
    } else if (losses) this.tell({ text: losses });
  }

  private lossesInWords(losses: readonly Part[]): string {
    const parts = new Intl.ListFormat(this.hass.locale.language).format(
      losses.map((part) => this.text(`some_${part}`)),
    );
    return parts && this.text("some_dropped", { parts });
  }

  private startAgain(): void {
    this.editor?.session.discard();
    this.load();
  }

  /** Adds the tiles' buildings around the middle of the view, where the draft has none. */
  async addMapBuildings(): Promise<void> {
    const { editor, stage } = this;
    if (!editor || !stage) return;
    const { session } = editor;
    const report = (key: TextKey, more = {}) =>
      this.tell({ text: this.text(key), about: "tiles", ...more });
    if (!this.notice || this.notice.about === "tiles") report("tiles_loading");
    const footprints = await stage.tiles.footprints(this.centre).catch(() => undefined);
    if (this.editor !== editor) return;
    const before = session.draft;
    const draft = withFootprints(before, footprints ?? [], session.opened.most_features);
    if (!footprints)
      report("tiles_failed", { action: ["try_again", () => this.addMapBuildings()] });
    else if (draft === before) report(footprints.length ? "tiles_nothing_new" : "tiles_empty");
    else {
      if (this.notice?.about === "tiles") this.tell(undefined);
      if (before.buildings.length) session.edit(draft);
      else session.begin(draft);
    }
    const isBusy = editor.selection !== undefined || editor.corners.length > 0;
    if (!homesOf(draft).length && !isBusy)
      editor.select(undefined, draft.buildings.length ? "home" : "building");
  }

  private async previewed(refusal: Refusal | undefined): Promise<void> {
    if (refusal && isConflict(refusal)) {
      if (!this.isSaving) await this.catchUp(refusal, this.dialog !== undefined);
    } else if (refusal) this.tell({ text: await explain(this.hass, refusal), about: "preview" });
    else if (this.notice?.about === "preview") this.tell(undefined);
    this.changed();
  }

  private async catchUp(refusal: Refusal, wasSaving: boolean): Promise<void> {
    const session = this.editor?.session;
    const carried = await session?.catchUp().catch(() => undefined);
    const text = await explain(this.hass, refusal);
    this.ask(undefined);
    if (!carried) this.tell({ text: this.text("no_connection"), about: "preview" });
    else if (carried === "moved") {
      if (!session?.hasUnsavedWork) await this.load();
      else
        this.tell({
          text: this.text("place_moved"),
          action: ["load_stored", () => this.startAgain()],
        });
    } else if (carried.length)
      this.tell({ text: `${wasSaving ? text : ""} ${this.lossesInWords(carried)}` });
    else if (wasSaving) this.tell({ text: `${text} ${this.text("save_again")}` });
    else this.say("caught_up");
  }

  /** Saves at once, unless there is something to say or ask first. */
  review(editor: Editor): Promise<void> {
    editor.select(undefined);
    return this.whileSaving(async () => {
      const review = await reviewOf(editor);
      if (review) this.ask(review);
      else await this.store(editor);
    });
  }

  save(editor: Editor, review: Review): Promise<void> {
    return this.whileSaving(() => this.store(editor, review), review);
  }

  private async store({ session }: Editor, review?: Review): Promise<void> {
    await session.save(review?.night || null, review?.weather || null);
    await this.load(true);
    if (this.editor) this.say("saved");
  }

  /** The page takes no edits meanwhile, since those would not be saved. */
  private async whileSaving(work: () => Promise<void>, review?: Review): Promise<void> {
    this.isSaving = true;
    this.changed();
    try {
      await work();
    } catch (error) {
      const refusal = error as Refusal;
      if (isConflict(refusal)) await this.catchUp(refusal, true);
      else if (review) this.ask({ ...review, problem: await explain(this.hass, refusal) });
      else this.tell({ text: await explain(this.hass, refusal) });
    }
    this.isSaving = false;
    this.changed();
  }
}
