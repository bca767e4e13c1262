import { expect, test } from "vitest";
import { headlineRow, nextEvent, polarNotice } from "../src/figures";
import type { Readings, Span } from "../src/messages";
import { litPart } from "../src/moon";
import { describeSun } from "../src/plan/words";
import { describeSpells, lightOn } from "../src/spells";
import { at, formatOf, MOON, READINGS, SKY_CHART } from "./examples";

test("the countdown is to sunrise, sunset or another event that the card shows", () => {
  expect(nextEvent(READINGS, [], at("10:00"))?.event).toBe("sunset");
  expect(nextEvent(READINGS, ["solar_noon"], at("10:00"))?.event).toBe("solar_noon");
  expect(nextEvent(READINGS, ["direct_sun"], at("10:00"))?.event).toBe("direct_sun_end");
});

test("the countdown moves on by itself at the event", () => {
  expect(nextEvent(READINGS, ["civil_dusk"], at("17:59:59"))?.event).toBe("sunset");
  expect(nextEvent(READINGS, ["civil_dusk"], at("18:00"))?.event).toBe("civil_dusk");
  expect(headlineRow("countdown", READINGS, [], formatOf(), at("07:00") + 86400)).toEqual([
    "Next event",
    "–",
  ]);
});

test("the polar night is named, and counts down to its end", () => {
  const polar: Readings = {
    ...READINGS,
    daylight: "always_below",
    day_length_change: 0,
    next: { solar_noon: at("12:00"), sunrise: at("11:00") + 25 * 86400 },
  };
  const row = (figure: "countdown" | "day_length_change") =>
    headlineRow(figure, polar, ["solar_noon"], formatOf(), at("10:00"));
  expect(row("countdown")).toEqual(["Sunrise", "in 25 days"]);
  expect(row("day_length_change")).toEqual(["Today", "Polar night"]);
});

test("spells are listed, or summed up if there are many", () => {
  const spells = ["10", "12", "14", "16"].map((hour): Span => [at(`${hour}:00`), at(`${hour}:30`)]);
  const describe = (spans: Span[]) => describeSpells(spans, SKY_CHART.solar_day, formatOf());
  expect(describe([])).toEqual(["No sun today"]);
  expect(describe(spells.slice(0, 2))).toEqual(["10:00–10:30", "12:00–12:30"]);
  expect(describe(spells)).toEqual(["10:00–16:30, with breaks"]);
  expect(describe([[at("10:44:10"), at("10:44:40")]])).toEqual(["10:44"]);
  const [start, end] = SKY_CHART.solar_day;
  expect(describe([[start - 600, end]])).toEqual(["All day"]);
  // A north window under the midnight sun.
  expect(
    describe([
      [start - 600, at("07:00")],
      [at("18:00"), end],
    ]),
  ).toEqual(["until 07:00", "from 18:00"]);
});

test("a polar night or day says when it ends, from its first minute and despite twilight", () => {
  const notice = (daylight: Readings["daylight"], next: Readings["next"]) =>
    polarNotice({ ...READINGS, daylight, next }, formatOf({}, [[0, 7200]]), at("10:00"));
  const later = (clock: string, days: number) => at(clock) + days * 86400;
  const returning = {
    civil_dusk: at("14:00"),
    sunrise: later("11:00", 25),
    sunset: later("12:00", 25),
  };
  expect(notice("always_below", returning)).toBe("The Sun returns on 4 April");
  expect(notice("normal", returning)).toBe("The Sun returns on 4 April");
  expect(notice("always_above", { sunset: later("22:30", 3), sunrise: later("23:00", 3) })).toBe(
    "The Sun next sets on 14 March",
  );
  expect(notice("normal", READINGS.next)).toBeUndefined();
});

test("a day without sun says when there next is some", () => {
  expect(describeSpells([], SKY_CHART.solar_day, formatOf(), at("09:00") + 9 * 86400)).toEqual([
    "No sun until 19 March",
  ]);
});

test.each([
  [false, false, "shade"],
  [true, null, "sunlit"],
  [true, true, "sunshine"],
  [true, false, "no_sunshine"],
])("sunlit %s with sunshine %s is %s", (sunlit, sunshine, expected) => {
  const window = { device_id: null, blind_position: null, next_sun_start: null };
  expect(lightOn({ ...window, sunlit, sunshine })).toBe(expected);
});

test.each([
  ["waxing_crescent", 25, false, { edge: 1, terminator: 0.5 }],
  ["waxing_crescent", 25, true, { edge: -1, terminator: -0.5 }],
  ["waning_gibbous", 75, false, { edge: -1, terminator: 0.5 }],
  ["waning_gibbous", 75, true, { edge: 1, terminator: -0.5 }],
] as const)(
  "a %s Moon, %i%% lit, from the south: %s",
  (phase, illumination, seen_from_south, lit) => {
    expect(litPart({ ...MOON, phase, illumination, seen_from_south })).toEqual(lit);
  },
);

test("the plan words a window's sun on any date", () => {
  const describe = (...spans: Span[]) => {
    const { date, solar_day } = SKY_CHART;
    return describeSun({ date, solar_day, open_ground: [], sunlit: { w: spans } }, "w", formatOf());
  };
  const hour = (from: string): Span => [at(from), at(from) + 3600];
  const { text } = formatOf();
  expect(describe()).toBe(text("no_sun_on_date"));
  expect(describe(hour("09:00"), hour("11:00"))).toBe("09:00–10:00, 11:00–12:00");
  expect(describe(...["09:00", "11:00", "13:00", "15:00"].map(hour))).toBe(
    text("with_breaks", { extent: "09:00–16:00" }),
  );
});
