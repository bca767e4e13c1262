/** The card's options: what users may write, and what applies when they leave it out. */
import type { Action } from "./hass";
import { DAILY_EVENTS } from "./messages";
import type { Translate } from "./translate";

export const CARD_TAG = "sun-almanac-card";
export const PLAN_TAG = "sun-almanac-plan";
export const DOMAIN = "sun_almanac";

export const VIEWS = ["day", "sky", "year", "plan", "blinds"] as const;
export type View = (typeof VIEWS)[number];

export const HEADLINE_FIGURES = [
  "countdown",
  "phase",
  "elevation",
  "azimuth",
  "day_length",
  "day_length_change",
] as const;
export const FIGURES = [...HEADLINE_FIGURES, ...DAILY_EVENTS, "direct_sun"] as const;
export type Figure = (typeof FIGURES)[number];

export interface Options {
  view: View;
  config_entry_id: string;
  title: string;
  compact: boolean;
  figures: readonly Figure[];
  show_windows: boolean;
  show_moon: boolean;
  show_analemma: boolean;
  show_equation_of_time: boolean;
  tap_action?: Action;
}

export type CardConfig = Partial<Options> & { type: string };

const FULL_FIGURES: Record<View, Figure[]> = {
  day: [
    "countdown",
    "day_length",
    "day_length_change",
    "civil_dawn",
    "sunrise",
    "solar_noon",
    "sunset",
    "civil_dusk",
    "direct_sun",
  ],
  sky: ["elevation", "azimuth", "direct_sun"],
  year: ["day_length", "day_length_change"],
  plan: [],
  blinds: [],
};

const COMPACT_FIGURES: Record<View, Figure[]> = {
  day: ["countdown", "sunrise", "sunset"],
  sky: ["elevation", "azimuth"],
  year: ["day_length"],
  plan: [],
  blinds: [],
};

export function defaultOptions(view: View, compact: boolean): Options {
  return {
    view,
    config_entry_id: "",
    title: "",
    compact,
    figures: (compact ? COMPACT_FIGURES : FULL_FIGURES)[view],
    show_windows: !compact,
    show_moon: !compact,
    show_analemma: false,
    show_equation_of_time: false,
  };
}

const SWITCHES = [
  "compact",
  "show_windows",
  "show_moon",
  "show_analemma",
  "show_equation_of_time",
] as const;

const isSwitch = (value: unknown) => typeof value === "boolean";
const isAction = (value: unknown) => typeof (value as Partial<Action>).action === "string";
const isOneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);

/** Fill in the defaults, or throw an error that names the option and what it accepts. */
export function readOptions(config: CardConfig, translate: Translate): Options {
  const options = defaultOptions(config.view ?? "day", config.compact ?? false);

  function take(option: keyof Options, isValid: (value: unknown) => boolean, accepted: string) {
    const value: unknown = config[option];
    // YAML gives null for a key without a value.
    if (value === undefined || value === null) return;
    if (!isValid(value)) throw new Error(translate("invalid_option", { option, accepted }));
    Object.assign(options, { [option]: value });
  }

  take("view", isOneOf(VIEWS), VIEWS.join(", "));
  take("config_entry_id", (value) => typeof value === "string", translate("accepts_text"));
  // YAML reads `title: 2027` as a number.
  take("title", (value) => typeof value !== "object", translate("accepts_text"));
  take(
    "figures",
    (value) => Array.isArray(value) && value.every(isOneOf(FIGURES)),
    `[${FIGURES.join(", ")}]`,
  );
  for (const option of SWITCHES) take(option, isSwitch, "true, false");
  take("tap_action", isAction, translate("accepts_action", { example: "{action: none}" }));
  return options;
}

/** Whether a view takes only a place and a title: no compact form, figures or tap action. */
export const hasOneForm = (view: View) => view === "blinds" || view === "plan";

/** Drops the options that a view does not take, which can be left over from another view. */
export function inEffect(options: Options): Options {
  const { view, config_entry_id, title } = options;
  return hasOneForm(view) ? { ...defaultOptions(view, false), config_entry_id, title } : options;
}

/**
 * Turn the editor's form, which shows defaults as values, back into a configuration.
 * Defaults stay out of it, so that they follow the view and the compact form.
 */
export function configFromForm(form: CardConfig, before: Options): CardConfig {
  const shown = defaultOptions(before.view, before.compact);
  const config: Record<string, unknown> = { ...form };
  if (form.figures) config.figures = FIGURES.filter((name) => form.figures?.includes(name));
  const defaults = { ...shown, view: "day", compact: false };
  for (const [option, value] of Object.entries(defaults)) {
    if (String(config[option] ?? value) === String(value)) delete config[option];
  }
  return config as CardConfig;
}
