/** Made-up data with round numbers, so that expected values can be worked out on paper. */
import { Format } from "../src/format";
import type { Locale } from "../src/hass";
import type {
  Bands,
  Blind,
  Blinds,
  DayChart,
  MoonReadings,
  Readings,
  Sample,
  SkyChart,
  UtcOffset,
} from "../src/messages";

export const instant = (iso: string) => Date.parse(iso) / 1000;
export const at = (clock: string) => instant(`2027-03-10T${clock}Z`);
const MIDNIGHT = at("00:00");

export function formatOf(locale: Partial<Locale> = {}, offsets: UtcOffset[] = [[0, 0]]): Format {
  return new Format(
    {
      language: "en-GB",
      time_format: "language",
      number_format: "language",
      time_zone: "local",
      ...locale,
    },
    offsets,
  );
}

/** Turns 15° and climbs or sinks 5° an hour: 30° at noon in the south, −30° at midnight. */
const PATH = Array.from(
  { length: 25 },
  (_, hour): Sample => [MIDNIGHT + hour * 3600, (hour * 15) % 360, 30 - 5 * Math.abs(hour - 12)],
);

const COMMON = {
  date: "2027-03-10",
  solar_day: [MIDNIGHT, MIDNIGHT + 86400] as const,
  time_zone: "UTC",
  utc_offsets: [],
  has_skyline: true,
  direct_sun: [[at("09:00"), at("15:00")] as const],
  path: PATH,
  bands: {
    astronomical_twilight: [[at("02:24"), at("21:36")]],
    nautical_twilight: [[at("03:36"), at("20:24")]],
    civil_twilight: [[at("04:48"), at("19:12")]],
    day: [[at("06:00"), at("18:00")]],
  } satisfies Bands,
  moon: null,
};

export const DAY_CHART: DayChart = { ...COMMON, view: "day" };

export const SKY_CHART: SkyChart = {
  ...COMMON,
  view: "sky",
  centre_azimuth: 180,
  june_solstice: [[180, 55]],
  december_solstice: [[180, 8]],
  analemma: [],
  skyline: [[0, 15]],
  obstacles: [],
  behind: [],
  windows: [
    { id: "k", name: "Kitchen", azimuth: 90, sunlit: [[at("09:00"), at("12:00")]], behind: [] },
  ],
};

export const KITCHEN: Blind = {
  id: "k",
  device_id: "kitchen",
  name: "Kitchen",
  kind: "blind",
  window: "south",
  is_automatic: true,
  is_responding: true,
  standing: 25,
  goal: { reason: "heat", position: 25 },
  next_move: { time: at("16:40"), position: 100, is_turn: false },
  plan: [
    [at("09:00"), "heat", 25],
    [at("16:40"), "no_sun", 100],
  ],
};

export const BLINDS: Blinds = {
  view: "blinds",
  place: null,
  time_zone: "UTC",
  utc_offsets: [],
  day: COMMON.solar_day,
  rows: [KITCHEN],
};

export const MOON: MoonReadings = {
  device_id: "moon",
  phase: "waxing_crescent",
  illumination: 25,
  seen_from_south: false,
  up: true,
  moonrise: null,
  moonset: null,
};

export const READINGS: Readings = {
  device_id: "home",
  place: null,
  moon: null,
  windows: {},
  time: at("10:00"),
  azimuth: 150,
  elevation: 20,
  phase: "day",
  daylight: "normal",
  day_length: 43200,
  day_length_change: 123,
  direct_sun_length: 21600,
  today: {
    astronomical_dawn: at("02:24"),
    nautical_dawn: at("03:36"),
    civil_dawn: at("04:48"),
    sunrise: at("06:00"),
    solar_noon: at("12:00"),
    sunset: at("18:00"),
    civil_dusk: at("19:12"),
    nautical_dusk: at("20:24"),
    astronomical_dusk: at("21:36"),
  },
  next: {
    solar_noon: at("12:00"),
    direct_sun_end: at("15:00"),
    sunset: at("18:00"),
    civil_dusk: at("19:12"),
    astronomical_dusk: null,
    sunrise: at("06:00") + 86400,
  },
};
