/** Draws a view at the size it is given, and shows the values under the pointer or the keys. */
import { html, LitElement, nothing, type PropertyValues, svg } from "lit";
import { property, state } from "lit/decorators.js";
import type { Options } from "./config";
import type { Format } from "./format";
import { clamp, indexOfLeast } from "./geometry";
import type { Chart, MoonReadings } from "./messages";
import { plotStyles } from "./plot-styles";
import { showTooltip } from "./tooltip";
import { drawDay } from "./views/day";
import type { Drawing, Scene, Stop } from "./views/drawing";
import { drawSky } from "./views/sky";
import { drawYear } from "./views/year";

/** A finger hides the values while it is down, so they stay for a while after it lifts. */
const LINGER_MILLISECONDS = 6000;

function draw(chart: Chart, scene: Scene): Drawing {
  if (chart.view === "day") return drawDay(chart, scene);
  return chart.view === "sky" ? drawSky(chart, scene) : drawYear(chart, scene);
}

export class SunAlmanacPlot extends LitElement {
  static override styles = plotStyles;

  @property({ attribute: false }) chart!: Chart;
  @property({ attribute: false }) format!: Format;
  @property({ attribute: false }) options!: Options;
  @property({ attribute: false }) now = 0;
  @property({ attribute: false }) moon: MoonReadings | null = null;
  @state() private width = 0;
  @state() private height = 0;
  @state() private stopIndex: number | undefined;

  private drawing: Drawing | undefined;
  private isTouched = false;
  private linger: ReturnType<typeof setTimeout> | undefined;
  private readonly resizes = new ResizeObserver(() => {
    this.width = this.clientWidth;
    this.height = this.clientHeight;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
    window.addEventListener("pointerdown", this.leaveIfElsewhere, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    window.removeEventListener("pointerdown", this.leaveIfElsewhere, true);
    this.leave();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size === 1 && changed.has("stopIndex")) return;
    const { chart, width, height, now, format, options, moon } = this;
    this.drawing =
      width && height ? draw(chart, { width, height, now, format, options, moon }) : undefined;
  }

  protected override render() {
    const { drawing } = this;
    if (!drawing) return nothing;
    const stop = drawing.stops[this.stopIndex ?? -1];
    return html`
      <svg
        role="img"
        tabindex="0"
        aria-label="${drawing.description} ${this.format.text("describe_keys")}"
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${this.lift}
        @pointercancel=${this.leave}
        @keydown=${this.press}
        @blur=${this.leave}
      >
        ${drawing.picture}${stop && this.renderCursor(drawing, stop)}
      </svg>
      <div role="status">${stop && this.renderTooltip(stop)}</div>
    `;
  }

  protected override updated(): void {
    const tooltip = this.renderRoot.querySelector<HTMLElement>(".tooltip");
    const stop = this.drawing?.stops[this.stopIndex ?? -1];
    if (tooltip && stop) showTooltip(tooltip, this, stop.point, this.isTouched);
  }

  private renderCursor({ frame, columns }: Drawing, { point: [x, y] }: Stop) {
    return svg`${columns ? svg`<path class="cursor" d="M${x} ${frame.top}V${frame.bottom}" />` : nothing}
      <circle class="cursor" cx=${x} cy=${y} r="4" />`;
  }

  private renderTooltip(stop: Stop) {
    const { heading, rows } = stop.read();
    return html`<div class="tooltip" popover="manual">
      <b>${heading}</b>
      ${rows.map(([label, value]) => html`<div><span>${label}</span> <span>${value}</span></div>`)}
    </div>`;
  }

  private point(event: PointerEvent): void {
    if (!this.drawing) return;
    const { stops, columns } = this.drawing;
    const { left, top } = this.getBoundingClientRect();
    clearTimeout(this.linger);
    this.isTouched = event.pointerType !== "mouse";
    this.stopIndex = indexOfLeast(
      stops.map(({ point: [x, y] }) =>
        Math.hypot(event.clientX - left - x, columns ? 0 : event.clientY - top - y),
      ),
    );
  }

  private lift(event: PointerEvent): void {
    if (event.pointerType === "mouse") this.leave();
    else this.linger = setTimeout(() => this.leave(), LINGER_MILLISECONDS);
  }

  // The values lie over the page, and must not stay while that is tapped or scrolled.
  private readonly leaveIfElsewhere = (event: Event): void => {
    if (!event.composedPath().includes(this)) this.leave();
  };

  private leave(): void {
    clearTimeout(this.linger);
    this.stopIndex = undefined;
  }

  private press(event: KeyboardEvent): void {
    if (!this.drawing || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") this.leave();
    const { stops, presentStop, stopsPerLeap } = this.drawing;
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowDown: -stopsPerLeap,
      ArrowUp: stopsPerLeap,
      Home: -stops.length,
      End: stops.length,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    clearTimeout(this.linger);
    const startsHere = this.stopIndex === undefined && event.key.startsWith("Arrow");
    this.stopIndex = clamp(
      (this.stopIndex ?? presentStop) + (startsHere ? 0 : move),
      0,
      stops.length - 1,
    );
  }
}
