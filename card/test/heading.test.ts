import { expect, test } from "vitest";
import { mentions, otherZone } from "../src/heading";
import type { Chart, UtcOffset, YearDay } from "../src/messages";
import { DAY_CHART, formatOf, instant } from "./examples";

test.each([
  ["Sun in New York", "new york", true],
  ["Zürich: today", "Zürich", true],
  ["Sunbathing", "Bath", false],
  ["Romantic evenings", "Roma", false],
])("whether the title “%s” names “%s” is %s", (title, name, expected) => {
  expect(mentions(title, name)).toBe(expected);
});

const YEAR_CHART: Chart = { ...DAY_CHART, view: "year", days: Array<YearDay>(365) };
const hours = (count: number): UtcOffset[] => [[0, count * 3600]];
const LONDON: UtcOffset[] = [
  [0, 0],
  [instant("2027-03-28T01:00Z"), 3600],
  [instant("2027-10-31T01:00Z"), 0],
];

// The day is 10 March, before any clock goes forward.
test.each([
  ["America/New_York", hours(-5), "Europe/London", true, true],
  ["Europe/London", LONDON, "Europe/London", false, false],
  ["Europe/London", LONDON, "Europe/Lisbon", false, false],
  ["America/Phoenix", hours(-7), "America/Denver", false, true],
  ["Asia/Kathmandu", hours(5.75), "Asia/Kolkata", true, true],
  ["Pacific/Kiritimati", hours(14), "Pacific/Honolulu", true, true],
  ["Europe/London", LONDON, "Unknown/Zone", true, true],
])(
  "%s (%j) seen from %s is named by day: %s, by year: %s",
  (time_zone, offsets, user, ...named) => {
    const zones = [DAY_CHART, YEAR_CHART].map((chart) =>
      otherZone({ ...chart, time_zone }, formatOf({}, offsets), user),
    );
    const text = `Time zone: ${time_zone.replace("_", " ")}`;
    expect(zones).toEqual(named.map((isNamed) => (isNamed ? text : undefined)));
  },
);
