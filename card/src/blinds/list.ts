/** The `blinds` view: a row for each blind, which a tap opens for its controls. */
import { html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { findEntity } from "../entities";
import type { Format } from "../format";
import type { Hass } from "../hass";
import type { Blind, Blinds, Reason } from "../messages";
import { renderHours, renderSteps, renderStrip } from "./plan";
import { blindsStyles } from "./styles";
import { describeNext, describePresent } from "./words";

const ICONS: Record<Reason, string> = {
  off: "power-off",
  alarm: "alarm-light",
  wind: "weather-windy",
  rain: "weather-rainy",
  hand: "hand-back-right",
  door: "door-open",
  night: "weather-night",
  heat: "sun-thermometer",
  glare: "sunglasses",
  left_closed: "window-shutter",
  no_sun: "window-shutter-open",
  cloudy: "weather-cloudy",
  cool: "thermometer-low",
};

export class SunAlmanacBlinds extends LitElement {
  static override styles = blindsStyles;

  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) blinds!: Blinds;
  @property({ attribute: false }) format!: Format;
  @property({ attribute: false }) now = 0;
  @state() private openId: string | undefined;
  /** Why the open row's last action failed. */
  @state() private failure: string | undefined;

  protected override render() {
    const rows = this.format.sortedByName(this.blinds.rows);
    return html`${renderHours(this.blinds.day, this.format)}
      <ul>${rows.map((blind) => this.renderRow(blind))}</ul>`;
  }

  private renderRow(blind: Blind) {
    const { format, now } = this;
    const isOpen = blind.id === this.openId;
    const reason = blind.goal?.reason ?? "no_sun";
    const toggle = () => {
      this.openId = isOpen ? undefined : blind.id;
      this.failure = undefined;
    };
    return html`<li>
      <button class="row" aria-expanded=${isOpen} @click=${toggle}>
        <ha-icon
          class=${blind.is_responding ? reason : "trouble"}
          icon="mdi:${blind.is_responding ? ICONS[reason] : "alert"}"
        ></ha-icon>
        <span class="name">${blind.name}</span>
        ${renderStrip(blind, this.blinds.day, now)}
        <span class="words">
          ${blind.is_responding ? nothing : html`<strong>${format.text("not_responding")}</strong>`}
          <span>${describePresent(blind, format)}</span>
          <span>${describeNext(blind, format, now)}</span>
        </span>
        <ha-icon icon="mdi:chevron-${isOpen ? "up" : "down"}"></ha-icon>
      </button>
      ${isOpen ? this.renderDetails(blind) : nothing}
    </li>`;
  }

  /** Home Assistant's own switch also reacts to a swipe, so this one is a plain button. */
  private renderDetails(blind: Blind) {
    const { format, failure } = this;
    const [automatic, resume] = ["automatic", "resume"].map((key) =>
      findEntity(this.hass.entities, blind, [key]),
    );
    const turn = () => this.act("switch", blind.is_automatic ? "turn_off" : "turn_on", automatic);
    const press = () => this.act("button", "press", resume);
    return html`<div class="details" role="group" aria-label=${blind.name}>
      <button role="switch" aria-checked=${blind.is_automatic} ?disabled=${!automatic} @click=${turn}>
        ${format.text("automatic")}
      </button>
      <button class="resume" ?disabled=${!resume} @click=${press}>${format.text("resume")}</button>
      ${failure === undefined ? nothing : html`<strong role="alert">${format.text("failed")} ${failure}</strong>`}
      ${renderSteps(blind, this.blinds.day, format, this.now)}
    </div>`;
  }

  /** An ordinary action, so that Home Assistant checks the user's rights. */
  private async act(domain: string, service: string, entity_id?: string): Promise<void> {
    const command = { type: "call_service", domain, service, target: { entity_id } };
    const { openId } = this;
    this.failure = undefined;
    try {
      await this.hass.connection.sendMessagePromise(command);
    } catch (error) {
      // A lost connection is rejected without a message.
      if (openId === this.openId) this.failure = (error as Partial<Error>).message ?? "";
    }
  }
}
