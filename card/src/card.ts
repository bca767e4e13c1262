import { html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import { cardStyles } from "./card-styles";
import { CARD_TAG, type CardConfig, defaultOptions, readOptions } from "./config";
import { Feed } from "./feed";
import { renderEvents, renderHeadline } from "./figures";
import { Format, MINUTE } from "./format";
import type { Hass, Locale } from "./hass";
import { renderLegend } from "./legend";
import type { Chart } from "./messages";
import { renderSpells } from "./spells";
import { pageTranslator, translator } from "./translate";

const TICK_MILLISECONDS = 5000;

/** Home Assistant replaces `hass` at every change of any entity, and few of them matter here. */
function looksDifferent(hass: Hass, before: Hass | undefined): boolean {
  return (
    hass.connection !== before?.connection ||
    hass.locale !== before.locale ||
    hass.themes.darkMode !== before.themes.darkMode ||
    hass.config.state !== before.config.state
  );
}

export class SunAlmanacCard extends LitElement {
  static override styles = cardStyles;

  @property({ attribute: false, hasChanged: looksDifferent }) hass: Hass | undefined;
  @state() private options = defaultOptions("day", false);

  private feed: Feed | undefined;
  private ticker: ReturnType<typeof setInterval> | undefined;
  private formatted: { locale: Locale; chart: Chart; format: Format } | undefined;

  static getStubConfig(): Partial<CardConfig> {
    return {};
  }

  static getConfigElement(): HTMLElement {
    return document.createElement(`${CARD_TAG}-editor`);
  }

  setConfig(config: CardConfig): void {
    this.options = readOptions(config, pageTranslator());
  }

  /** In the masonry dashboard's units of 50 pixels. */
  getCardSize(): number {
    const { compact, view, title } = this.options;
    return (compact ? 3 : view === "day" ? 6 : 7) + (title ? 1 : 0);
  }

  getGridOptions() {
    const { compact, title } = this.options;
    const min_rows = (compact ? 3 : 5) + (title ? 1 : 0);
    return { columns: 12, rows: "auto", min_columns: compact ? 6 : 9, min_rows };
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
    return html`<ha-card class=${classMap(classes)}>
      ${options.title ? html`<h2>${options.title}</h2>` : nothing}${this.renderContent(hass, feed)}
    </ha-card>`;
  }

  private renderContent(hass: Hass, { state: feedState, now }: Feed) {
    if ("problem" in feedState) {
      const whenRefused = hass.config.state === "RUNNING" ? "no_place" : "loading";
      const problem = feedState.problem === "refused" ? whenRefused : feedState.problem;
      return html`<p class="message" role="status">${translator(hass.locale.language)(problem)}</p>`;
    }
    const { options } = this;
    const { chart, readings } = feedState;
    const format = this.formatFor(hass.locale, chart);
    // The plot redraws when this changes: the Sun moves once a minute, and the year not at all.
    const plotTime = chart.view === "year" ? 0 : Math.max(readings.time, now - (now % MINUTE));
    const headline = renderHeadline(readings, options.figures, format, now);
    const events = renderEvents(readings, options.figures, format);
    return html`
      ${options.compact ? html`<div class="strip">${headline}${events}</div>` : headline}
      <sun-almanac-plot .chart=${chart} .format=${format} .options=${options} .now=${plotTime}>
      </sun-almanac-plot>
      ${renderLegend(chart, options, format)}
      ${options.compact ? nothing : events}
      ${renderSpells(chart, options, format)}
    `;
  }

  private formatFor(locale: Locale, chart: Chart): Format {
    if (this.formatted?.locale !== locale || this.formatted.chart !== chart) {
      this.formatted = { locale, chart, format: new Format(locale, chart.utc_offsets) };
    }
    return this.formatted.format;
  }
}
