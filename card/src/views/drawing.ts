/** What a view hands to the plot, and the marks that the views share. */
import { type SVGTemplateResult, svg } from "lit";
import type { Options } from "../config";
import { type Format, HOUR, MINUTE } from "../format";
import {
  type Box,
  indexOfLeast,
  multiples,
  type Point,
  type Scale,
  sampleAt,
  within,
} from "../geometry";
import {
  BANDS,
  type Chart,
  type MoonReadings,
  type PathChart,
  type Phase,
  type Sample,
  type Span,
} from "../messages";

export interface Scene {
  width: number;
  height: number;
  now: number;
  format: Format;
  options: Options;
  /** Null unless the Moon is to be drawn. */
  moon: MoonReadings | null;
}

export type Row = readonly [label: string, value: string];

/** A place on the chart at which the pointer or the arrow keys can rest. */
export interface Stop {
  point: Point;
  read(): { heading: string; rows: Row[] };
}

export interface Drawing {
  picture: SVGTemplateResult;
  /** The text alternative. */
  description: string;
  frame: Box;
  stops: Stop[];
  /** The stop at which the keyboard starts, and how many the up and down arrows skip. */
  presentStop: number;
  stopsPerLeap: number;
  /** Whether a stop stands for its whole column, rather than for a point. */
  columns: boolean;
}

const STOP_SECONDS = 10 * MINUTE;
export const AXIS_HEIGHT = 20;
const ELEVATION_AXIS_WIDTH = 28;

/** The axis font's width, with room to spare. Measuring would force a layout. */
export const textWidth = (text: string) => text.length * 6.6;

/** The instants within a span at which the place's clock shows a whole hour. */
export function wholeHours([start, end]: Span, format: Format): { time: number; hour: number }[] {
  return multiples(15 * MINUTE, start, end)
    .map((time) => ({ time, hour: format.clockSeconds(time) / HOUR }))
    .filter(({ hour }) => Number.isInteger(hour));
}

/** Every so many of them. The hour that daylight saving repeats counts once. */
export function everyNthHour(step: number, span: Span, format: Format) {
  return wholeHours(span, format).filter(
    ({ hour }, index, all) => hour % step === 0 && hour !== all[index - 1]?.hour,
  );
}

/** The frame of a view that has elevations at its side. */
export function elevationFrame({ width, height, options }: Scene): Box {
  const left = options.compact ? 0 : ELEVATION_AXIS_WIDTH;
  return { left, top: 0, right: width, bottom: height - AXIS_HEIGHT };
}

/** A stop every ten minutes along a path. The span's end is the next day's start. */
export function stopsAlong(
  path: readonly Sample[],
  [start, end]: Span,
  now: number,
  stopAt: (sample: Sample) => Stop,
): Pick<Drawing, "stops" | "presentStop" | "stopsPerLeap"> {
  const samples = multiples(STOP_SECONDS, start, end - 1)
    .map((time) => sampleAt(path, time))
    .filter((sample) => sample !== undefined);
  return {
    stops: samples.map(stopAt),
    presentStop: indexOfLeast(samples.map(([time]) => Math.abs(time - now))),
    stopsPerLeap: HOUR / STOP_SECONDS,
  };
}

export function phaseAt(chart: PathChart, time: number): Phase {
  return [...BANDS].reverse().find((band) => within(chart.bands[band], time)) ?? "night";
}

/** The values at a point on the Sun's path. */
export function sampleRows(
  chart: Chart,
  format: Format,
  [time, azimuth, elevation]: Sample,
): Row[] {
  const rows: Row[] = [
    [format.text("elevation"), format.angle(elevation)],
    [format.text("azimuth"), format.bearing(azimuth)],
  ];
  if (chart.has_skyline) {
    rows.push([
      format.text("direct_sun"),
      format.text(within(chart.direct_sun, time) ? "yes" : "no"),
    ]);
  }
  return rows;
}

export function rectangle(box: Box, className: string): SVGTemplateResult {
  return svg`<rect class=${className} x=${box.left} y=${box.top}
    width=${box.right - box.left} height=${box.bottom - box.top} />`;
}

/** Clips its content to the frame's rounded corners. */
export function framed(box: Box, content: SVGTemplateResult): SVGTemplateResult {
  return svg`
    <clipPath id="frame"><rect x=${box.left} y=${box.top} rx="8"
      width=${box.right - box.left} height=${box.bottom - box.top} /></clipPath>
    <g clip-path="url(#frame)">${content}</g>`;
}

export function rule(frame: Box, y: number, className: string): SVGTemplateResult {
  return svg`<path class=${className} d="M${frame.left} ${Math.round(y) + 0.5}H${frame.right}" />`;
}

/** A label under the frame. One that would stick out of the chart is left out. */
export function labelBelow(frame: Box, x: number, text: string): SVGTemplateResult | undefined {
  const reach = textWidth(text) / 2;
  if (x - reach < frame.left - 12 || x + reach > frame.right + 12) return undefined;
  return svg`<text x=${x} y=${frame.bottom + 15} text-anchor="middle">${text}</text>`;
}

export function labelBeside(frame: Box, y: number, text: string): SVGTemplateResult {
  return svg`<text x=${frame.left - 6} y=${y + 4} text-anchor="end">${text}</text>`;
}

/** A label gives way to the Sun when that is at the frame's edge. */
export function elevationLabels(
  frame: Box,
  elevations: number[],
  y: Scale,
  format: Format,
  sun: Point | undefined,
): SVGTemplateResult[] {
  const isHidden = (elevation: number) =>
    sun !== undefined && sun[0] < frame.left + 8 && Math.abs(sun[1] - y(elevation)) < 16;
  return elevations
    .filter((elevation) => !isHidden(elevation))
    .map((elevation) => labelBeside(frame, y(elevation), format.angle(elevation, 0)));
}

export function sunMark([x, y]: Point, shining: boolean): SVGTemplateResult {
  return svg`<g class=${shining ? "sun shining" : "sun"}>
    <circle class="glow" cx=${x} cy=${y} r="12" /><circle class="disc" cx=${x} cy=${y} r="6" /></g>`;
}
