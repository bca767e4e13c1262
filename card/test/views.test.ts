import { expect, test } from "vitest";
import { defaultOptions, type View } from "../src/config";
import type { Sample, SkyChart, Span, WindowDay } from "../src/messages";
import { timelineOf } from "../src/timeline";
import { drawDay } from "../src/views/day";
import { type Scene, wholeHours } from "../src/views/drawing";
import { drawSky, moonPass } from "../src/views/sky";
import { at, DAY_CHART, formatOf, SKY_CHART } from "./examples";

const sceneOf = (view: View): Scene => ({
  width: 400,
  height: 200,
  now: at("10:02"),
  format: formatOf(),
  options: defaultOptions(view, false),
  moon: null,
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

test("the sky lists the windows that are sunlit at a stop, and those behind each obstacle", () => {
  const morning: Span[] = [[at("09:00"), at("12:00")]];
  const tenOClock = [at("10:00")];
  const window = (name: string, sunlit: Span[], ...obstacles: string[]): WindowDay => ({
    id: name,
    name,
    azimuth: 180,
    sunlit,
    behind: obstacles.map((obstacle) => [obstacle, tenOClock]),
  });
  const chart: SkyChart = {
    ...SKY_CHART,
    behind: [["Barn", tenOClock]],
    windows: [
      window("Bath", [], "Oak", "Oak"),
      window("Kitchen", morning),
      window("Hall", [], "Oak", "Barn"),
      window("Attic", [], ""),
      window("Study", morning),
    ],
  };
  const listsAt = (clock: string, show_windows = true) => {
    const options = { ...defaultOptions("sky", false), show_windows };
    const { stops, presentStop } = drawSky(chart, { ...sceneOf("sky"), now: at(clock), options });
    return stops[presentStop]?.read().rows.slice(3);
  };
  expect(listsAt("10:00")).toEqual([
    ["Sunlit", "Kitchen, Study"],
    ["Behind Barn", "Hall"],
    ["Behind Oak", "Bath, Hall"],
    ["Behind a building or tree", "Attic"],
  ]);
  expect(listsAt("10:00", false)).toEqual([["Behind Barn", ""]]);
  expect(listsAt("12:00")).toEqual([]);
});

test.each([30, 56, 84, 150, 420])("in a sky of %i px, the higher Sun is drawn higher", (height) => {
  const { stops, frame } = drawSky(SKY_CHART, { ...sceneOf("sky"), height });
  const [midnight = 0, sunrise = 0, noon = 0] = [0, 36, 72].map((index) => stops[index]?.point[1]);
  expect(midnight).toBeGreaterThan(sunrise);
  // Noon's 30° are over half of June's 55°.
  expect(sunrise - noon).toBeGreaterThan((frame.bottom - frame.top) / 3);
});

test("at night the sky has the Sun below the horizon, and lower the deeper it is", () => {
  const { stops, presentStop } = drawSky(SKY_CHART, { ...sceneOf("sky"), now: at("23:00") });
  expect(stops[presentStop]?.read().rows[0]).toEqual(["Elevation", "−25.0°"]);
  const evening = stops.slice(72).map(({ point: [, y] }) => y);
  expect(evening).toEqual([...new Set(evening)].sort((one, other) => one - other));
});

test("the sky has the Moon's present way across it, or else its next", () => {
  const path = Array.from({ length: 73 }, (_, hour): Sample => [hour * 3600, 0, 0]);
  const hoursOf = (hour: number, ...up: Span[]) => {
    const moon = { path, up: up.map(([from, to]): Span => [from * 3600, to * 3600]) };
    const hours = moonPass({ ...SKY_CHART, moon }, hour * 3600).map(([time]) => time / 3600);
    return [hours[0], hours[hours.length - 1]];
  };
  expect(hoursOf(25, [20, 34], [45, 59])).toEqual([20, 34]);
  expect(hoursOf(35, [20, 34], [45, 59])).toEqual([45, 59]);
  expect(hoursOf(30, [0, 72])).toEqual([18, 42]);
  expect(hoursOf(30)).toEqual([undefined, undefined]);
});

test("the windows' strips cover the daylight, with few enough hours for a phone", () => {
  const timeline = (...day: Span[]) => {
    const chart: SkyChart = { ...SKY_CHART, windows: [], bands: { ...SKY_CHART.bands, day } };
    const found = timelineOf(chart, formatOf());
    return found && [found.span, found.hours.map(({ hour }) => hour)];
  };
  expect(timeline([at("08:00"), at("16:00")])).toEqual([
    [at("07:00"), at("17:00")],
    [8, 10, 12, 14, 16],
  ]);
  expect(timeline(SKY_CHART.solar_day)).toEqual([SKY_CHART.solar_day, [4, 8, 12, 16, 20]]);
  expect(timeline()).toBeUndefined();
});

test("under the midnight sun, the strips have the time before solar midnight too", () => {
  const [start, end] = SKY_CHART.solar_day;
  const chart: SkyChart = {
    ...SKY_CHART,
    solar_day: [at("01:50"), end],
    bands: { ...SKY_CHART.bands, day: [[start, end]] },
  };
  expect(timelineOf(chart, formatOf())?.span).toEqual([start, end]);
});

test("hour marks follow a clock that is three quarters of an hour off", () => {
  const kathmandu = formatOf({}, [[0, 5.75 * 3600]]);
  expect(wholeHours([at("00:00"), at("02:00")], kathmandu)).toEqual([
    { time: at("00:15"), hour: 6 },
    { time: at("01:15"), hour: 7 },
  ]);
});
