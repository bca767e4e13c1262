import { expect, test } from "vitest";
import { defaultOptions, type View } from "../src/config";
import { drawDay } from "../src/views/day";
import { type Scene, wholeHours } from "../src/views/drawing";
import { drawSky, sweep } from "../src/views/sky";
import { at, DAY_CHART, formatOf, SKY_CHART } from "./examples";

const sceneOf = (view: View): Scene => ({
  width: 400,
  height: 200,
  now: at("10:02"),
  format: formatOf(),
  options: defaultOptions(view, false),
});

test("the day has a stop every ten minutes, starting from the present", () => {
  const { stops, presentStop, description } = drawDay(DAY_CHART, sceneOf("day"));
  expect(stops).toHaveLength(144);
  expect(stops[presentStop]?.read()).toEqual({
    heading: "10:00 · Day",
    rows: [
      ["Elevation", "20.0°"],
      ["Azimuth", "150.0° SE"],
      ["Direct sun", "Yes"],
    ],
  });
  expect([0, 24, 30].map((index) => stops[index]?.read().heading)).toEqual([
    "00:00 · Night",
    "04:00 · Nautical twilight",
    "05:00 · Civil twilight",
  ]);
  expect(description).toContain("10 March, from −30° at its lowest to 30° at its highest");
});

test.each([
  ["day", drawDay(DAY_CHART, sceneOf("day"))],
  ["sky", drawSky(SKY_CHART, sceneOf("sky"))],
])("every stop of the %s lies within its frame", (_, { stops, frame }) => {
  const outside = stops.filter(
    ({ point: [x, y] }) => x < frame.left || x > frame.right || y < frame.top || y > frame.bottom,
  );
  expect(stops.length).toBeGreaterThan(70);
  expect(outside).toEqual([]);
});

test("the sky names the windows that are sunlit at a stop", () => {
  const { stops, presentStop, stopsPerLeap } = drawSky(SKY_CHART, sceneOf("sky"));
  const labels = (index: number) => stops[index]?.read().rows.map(([label]) => label);
  expect(labels(presentStop)).toContain("Kitchen");
  expect(labels(presentStop + 2 * stopsPerLeap)).not.toContain("Kitchen");
});

test("a sweep that leaves the chart at one side comes back at the other", () => {
  expect(sweep(SKY_CHART, [at("09:00"), at("15:00")])).toEqual([[0.375, 0.625]]);
  expect(sweep({ ...SKY_CHART, centre_azimuth: 0 }, [at("09:00"), at("15:00")])).toEqual([
    [0.875, 1],
    [0, 0.125],
  ]);
});

test("hour marks follow a clock that is three quarters of an hour off", () => {
  const kathmandu = formatOf({}, [[0, 5.75 * 3600]]);
  expect(wholeHours([at("00:00"), at("02:00")], kathmandu)).toEqual([
    { time: at("00:15"), hour: 6 },
    { time: at("01:15"), hour: 7 },
  ]);
});
