import { expect, test } from "vitest";
import { around, type Box, multiples, overlap, type Point } from "../src/geometry";
import { placeTooltip } from "../src/tooltip";

const PHONE = { width: 390, height: 844 };
const chartAt = (top: number, width = 340, height = 190): Box => ({
  left: 25,
  top,
  right: 25 + width,
  bottom: top + height,
});

/** Where a tooltip goes for points all over the chart's visible part. */
function placings(width: number, height: number, chart: Box, screen = PHONE, isTouched = true) {
  const ys = multiples(20, Math.max(chart.top, 56), Math.min(chart.bottom, screen.height));
  return multiples(20, chart.left, chart.right).flatMap((x) =>
    ys.map((y) => {
      const point: Point = [x, y];
      const [left, top] = placeTooltip({ width, height }, point, chart, screen, isTouched);
      return { point, box: { left, top, right: left + width, bottom: top + height } };
    }),
  );
}

test.each([-60, 60, 180, 400, 750])("a touched chart at %i px stays clear", (top) => {
  const [chart, halfWide] = [chartAt(top), chartAt(top, 155)];
  const boxes = [chart, halfWide]
    .flatMap((each) => [...placings(150, 70, each), ...placings(320, 250, each)])
    .map(({ box }) => box);
  expect(boxes.length).toBeGreaterThan(100);
  expect(boxes.filter((box) => overlap(box, chart))).toEqual([]);
  expect(
    boxes.filter((box) => box.left < 0 || box.top < 0 || box.right > 390 || box.bottom > 844),
  ).toEqual([]);
});

test.each([
  ["a phone on its side", chartAt(80, 780, 280), { width: 844, height: 390 }],
  ["a small phone", chartAt(150, 270), { width: 320, height: 480 }],
  ["a compact card", chartAt(300, 340, 84), PHONE],
])("on %s no tooltip hides its point", (_, chart, screen) => {
  const all = [true, false].flatMap((isTouched) =>
    [70, 200, 600].flatMap((height) => placings(260, height, chart, screen, isTouched)),
  );
  expect(all.length).toBeGreaterThan(100);
  expect(all.filter(({ point, box }) => overlap(box, around(point, 3, 3)))).toEqual([]);
});

test("a mouse has it inside a chart that has room", () => {
  const chart = chartAt(300, 600, 300);
  const all = placings(200, 100, chart, { width: 1280, height: 800 }, false);
  expect(all.filter(({ box }) => !overlap(box, chart))).toEqual([]);
});
