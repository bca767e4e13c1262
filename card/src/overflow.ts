/** Keeps the content inside a card whose rows are fixed, and shows that there is more of it. */
import { html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { createRef, ref } from "lit/directives/ref.js";

/** In less than a window's row and a glimpse of the next, a list is no use by itself. */
const LEAST_LIST_PIXELS = 80;
/** Overflow up to this is only a margin, and gets no arrow. */
const SLACK_PIXELS = 6;

/** The list scrolls under the chart if there is room for both. Otherwise all scrolls as one. */
export class Overflow implements ReactiveController {
  private listScrolls = false;
  private hasMore = false;
  private readonly body = createRef<HTMLElement>();
  private readonly resizes = new ResizeObserver(() => this.measure());

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** Observing anew also measures anew, after the browser's own layout. */
  hostUpdated(): void {
    this.resizes.disconnect();
    const body = this.body.value;
    for (const part of body ? [body, ...Array.from(body.children)] : []) this.resizes.observe(part);
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
  }

  render(content: unknown) {
    const classes = { body: true, "list-scrolls": this.listScrolls, "has-more": this.hasMore };
    // Scrolling does not bubble, so the list's is caught on its way down.
    const onScroll = { handleEvent: () => this.measure(), capture: true };
    return html`<div class=${classMap(classes)} ${ref(this.body)} @scroll=${onScroll}>${content}</div>
      ${
        this.hasMore
          ? html`<svg class="more" aria-hidden="true" @click=${this.scrollOn}><path d="M26 14l6 5 6-5" /></svg>`
          : nothing
      }`;
  }

  private get list(): HTMLElement | null | undefined {
    return this.body.value?.querySelector<HTMLElement>(".rows");
  }

  private get scroller(): HTMLElement | null | undefined {
    return this.listScrolls ? this.list : this.body.value;
  }

  private measure(): void {
    const { list, scroller } = this;
    const body = this.body.value;
    if (!body) return;
    const roomForList = (list?.offsetHeight ?? 0) - (body.scrollHeight - body.clientHeight);
    const listScrolls = roomForList >= LEAST_LIST_PIXELS;
    const below = scroller ? scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop : 0;
    const hasMore = below > SLACK_PIXELS;
    if (listScrolls === this.listScrolls && hasMore === this.hasMore) return;
    this.listScrolls = listScrolls;
    this.hasMore = hasMore;
    // A change of layout within the observer's callback would count as a loop.
    requestAnimationFrame(() => this.host.requestUpdate());
  }

  private readonly scrollOn = (event: Event): void => {
    // This is no tap on the card.
    event.stopPropagation();
    const { scroller } = this;
    scroller?.scrollBy({ top: 0.75 * scroller.clientHeight, behavior: "smooth" });
  };
}
