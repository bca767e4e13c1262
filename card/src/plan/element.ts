/** The house among its neighbours, with shadows, lit windows and their blinds. */
import { css, html, LitElement, type PropertyValues } from "lit";
import { property, query, state } from "lit/decorators.js";
import { describePresent, describeStep } from "../blinds/words";
import { DOMAIN } from "../config";
import { findEntity } from "../entities";
import { Feed } from "../feed";
import type { Format } from "../format";
import type { Hass } from "../hass";
import type { Blind, PlanChart, Readings } from "../messages";
import { coloursOf } from "./colours";
import type { Plan } from "./messages";
import {
  formatOf,
  instantOf,
  lightAt,
  type Moment,
  momentAt,
  momentStyles,
  renderMoment,
} from "./moment";
import { boxOf, distance, least, ORIGIN } from "./outline";
import { Painter } from "./paint";
import { positionOf, signsOf, type View, viewOf } from "./view";
import { describeSun } from "./words";

const AROUND_THE_HOUSE_M = 7;
const AROUND_THE_PLACE_M = 25;
const TAP_PX = 24;

type OnDate = Pick<Plan, "day" | "year">;

export class SunAlmanacPlan extends LitElement {
  static override styles = [
    momentStyles,
    css`
      :host { display: flex; flex-direction: column; gap: 4px; }
      :host([dark]) { color-scheme: dark; }
      canvas { width: 100%; height: clamp(220px, 80cqw, 440px); border-radius: 8px; }
      ul { display: grid; margin: 0; padding: 4px 0 0; border-top: 1px solid var(--divider-color); list-style: none; }
      ul:empty { display: none; }
      li { min-width: 0; }
      li button {
        all: unset; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 8px;
        box-sizing: border-box; width: 100%; padding: 5px 0; line-height: 1.4; cursor: pointer;
      }
      li button:focus-visible { outline: 2px solid var(--primary-color); }
      i { width: 10px; height: 10px; box-sizing: border-box; border: 1px solid var(--secondary-text-color); border-radius: 50%; }
      i.lit { border: 0; background: var(--sun); }
      .name { flex: 1 1 5em; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      small { color: var(--secondary-text-color); font-size: var(--caption-size); }
      .blind { flex: 1 0 100%; box-sizing: border-box; padding-inline-start: 18px; overflow-wrap: anywhere; }
    `,
  ];

  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) chart!: PlanChart;
  @property({ attribute: false }) readings!: Readings;
  @property({ attribute: false }) entryId = "";
  @property({ attribute: false }) now = 0;
  @state() private chosen: Moment | undefined;
  /** The Sun of a chosen date that is not today. */
  @state() private other: OnDate | undefined;
  @query("canvas") private canvas!: HTMLCanvasElement;

  private readonly resizes = new ResizeObserver(() => this.paint());
  private blindsFeed: Feed | undefined;
  private format!: Format;
  private askedFor: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.blindsFeed?.stop();
    this.blindsFeed = undefined;
  }

  private get onDate(): OnDate {
    return this.chosen && this.chosen.date !== this.chart.date && this.other
      ? this.other
      : this.chart;
  }

  private get moment(): Moment {
    return this.chosen ?? momentAt(this.now, this.format);
  }

  private get instant(): number {
    return this.chosen ? instantOf(this.chosen, this.format) : this.now;
  }

  private get light() {
    return lightAt(this.onDate.year, this.onDate.day, this.moment.date, this.instant);
  }

  private get view(): View {
    const { buildings, windows } = this.chart;
    const homes = buildings.filter(({ home }) => home).flatMap(({ rings }) => rings[0] ?? []);
    const points = [...homes, ...windows.map(({ at }) => at)];
    const box = boxOf(points.length ? points : [ORIGIN]);
    const margin = homes.length ? AROUND_THE_HOUSE_M : AROUND_THE_PLACE_M;
    return viewOf(box, margin, this.canvas.clientWidth, this.canvas.clientHeight);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { hass, entryId, blindsFeed } = this;
    if (changed.has("chart")) [this.other, this.askedFor] = [undefined, undefined];
    this.format = formatOf(hass.locale, this.onDate.year);
    this.toggleAttribute("dark", hass.themes.darkMode);
    this.askForDate();
    const isFed =
      blindsFeed?.connection === hass.connection && blindsFeed.subject.config_entry_id === entryId;
    if (isFed || !this.isConnected) return;
    blindsFeed?.stop();
    const subject = { view: "blinds", config_entry_id: entryId } as const;
    this.blindsFeed = new Feed(hass.connection, subject, () => this.requestUpdate());
    this.blindsFeed.start();
  }

  private askForDate(): void {
    const { chart, entryId } = this;
    const date = this.chosen?.date;
    if (!date || date === chart.date || date === this.askedFor) return;
    this.askedFor = date;
    const command = { type: `${DOMAIN}/card/plan_date`, date, config_entry_id: entryId };
    this.hass.connection.sendMessagePromise<OnDate>(command).then(
      (answer) => {
        if (this.askedFor === date && this.chart === chart) this.other = answer;
      },
      // The card's next tick asks again.
      () => {
        this.askedFor = undefined;
      },
    );
  }

  /** A window's blinds at the shown time. Positions are known only now and from today's plan. */
  private blindsOn(windowId: string): { blind: Blind; position: number | null; words: string }[] {
    const { format, instant } = this;
    const state = this.blindsFeed?.state;
    if (!state || !("blinds" in state)) return [];
    const [start, end] = state.blinds.day;
    return state.blinds.rows
      .filter(({ window }) => window === windowId)
      .map((blind) => {
        if (!this.chosen) {
          const trouble = blind.is_responding ? "" : `${format.text("not_responding")} `;
          const position = blind.standing ?? blind.goal?.position ?? null;
          return { blind, position, words: trouble + describePresent(blind, format) };
        }
        const isToday = start <= instant && instant < end;
        const step = blind.plan.filter(([since]) => isToday && since <= instant).pop();
        if (!step) return { blind, position: null, words: "" };
        const [, reason, position] = step;
        const words = `${describeStep(blind.kind, reason, position, format)}.`;
        return { blind, position: reason === "off" ? null : position, words };
      });
  }

  protected override render() {
    const { chart, format, moment, light } = this;
    const day = this.onDate.day.date === moment.date ? this.onDate.day : undefined;
    const choose = (chosen: Moment | undefined) => {
      this.chosen = chosen;
    };
    const rows = format.sortedByName(chart.windows).map(
      ({ id, name }) => html`<li><button @click=${() => this.open(id)}>
        <i class=${light.isLit(id) ? "lit" : ""} role="img" aria-label=${format.text(light.isLit(id) ? "sunlit" : "shade")}></i>
        <span class="name">${name}</span>
        <small>${describeSun(day, id, format)}</small>
        ${this.blindsOn(id).map(
          ({ blind, words }) =>
            html`<small class="blind">${blind.name}${words && `: ${words}`}</small>`,
        )}
      </button></li>`,
    );
    return html`
      <canvas role="img" aria-label=${format.text("describe_plan")} @click=${this.tap}></canvas>
      ${renderMoment({ moment, isNow: !this.chosen, hasDateSlider: false, format, choose })}
      <ul>${rows}</ul>
    `;
  }

  protected override updated(): void {
    this.paint();
  }

  private paint(): void {
    if (!this.hasUpdated || !this.canvas.clientWidth) return;
    const { chart, light } = this;
    const painter = new Painter(this.canvas, this.view, coloursOf(this, this.hass.themes.darkMode));
    const windows = chart.windows.map((window) => {
      const covered = this.blindsOn(window.id).map(({ blind, position }) =>
        position === null ? null : (blind.kind === "awning" ? position : 100 - position) / 100,
      );
      return { ...window, isLit: light.isLit(window.id), blind: covered[0] };
    });
    this.canvas.style.background = painter.colours.ground;
    painter.shadows(chart, light.sun);
    painter.site(chart, light.inLeaf);
    painter.windows(windows);
    if (light.sun) painter.sun(light.sun);
  }

  private tap({ offsetX, offsetY }: MouseEvent): void {
    const { view } = this;
    const tapped = positionOf(view, [offsetX, offsetY]);
    const signs = signsOf(this.chart.windows, view.pixelsPerMetre);
    const near = least(
      signs,
      ({ centre }) => distance(centre, tapped),
      TAP_PX / view.pixelsPerMetre,
    );
    if (near) this.open(near.window.id);
  }

  private open(windowId: string): void {
    const device = this.readings.windows[windowId];
    const entityId = device && findEntity(this.hass.entities, device, ["sunlit"]);
    if (!entityId) return;
    const detail = { entityId };
    this.dispatchEvent(
      new CustomEvent("hass-more-info", { detail, bubbles: true, composed: true }),
    );
  }
}
