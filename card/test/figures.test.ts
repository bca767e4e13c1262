import { expect, test } from "vitest";
import { headlineRow, nextEvent } from "../src/figures";
import type { Readings, Span } from "../src/messages";
import { describeSpells } from "../src/spells";
import { at, formatOf, READINGS } from "./examples";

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
  const describe = (spans: Span[]) => describeSpells(spans, formatOf());
  expect(describe([])).toEqual(["No sun today"]);
  expect(describe(spells.slice(0, 2))).toEqual(["10:00–10:30", "12:00–12:30"]);
  expect(describe(spells)).toEqual(["10:00–16:30, with breaks"]);
  expect(describe([[0, 86380]])).toEqual(["All day"]);
});
