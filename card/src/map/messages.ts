/** What the commands `sun_almanac/map/…` take and give. The Python package `site_map` has them. */
import type { Hass } from "../hass";
import type { Kind } from "../messages";
import type * as plan from "../plan/messages";

/** The server ignores the ids of buildings and trees. */
export type Building = plan.Building & { id: string };
export type Tree = plan.Tree & { id: string };

export interface Size {
  width: number;
  height: number;
  sill_height: number;
}

/** A window, a skylight or a spot. A null direction or height is that of the roof or the ground. */
export interface Window {
  id: string;
  /** The stored window whose other settings a copy gets. */
  like?: string;
  /** Empty until someone types one. */
  name: string;
  /** Null if it has not been placed. */
  at: plan.Position | null;
  azimuth: number | null;
  tilt: number | null;
  height_above_ground: number | null;
  size: Size | null;
  /** Lets the page warn when a skylight is no longer on a roof. The server ignores it. */
  wasOnRoof?: boolean;
}

/** A new venetian must say whether it is `outside`, and a new awning whether it is `inverted`. */
export interface Blind {
  cover: string;
  window: string;
  outside?: boolean;
  inverted?: boolean;
}

/** It is never changed in place, so that undo can keep the old ones. */
export interface Draft {
  buildings: readonly Building[];
  trees: readonly Tree[];
  windows: readonly Window[];
  blinds: readonly Blind[];
}

export interface FreeCover {
  name: string;
  kind: Kind;
  /** The usual one of its kind, with its unit. */
  wind_limit: string | null;
}

export interface Choices {
  covers: Record<string, FreeCover>;
  /** Those to offer, best first. */
  weathers: string[];
  weather: string | null;
  wind_source: string | null;
  periods: { value: string; label: string }[];
  has_night: boolean;
  night: string | null;
}

export interface Opened {
  entry_id: string;
  name: string;
  revision: string;
  origin: readonly [latitude: number, longitude: number];
  time: number;
  most_features: number;
  choices: Choices;
  draft: Draft;
  year: plan.SunYear;
}

export interface Preview {
  roofs: plan.Roof[];
  windows: Record<string, plan.Mark & { whereabouts: string }>;
  day: plan.SunDay;
  /** Only if the date is not in the page's `known_year`. */
  year?: plan.SunYear;
}

export type Doubt = "agrees" | "out_of_view" | "nothing_there" | "no_height_fits";

export type Correction =
  | { doubt: Doubt }
  | {
      heights: {
        part: "buildings" | "trees";
        index: number;
        height: number;
        roof_height: number;
      }[];
    };

export interface Refusal {
  code?: string;
  message?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

/** What the page needs of Home Assistant beyond what the card does. */
export interface PageHass extends Hass {
  states: Record<
    string,
    { attributes: { friendly_name?: string; current_position?: number } } | undefined
  >;
  areas: Record<string, { name: string } | undefined>;
  loadBackendTranslation(
    category: string,
    integration: string,
  ): Promise<(key: string, values?: Record<string, string>) => string>;
}
