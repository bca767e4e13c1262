/** A draft with its history, and what the integration says of it. */
import { DOMAIN } from "../config";
import type { Connection } from "../hass";
import type { Roof, SunYear } from "../plan/messages";
import { buildingAt, isUpright } from "./draft";
import { keep } from "./kept";
import type { Correction, Draft, Opened, Preview, Refusal } from "./messages";
import { isSame, type Part, rebased } from "./rebase";

const MOST_UNDO_STEPS = 200;
const REST_MILLISECONDS = 150;

function ask<Answer>(connection: Connection, name: string, entryId: string, fields = {}) {
  const command = { type: `${DOMAIN}/map/${name}`, config_entry_id: entryId, ...fields };
  return connection.sendMessagePromise<Answer>(command);
}

export async function open(connection: Connection, entryId: string): Promise<Opened> {
  const opened = await ask<Opened>(connection, "open", entryId);
  const { buildings, trees, windows } = opened.draft;
  const numbered = <Item>(items: readonly Item[], kind: string) =>
    items.map((item, index) => ({ ...item, id: `${kind}-${index}` }));
  const draft = {
    ...opened.draft,
    buildings: numbered(buildings, "building"),
    trees: numbered(trees, "tree"),
    windows: windows.map((each) => ({
      ...each,
      wasOnRoof: Boolean(each.at && !isUpright(each) && buildingAt(opened.draft, each.at)),
    })),
  };
  return { ...opened, draft };
}

export interface Listener {
  changed(): void;
  /** A preview has been refused; or, without a refusal, has worked again. */
  refused(refusal: Refusal | undefined): void;
  /** The draft with the names that unnamed windows would get. */
  named(draft: Draft): Draft;
}

export class Session {
  draft: Draft;
  year: SunYear;
  /** The latest, which can be a moment behind the draft. */
  preview: (Preview & { roofById: Map<string, Roof | undefined> }) | undefined;
  private proposal: Draft | undefined;
  private past: Draft[] = [];
  /** The draft without the user's work: the stored one, or just the buildings from the tiles. */
  private untouched: Draft;
  private lastGesture: unknown;
  private readonly serverLeadSeconds: number;
  private wanted: { draft: Draft; date: string } | undefined;
  private rest: ReturnType<typeof setTimeout> | undefined;
  private asking: Promise<void> | undefined;

  constructor(
    private readonly connection: Connection,
    public opened: Opened,
    private readonly listener: Listener,
  ) {
    this.draft = this.untouched = opened.draft;
    this.year = opened.year;
    this.serverLeadSeconds = opened.time - Date.now() / 1000;
  }

  get now(): number {
    return Date.now() / 1000 + this.serverLeadSeconds;
  }

  /** The draft, or a change to it that is on trial. */
  get shown(): Draft {
    return this.proposal ?? this.draft;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canSave(): boolean {
    return this.draft !== this.opened.draft;
  }

  get hasUnsavedWork(): boolean {
    return this.draft !== this.untouched;
  }

  /** Edits in a row with the same `gesture`, such as a drag, are undone as one. */
  edit(draft: Draft, gesture?: unknown): void {
    if (draft === this.draft) return;
    if (gesture === undefined || gesture !== this.lastGesture) {
      this.past = [...this.past, this.draft].slice(-MOST_UNDO_STEPS);
    }
    this.take(draft, gesture);
  }

  /** Takes the first buildings from the tiles. By themselves they do not count as unsaved work. */
  begin(draft: Draft): void {
    if (this.hasUnsavedWork) this.edit(draft);
    else [this.draft, this.untouched] = [draft, draft];
    this.listener.changed();
  }

  /** Takes up an earlier visit's work. Undo stops there, or one step would drop it all. */
  resume(draft: Draft): void {
    this.take(draft, undefined);
  }

  undo(): void {
    const draft = this.past.pop();
    if (draft) this.take(draft, undefined);
  }

  propose(draft: Draft | undefined): void {
    this.proposal = draft;
    this.listener.changed();
  }

  private take(draft: Draft, gesture: unknown): void {
    [this.draft, this.lastGesture, this.proposal] = [draft, gesture, undefined];
    keep(this.opened, this.hasUnsavedWork ? draft : undefined);
    this.listener.changed();
  }

  discard(): void {
    this.untouched = this.draft;
    keep(this.opened, undefined);
  }

  /** Has the preview follow what is shown. One question is under way at a time. */
  follow(date: string, isAgain = false): void {
    const { shown, wanted } = this;
    if (!isAgain && wanted?.draft === shown && wanted.date === date) return;
    this.wanted = { draft: shown, date };
    clearTimeout(this.rest);
    const startAsking = () => {
      this.asking ??= this.askForPreviews();
    };
    // A slider passes many dates, and each would keep a small server busy.
    if (isAgain || wanted?.draft !== shown) startAsking();
    else this.rest = setTimeout(startAsking, REST_MILLISECONDS);
  }

  /**
   * Where a draft's windows end up. It rejects as a save would, and waits for any running
   * preview.
   */
  async marksOf(draft: Draft, date: string): Promise<Preview["windows"]> {
    const { windows } = await this.askForPreview(draft, date);
    await this.asking;
    return windows;
  }

  private askForPreview(draft: Draft, date: string): Promise<Preview> {
    return this.askAbout("preview", draft, { date, known_year: this.year.year });
  }

  private async askForPreviews(): Promise<void> {
    for (let asked: typeof this.wanted; this.wanted && asked !== this.wanted; ) {
      asked = this.wanted;
      const { draft, date } = asked;
      try {
        const preview = await this.askForPreview(draft, date);
        const roofById = new Map(
          draft.buildings.map(({ id }, index) => [id, preview.roofs[index]]),
        );
        [this.preview, this.year] = [{ ...preview, roofById }, preview.year ?? this.year];
        this.listener.refused(undefined);
      } catch (error) {
        this.listener.refused(error as Refusal);
      }
    }
    this.asking = undefined;
  }

  private askAbout<Answer>(name: string, draft: Draft, fields: object): Promise<Answer> {
    const { entry_id, revision } = this.opened;
    return ask(this.connection, name, entry_id, {
      revision,
      draft: this.listener.named(draft),
      ...fields,
    });
  }

  correction(window: string, time: string, arrives: boolean): Promise<Correction> {
    return this.askAbout("correct", this.draft, { window, time, arrives });
  }

  async automationsMoving(covers: string[]): Promise<string[]> {
    const answer = ask<{ automations: string[] }>(this.connection, "rivals", this.opened.entry_id, {
      covers,
    });
    return (await answer).automations;
  }

  async save(night: string | null, weather: string | null): Promise<void> {
    await this.askAbout("save", this.draft, { night, weather });
    this.discard();
  }

  /** After a change elsewhere: puts the edits, and each step of undo, on top of it. Gives the losses. */
  async catchUp(): Promise<Part[] | "moved"> {
    const latest = await open(this.connection, this.opened.entry_id);
    if (!isSame(latest.origin, this.opened.origin)) return "moved";
    const carried = (draft: Draft) => rebased(draft, this.opened.draft, latest.draft);
    const untouched = carried(this.untouched).draft;
    const step = (draft: Draft) => (draft === this.untouched ? untouched : carried(draft).draft);
    const { draft: edited, losses } = carried(this.draft);
    const draft = this.hasUnsavedWork ? edited : untouched;
    this.past = this.past.map(step);
    [this.opened, this.untouched, this.year, this.wanted] = [
      latest,
      untouched,
      latest.year,
      undefined,
    ];
    this.take(draft, undefined);
    return losses;
  }
}
