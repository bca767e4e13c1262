import { expect, test } from "vitest";
import { stretchesOf } from "../src/blinds/plan";
import { describeNext, describePresent, describeStep } from "../src/blinds/words";
import type { Blind, Kind, Reason } from "../src/messages";
import { at, BLINDS, formatOf, KITCHEN } from "./examples";

const format = formatOf();
const NOON = at("12:00");
const move = (position: number, time = at("16:40"), is_turn = false) => ({
  time,
  position,
  is_turn,
});

test.each([
  ["en-GB", "25%, against the heat. Opens at 16:40."],
  ["de", "25 %, Hitzeschutz. Öffnet um 16:40."],
  ["fr", "25 %, contre la chaleur. S’ouvre à 16:40."],
  ["es", "25 %, contra el calor. Se abre a las 16:40."],
  ["nl", "25%, tegen de warmte. Gaat om 16:40 open."],
])("a row in %s", (language, expected) => {
  const its = formatOf({ language });
  const words = `${describePresent(KITCHEN, its)} ${describeNext(KITCHEN, its, NOON)}`;
  expect(words.replace(/\s/g, " ")).toBe(expected);
});

test.each<[Kind, Reason, number, number | null, string]>([
  ["blind", "night", 0, null, "Shut, for the night."],
  ["blind", "heat", 25, 31, "31%, against the heat."],
  ["blind", "heat", 25, 100, "Open → 25%, against the heat."],
  ["blind", "hand", 100, 60, "60%, moved by hand."],
  ["blind", "off", 25, 100, "Open, switched off."],
  ["blind", "off", 25, null, "Switched off."],
  ["venetian", "glare", 0, 5, "Down, against glare."],
  ["awning", "wind", 0, 100, "Extended → retracted, because of wind."],
  ["awning", "left_closed", 60, 60, "60% out, as it was left."],
])("a %s under %s, due at %i and standing at %s", (kind, reason, position, standing, expected) => {
  const blind = { ...KITCHEN, kind, goal: { reason, position }, standing };
  expect(describePresent(blind, format)).toBe(expected);
});

test("a blind that has no goal yet is loading", () => {
  expect(describePresent({ ...KITCHEN, goal: null }, format)).toBe("Loading…");
});

test.each<[Kind, Blind["next_move"], string]>([
  ["blind", null, ""],
  ["blind", move(50), "Goes to 50% at 16:40."],
  ["curtain", move(0, at("07:00") + 86400), "Shuts tomorrow at 07:00."],
  ["venetian", move(0), "Goes down at 16:40."],
  ["venetian", move(0, at("12:20"), true), "Slats turn at 12:20."],
  ["awning", move(0), "Goes in at 16:40."],
  ["awning", move(100), "Goes out at 16:40."],
])("the next move of a %s, %j", (kind, next_move, expected) => {
  expect(describeNext({ ...KITCHEN, kind, next_move }, format, NOON)).toBe(expected);
});

test("tomorrow begins on the place's clock", () => {
  const tokyo = formatOf({}, [[0, 9 * 3600]]);
  expect(describeNext(KITCHEN, tokyo, NOON)).toBe("Opens tomorrow at 01:40.");
});

test("the strip shades what is covered, from the first goal that is known", () => {
  const drawn = (kind: Kind) =>
    stretchesOf({ ...KITCHEN, kind }, BLINDS.day).map(({ span, shade }) => [...span, shade]);
  expect(drawn("blind")).toEqual([
    [at("09:00"), at("16:40"), 75],
    [at("16:40"), BLINDS.day[1], 0],
  ]);
  expect(drawn("awning").map(([, , shade]) => shade)).toEqual([25, 100]);
});

test("the plan claims no position while a blind is switched off", () => {
  const [stretch] = stretchesOf({ ...KITCHEN, plan: [[NOON, "off", 25]] }, BLINDS.day);
  expect(stretch?.shade).toBe(0);
  expect(describeStep("blind", "off", 25, format)).toBe("Switched off");
});
