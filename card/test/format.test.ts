import { expect, test } from "vitest";
import { at, formatOf, instant } from "./examples";

const plain = (text: string) => text.replace(/\s/g, " ");

test.each([
  ["en-GB", "language", "17:56"],
  ["en", "language", "5:56 PM"],
  ["en", "24", "17:56"],
  ["de", "language", "17:56"],
  ["de", "12", "5:56 PM"],
] as const)("%s with the time format %s shows %s", (language, time_format, expected) => {
  expect(plain(formatOf({ language, time_format }).time(at("17:56:59")))).toBe(expected);
});

test("just after midnight is 00 or 12, never 24", () => {
  expect(formatOf({ language: "en", time_format: "24" }).time(at("00:03"))).toBe("00:03");
  expect(plain(formatOf({ time_format: "12" }).time(at("00:03")))).toBe("12:03 am");
});

test("times follow the place's clock through a change", () => {
  const change = instant("2027-09-25T14:00:00Z");
  const wellington = formatOf({}, [
    [instant("2027-04-03T14:00:00Z"), 12 * 3600],
    [change, 13 * 3600],
  ]);
  expect([change - 1, change].map((time) => wellington.time(time))).toEqual(["01:59", "03:00"]);
});

test("times before 1970 and behind UTC are right", () => {
  expect(formatOf({}, [[0, -3.5 * 3600]]).time(instant("1950-01-01T02:00:00Z"))).toBe("22:30");
});

test.each([
  [0, "0 min"],
  [28169, "7 h 49 min"],
  [28170, "7 h 49 min"],
  [28220, "7 h 50 min"],
  [3590, "1 h"],
  [86400, "24 h"],
])("a length of %i s is %s", (seconds, expected) => {
  expect(formatOf().length(seconds)).toBe(expected);
});

test.each([
  [0, "0 s"],
  [-0.4, "0 s"],
  [-3, "−3 s"],
  [123, "+2 min 3 s"],
  [-3600, "−1 h"],
])("a change of %d s is %s", (seconds, expected) => {
  expect(formatOf().change(seconds)).toBe(expected);
});

test.each([
  [1, "in 1 min"],
  [3601, "in 1 h 1 min"],
  [47 * 3600, "in 47 h"],
  [25.2 * 86400, "in 25 days"],
])("a countdown of %i s is %s", (seconds, expected) => {
  expect(formatOf().countdown(seconds)).toBe(expected);
});

test("angles follow the profile's number format, and have no negative zero", () => {
  expect(formatOf({ language: "de" }).angle(-6.04)).toBe("−6,0°");
  expect(formatOf({ language: "de", number_format: "comma_decimal" }).angle(6.04)).toBe("6.0°");
  expect(formatOf().angle(-0.04)).toBe("0.0°");
});

test("compass points wrap around north", () => {
  const dutch = formatOf({ language: "nl" });
  expect([-90, 135, 350, 540].map((azimuth) => dutch.compassPoint(azimuth))).toEqual([
    "W",
    "ZO",
    "N",
    "Z",
  ]);
});

test("a coming time has its day unless it is today's, on the place's clock", () => {
  const format = formatOf({}, [[0, 11 * 3600]]);
  const coming = (iso: string) => format.comingTime(instant(iso), instant("2027-03-10T10:00Z"));
  expect(coming("2027-03-10T12:59Z")).toBe("23:59");
  expect(coming("2027-03-10T13:30Z")).toBe("tomorrow 00:30");
  expect(coming("2027-03-17T01:00Z")).toBe("17 March 12:00");
});
