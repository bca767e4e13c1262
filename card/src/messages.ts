/**
 * What `sun_almanac/card/subscribe` sends. The Python package `card` builds it.
 * Instants are POSIX seconds, lengths are seconds and angles are degrees.
 */

import type { Plan } from "./plan/messages";

export type Span = readonly [start: number, end: number];
export type Sample = readonly [time: number, azimuth: number, elevation: number];
export type Direction = readonly [azimuth: number, elevation: number];
export type UtcOffset = readonly [since: number, offsetSeconds: number];

export type Phase =
  "night" | "astronomical_twilight" | "nautical_twilight" | "civil_twilight" | "day";

/** The phases above night, darkest first. A band holds the spans of that phase or a brighter one. */
export const BANDS = [
  "astronomical_twilight",
  "nautical_twilight",
  "civil_twilight",
  "day",
] as const;
export type Bands = Record<(typeof BANDS)[number], Span[]>;

export const DAILY_EVENTS = [
  "astronomical_dawn",
  "nautical_dawn",
  "civil_dawn",
  "sunrise",
  "solar_noon",
  "sunset",
  "civil_dusk",
  "nautical_dusk",
  "astronomical_dusk",
] as const;
export type DailyEvent = (typeof DAILY_EVENTS)[number];
export type CountdownEvent = DailyEvent | "direct_sun_start" | "direct_sun_end";

export type Daylight = "normal" | "always_above" | "always_below";

/** In the order of a month. */
export const MOON_PHASES = [
  "new_moon",
  "waxing_crescent",
  "first_quarter",
  "waxing_gibbous",
  "full_moon",
  "waning_gibbous",
  "last_quarter",
  "waning_crescent",
] as const;

export interface OnDevice {
  device_id: string | null;
}

export interface MoonReadings extends OnDevice {
  phase: (typeof MOON_PHASES)[number];
  /** In percent. */
  illumination: number;
  seen_from_south: boolean;
  up: boolean;
  /** The next of each. */
  moonrise: number | null;
  moonset: number | null;
}

export interface WindowReadings extends OnDevice {
  sunlit: boolean;
  /** Null while it is sunlit and no source tells of clouds. */
  sunshine: boolean | null;
  /** In percent open, for a window with a size. */
  blind_position: number | null;
  next_sun_start: number | null;
}

/** The sensors' values. They come with every update of the place. */
export interface Readings extends OnDevice {
  time: number;
  /** Its name, unless it is the home and the only place. */
  place: string | null;
  moon: MoonReadings | null;
  /** By id, and only for the `sky` and `plan` views. */
  windows: Record<string, WindowReadings>;
  azimuth: number;
  elevation: number;
  phase: Phase;
  daylight: Daylight;
  day_length: number;
  day_length_change: number;
  direct_sun_length: number;
  today: Record<DailyEvent, number | null>;
  next: Partial<Record<CountdownEvent, number | null>>;
}

interface ChartBase {
  /** Today on the place's clock, as YYYY-MM-DD. */
  date: string;
  /** From solar midnight to solar midnight. */
  solar_day: Span;
  /** Such as "America/New_York". */
  time_zone: string;
  utc_offsets: UtcOffset[];
  /** Whether there is a skyline, an obstacle or a site. */
  has_skyline: boolean;
  /** Covers both the solar day and the day on the clock. */
  direct_sun: Span[];
}

/** What the two views of a single day share. */
export interface PathChart extends ChartBase {
  path: Sample[];
  bands: Bands;
  moon: { path: Sample[]; up: Span[] } | null;
}

export interface DayChart extends PathChart {
  view: "day";
}

/** An obstacle, or a building or tree of the site. Those two may have an empty name. */
export interface Obstacle {
  name: string;
  for_some_windows: boolean;
  /** Clockwise. Its azimuths may run past north. */
  top: Direction[];
}

/** What hides the Sun, each with the times at which it does. Those are multiples of ten minutes. */
export type Behind = (readonly [obstacleName: string, times: number[]])[];

export interface WindowDay {
  id: string;
  name: string;
  /** Null if it lies flat. */
  azimuth: number | null;
  /** Covers both the solar day and the day on the clock. */
  sunlit: Span[];
  behind: Behind;
}

export interface SkyChart extends PathChart {
  view: "sky";
  /** North (0) or south (180), whichever today's Sun passes at noon. */
  centre_azimuth: number;
  june_solstice: Direction[];
  december_solstice: Direction[];
  analemma: Direction[];
  skyline: Direction[];
  /** From far to near. */
  obstacles: Obstacle[];
  behind: Behind;
  windows: WindowDay[];
}

export interface YearDay {
  date: string;
  /** Unlike all other spans, these two are in minutes on the clock, from 0 to 1440. */
  bands: Bands;
  /** Empty unless the chart `has_skyline`. */
  direct_sun: Span[];
  sunrise: number | null;
  solar_noon: number | null;
  sunset: number | null;
  day_length: number;
  direct_sun_length: number;
  equation_of_time_minutes: number;
  clock_change: number;
}

export interface YearChart extends ChartBase {
  view: "year";
  days: YearDay[];
}

export type Chart = DayChart | SkyChart | YearChart;

export interface PlanChart extends ChartBase, Plan {
  view: "plan";
}

export type Kind = "blind" | "curtain" | "venetian" | "awning";

export type Reason =
  | "off"
  | "alarm"
  | "wind"
  | "rain"
  | "hand"
  | "door"
  | "night"
  | "heat"
  | "glare"
  | "left_closed"
  | "no_sun"
  | "cloudy"
  | "cool";

/** Its positions are percent open, but an awning's are percent out. */
export interface Blind extends OnDevice {
  id: string;
  name: string;
  kind: Kind;
  /** The id of its window, which may have gone. */
  window: string;
  is_automatic: boolean;
  is_responding: boolean;
  /** Where its cover says that it is, if it measures that. */
  standing: number | null;
  /** Null until Home Assistant has started. */
  goal: { reason: Reason; position: number } | null;
  /** A turn moves only the slats. */
  next_move: { time: number; position: number; is_turn: boolean } | null;
  /** Today's goals, past and foreseen. The time before the first is unknown. */
  plan: (readonly [since: number, reason: Reason, position: number])[];
}

/** All of the `blinds` view. It comes whole, and only when something in it has changed. */
export interface Blinds
  extends Pick<ChartBase, "time_zone" | "utc_offsets">,
    Pick<Readings, "place"> {
  view: "blinds";
  /** Today, from midnight to midnight on the place's clock. */
  day: Span;
  rows: Blind[];
}

export type Shown = Chart | PlanChart | Blinds;

export type Problem =
  | "loading"
  | "no_place"
  | "place_missing"
  | "place_needed"
  | "unavailable"
  | "no_blinds"
  | "no_site";

/**
 * A chart comes with the first message, after a problem, and whenever it has changed.
 * With a plan comes the address of the module that draws it.
 */
export type Message =
  | { problem: Problem }
  | { readings: Readings; chart?: Chart | PlanChart; module?: string }
  | { blinds: Blinds; time: number };
