import { html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import { cardStyles } from "./card-styles";
import {
  CARD_TAG,
  type CardConfig,
  defaultOptions,
  inEffect,
  PLAN_TAG,
  readOptions,
} from "./config";
import { findEntity } from "./entities";
import { Feed } from "./feed";
import { renderEvents, renderHeadline, renderPolarNotice } from "./figures";
import { Format, MINUTE } from "./format";
import type { Hass, Locale } from "./hass";
import { otherZone, renderHeading } from "./heading";
import { renderLegend } from "./legend";
import type { Shown } from "./messages";
import { loadOnce } from "./modules";
import { moonRows } from "./moon";
import { Overflow } from "./overflow";
import { linker, type Panel } from "./panel";
import { spellRows } from "./spells";
import { pageTranslator, translator } from "./translate";

const TICK_MILLISECONDS = 5000;

/** `format` and `zone` are slow to make, so they are kept with what they were made from. */
interface Formatted {
  locale: Locale;
  homeZone: string;
  chart: Shown;
  format: Format;
  zone: string | undefined;
}

/** Home Assistant replaces `hass` at every change of any entity, and few of them matter here. */
function looksDifferent(hass: Hass, before: Hass | undefined): boolean {
  return (
    hass.connection !== before?.connection ||
    hass.locale !== before.locale ||
    hass.entities !== before.entities ||
    hass.themes.darkMode !== before.themes.darkMode ||
    hass.config.time_zone !== before.config.time_zone
  );
}

const renderMessage = (text: string) => html`<p class="message" role="status">${text}</p>`;

export class SunAlmanacCard extends LitElement {
  static override styles = cardStyles;

  @property({ attribute: false, hasChanged: looksDifferent }) hass: Hass | undefined;
  @state() private options = defaultOptions("day", false);

  private readonly overflow = new Overflow(this);
  private feed: Feed | undefined;
  private ticker: ReturnType<typeof setInterval> | undefined;
  private formatted: Formatted | undefined;

  static getStubConfig(): Partial<CardConfig> {
    return {};
  }

  static getConfigElement(): HTMLElement {
    return document.createElement(`${CARD_TAG}-editor`);
  }

  setConfig(config: CardConfig): void {
    this.options = inEffect(readOptions(config, pageTranslator()));
  }

  /** In the masonry dashboard's units of 50 pixels. */
  getCardSize(): number {
    const { compact, view, title } = this.options;
    const shown = this.feed?.state;
    if (shown && "blinds" in shown) return shown.blinds.rows.length + (title ? 2 : 1);
    return (compact ? 3 : view === "day" ? 6 : view === "plan" ? 10 : 7) + (title ? 1 : 0);
  }

  getGridOptions() {
    const { compact, title, view } = this.options;
    const min_rows = (compact || view === "blinds" ? 3 : 5) + (title ? 1 : 0);
    return { columns: "full", rows: "auto", min_columns: compact ? 6 : 9, min_rows };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.feed?.start();
    this.ticker = setInterval(() => this.requestUpdate(), TICK_MILLISECONDS);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.feed?.stop();
    clearInterval(this.ticker);
  }

  protected override willUpdate(): void {
    const { feed, hass, options } = this;
    if (!hass || !this.isConnected) return;
    if (
      feed?.connection === hass.connection &&
      feed.subject.view === options.view &&
      feed.subject.config_entry_id === options.config_entry_id
    ) {
      return;
    }
    feed?.stop();
    this.feed = new Feed(hass.connection, options, () => this.requestUpdate());
    this.feed.start();
  }

  protected override render() {
    const { feed, hass, options } = this;
    if (!feed || !hass) return nothing;
    const classes = {
      [options.view]: true,
      compact: options.compact,
      equation: options.view === "year" && options.show_equation_of_time,
      dark: hass.themes.darkMode,
    };
    const shown = "readings" in feed.state ? feed.state : undefined;
    const blinds = "blinds" in feed.state ? feed.state.blinds : undefined;
    const drawn = shown?.chart ?? blinds;
    const zone = drawn && this.formatFor(hass, drawn).zone;
    const { tap_action } = options;
    const isButton = tap_action !== undefined && tap_action.action !== "none";
    return html`<ha-card
      class=${classMap(classes)}
      tabindex=${isButton ? "0" : nothing}
      @click=${this.tap}
      @keydown=${this.press}
    >
      ${renderHeading(String(options.title), (shown?.readings ?? blinds)?.place, zone)}
      ${this.overflow.render(this.renderContent(hass, feed))}
    </ha-card>`;
  }

  /** Home Assistant carries out the action, with its confirmation if it has one. */
  private tap(event: Event): void {
    const { feed, hass, options } = this;
    const tapped = (event.target as Element).closest("button")?.dataset.entity;
    if (!hass || !(tapped || options.tap_action)) return;
    const place = feed && "readings" in feed.state ? feed.state.readings : undefined;
    const config = {
      entity: tapped ?? (place && findEntity(hass.entities, place, ["phase", "sun_up"])),
      tap_action: options.tap_action ?? { action: "more-info" },
    };
    const detail = { config, action: "tap" };
    this.dispatchEvent(new CustomEvent("hass-action", { detail, bubbles: true, composed: true }));
  }

  private press(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    this.tap(event);
  }

  private renderContent(hass: Hass, { state: feedState, now, module }: Feed) {
    if ("problem" in feedState) {
      return renderMessage(translator(hass.locale.language)(feedState.problem));
    }
    if ("blinds" in feedState) {
      return html`<sun-almanac-blinds
        .hass=${hass}
        .blinds=${feedState.blinds}
        .format=${this.formatFor(hass, feedState.blinds).format}
        .now=${now}
      ></sun-almanac-blinds>`;
    }
    const { options } = this;
    const { chart, readings } = feedState;
    const { format } = this.formatFor(hass, chart);
    if (chart.view === "plan") {
      if (!customElements.get(PLAN_TAG)) {
        if (module) loadOnce(module).then((hasLoaded) => hasLoaded && this.requestUpdate());
        return renderMessage(format.text("loading"));
      }
      return html`<sun-almanac-plan
        .hass=${hass}
        .chart=${chart}
        .readings=${readings}
        .entryId=${options.config_entry_id}
        .now=${now}
      ></sun-almanac-plan>`;
    }
    // The plot redraws when this changes: the Sun moves once a minute, and the year not at all.
    const plotTime = chart.view === "year" ? 0 : Math.max(readings.time, now - (now % MINUTE));
    const link = linker(hass.entities, options.tap_action);
    const moon = options.show_moon && chart.view !== "year" ? readings.moon : null;
    const panel: Panel = { chart, readings, moon, options, format, now, link };
    const headline = renderHeadline(panel);
    const events = renderEvents(panel);
    const rows = [...spellRows(panel), ...moonRows(panel)];
    return html`
      ${options.compact ? html`<div class="strip">${headline}${events}</div>` : headline}
      ${renderPolarNotice(panel)}
      <sun-almanac-plot
        .chart=${chart}
        .format=${format}
        .options=${options}
        .now=${plotTime}
        .moon=${moon}
      ></sun-almanac-plot>
      ${renderLegend(panel)}
      ${options.compact ? nothing : events}
      ${rows.length ? html`<ul class="rows">${rows}</ul>` : nothing}
    `;
  }

  private formatFor({ locale, config: { time_zone: homeZone } }: Hass, chart: Shown): Formatted {
    const last = this.formatted;
    if (last?.locale === locale && last.homeZone === homeZone && last.chart === chart) return last;
    const format = new Format(locale, chart.utc_offsets);
    const zone = otherZone(chart, format, locale.time_zone === "server" ? homeZone : undefined);
    this.formatted = { locale, homeZone, chart, format, zone };
    return this.formatted;
  }
}
