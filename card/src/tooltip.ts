/** Puts the values of a point where they hide neither it nor much of the chart. */
import { type Box, clamp, type Point } from "./geometry";

const GAP = 12;
const CHART_GAP = 4;
/** Home Assistant's toolbar, or on some phones the camera, is in this much of the screen's top. */
const TOOLBAR = 56;

interface Size {
  width: number;
  height: number;
}

/**
 * The tooltip's top left corner. It is beside the point if that is inside the chart, and
 * otherwise above or below the chart. A finger's goes outside first, since phones have small charts.
 */
export function placeTooltip(
  { width, height }: Size,
  [x, y]: Point,
  chart: Box,
  screen: Size,
  isTouched: boolean,
): Point {
  const centred = clamp(x - width / 2, GAP, screen.width - GAP - width);
  const outside: Point[] = [
    [centred, chart.top - CHART_GAP - height],
    [centred, chart.bottom + CHART_GAP],
  ];
  const left = 2 * x > chart.left + chart.right ? x - GAP - width : x + GAP;
  const top = clamp(chart.top + CHART_GAP, TOOLBAR, screen.height - height);
  const beside: Point = [left, top];
  const fitsChart =
    left >= chart.left && left + width <= chart.right && top + height <= chart.bottom;
  const isOnScreen = ([left, top]: Point) =>
    left >= 0 && top >= TOOLBAR && left + width <= screen.width && top + height <= screen.height;
  const choices = fitsChart && !isTouched ? [beside, ...outside] : [...outside, beside];
  return choices.find(isOnScreen) ?? [centred, 2 * y > screen.height ? y - GAP - height : y + GAP];
}

/** As a popover it is neither cut off by a card that scrolls nor covered by the next one. */
export function showTooltip(
  tooltip: HTMLElement,
  plot: HTMLElement,
  [x, y]: Point,
  isTouched: boolean,
): void {
  const chart = plot.getBoundingClientRect();
  tooltip.style.transform = "";
  tooltip.togglePopover?.(true);
  const origin = tooltip.getBoundingClientRect();
  const screen = { width: window.innerWidth, height: window.innerHeight };
  const point: Point = [chart.left + x, chart.top + y];
  const [left, top] = placeTooltip(origin, point, chart, screen, isTouched);
  tooltip.style.transform = `translate(${Math.round(left - origin.left)}px, ${Math.round(top - origin.top)}px)`;
}
