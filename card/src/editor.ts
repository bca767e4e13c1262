/** The visual editor: Home Assistant's own form, with the fields that the chosen view has. */
import { html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import {
  type CardConfig,
  configFromForm,
  DOMAIN,
  FIGURES,
  hasOneForm,
  type Options,
  readOptions,
  VIEWS,
  type View,
} from "./config";
import { hasMoon } from "./entities";
import type { Hass } from "./hass";
import { pageTranslator, type TextKey, type Translate, translator } from "./translate";

interface Field {
  name: keyof Options;
  required?: boolean;
  selector: object;
}

const SWITCHES: Record<View, (keyof Options)[]> = {
  day: ["compact", "show_moon"],
  sky: ["compact", "show_windows", "show_moon", "show_analemma"],
  year: ["compact", "show_equation_of_time"],
  plan: [],
  blinds: [],
};

const ACTIONS = ["more-info", "navigate", "url", "perform-action", "assist", "none"];

const HELP: Partial<Record<keyof Options, TextKey>> = {
  config_entry_id: "help_place",
  tap_action: "help_tap",
};

function fields(view: View, offersMoon: boolean, text: Translate): Field[] {
  const switches = SWITCHES[view].filter((name) => offersMoon || name !== "show_moon");
  const views = VIEWS.map((value) => ({ value, label: text(`view_${value}`) }));
  const figures = FIGURES.map((value) => ({ value, label: text(value) }));
  const common: Field[] = [
    { name: "view", required: true, selector: { select: { mode: "box", options: views } } },
    { name: "config_entry_id", selector: { config_entry: { integration: DOMAIN } } },
    { name: "title", selector: { text: {} } },
  ];
  if (hasOneForm(view)) return common;
  return [
    ...common,
    ...switches.map((name) => ({ name, selector: { boolean: {} } })),
    {
      name: "figures",
      selector: { select: { multiple: true, mode: "dropdown", options: figures } },
    },
    {
      name: "tap_action",
      selector: { ui_action: { actions: ACTIONS, default_action: "more-info" } },
    },
  ];
}

export class SunAlmanacCardEditor extends LitElement {
  @property({ attribute: false }) hass: Hass | undefined;
  @state() private form: (CardConfig & Options) | undefined;

  setConfig(config: CardConfig): void {
    this.form = { ...config, ...readOptions(config, pageTranslator()) };
  }

  protected override render() {
    if (!this.hass || !this.form) return nothing;
    const text = translator(this.hass.locale.language);
    return html`<ha-form
      .hass=${this.hass}
      .data=${this.form}
      .schema=${fields(this.form.view, hasMoon(this.hass.entities), text)}
      .computeLabel=${({ name }: Field) => text(`option_${name}`)}
      .computeHelper=${({ name }: Field) => HELP[name] && text(HELP[name])}
      @value-changed=${this.changed}
    ></ha-form>`;
  }

  private changed(event: CustomEvent<{ value: CardConfig }>): void {
    event.stopPropagation();
    if (!this.form) return;
    const detail = { config: configFromForm(event.detail.value, this.form) };
    this.dispatchEvent(
      new CustomEvent("config-changed", { detail, bubbles: true, composed: true }),
    );
  }
}
