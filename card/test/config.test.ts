import { expect, test } from "vitest";
import { type CardConfig, configFromForm, inEffect, readOptions } from "../src/config";
import { translator } from "../src/translate";

const type = "custom:sun-almanac-card";
const read = (options: object) => readOptions({ type, ...options }, translator("en"));

/** Change fields in the editor's form, which shows every option with its value. */
function edit(options: object, changes: object): CardConfig {
  const before = read(options);
  return configFromForm({ type, ...options, ...before, ...changes }, before);
}

test("no option is needed", () => {
  expect(read({})).toMatchObject({ view: "day", compact: false, config_entry_id: "" });
});

test("the default figures follow the view and the compact form", () => {
  expect(read({ view: "sky" }).figures).toEqual(["elevation", "azimuth", "direct_sun"]);
  expect(read({ compact: true }).figures).toEqual(["countdown", "sunrise", "sunset"]);
  expect(read({ figures: [] }).figures).toEqual([]);
});

test("options of other views do nothing to the blinds", () => {
  const left = { title: "Up", compact: true, tap_action: { action: "assist" } };
  expect(inEffect(read({ view: "blinds", ...left }))).toEqual(
    read({ view: "blinds", title: "Up" }),
  );
  expect(inEffect(read(left))).toMatchObject(left);
});

test("an option without a value has its default", () => {
  expect(read({ view: null, title: null, figures: null })).toEqual(read({}));
});

test.each([
  [{ view: "month" }, "“view” accepts: day, sky, year"],
  [{ compact: "yes" }, "“compact” accepts: true, false"],
  [{ figures: "sunset" }, "“figures” accepts: [countdown, "],
  [{ figures: ["moonrise"] }, "“figures” accepts: [countdown, "],
  [{ show_moon: 1 }, "“show_moon” accepts: true, false"],
  [{ tap_action: "none" }, "“tap_action” accepts: an action, such as {action: none}"],
  [{ title: ["Sun"] }, "“title” accepts: text"],
  [{ config_entry_id: 7 }, "“config_entry_id” accepts: text"],
])("%j is refused", (options, message) => {
  expect(() => read(options)).toThrow(message);
});

test("the editor writes no defaults, and keeps the dashboard's own keys", () => {
  const grid_options = { columns: 6 };
  expect(edit({ grid_options }, { view: "sky" })).toEqual({ type, view: "sky", grid_options });
  expect(edit({ view: "sky" }, { compact: true })).toEqual({ type, view: "sky", compact: true });
  expect(edit({ title: "Sun" }, { title: undefined })).toStrictEqual({ type });
});

test("the editor keeps chosen figures, in the card's order, even if there are none", () => {
  expect(edit({}, { figures: ["sunset", "phase"] }).figures).toEqual(["phase", "sunset"]);
  expect(edit({ figures: [] }, { view: "year" }).figures).toEqual([]);
});

test("the editor keeps a tap action whole, and can take it away", () => {
  const tap_action = { action: "navigate", navigation_path: "/sun" };
  expect(edit({ tap_action }, { view: "sky" })).toEqual({ type, view: "sky", tap_action });
  expect(edit({ tap_action }, { tap_action: undefined })).toEqual({ type });
});
