/** Elevation against azimuth: the Sun's paths as seen from the place, behind its skyline. */
import { svg } from "lit";
import type { Format } from "../format";
import {
  around,
  type Box,
  clip,
  indexOfLeast,
  line,
  multiples,
  overlap,
  type Point,
  sampleAt,
  scale,
  stretch,
  tickStep,
  turn,
  unwrap,
  within,
} from "../geometry";
import type { Direction, Sample, SkyChart, Span } from "../messages";
import {
  AXIS_HEIGHT,
  type Drawing,
  ELEVATION_AXIS_WIDTH,
  elevationLabels,
  framed,
  labelBelow,
  rectangle,
  rule,
  type Scene,
  STOP_SECONDS,
  STOPS_PER_HOUR,
  sampleRows,
  sunMark,
  textWidth,
  wholeHours,
} from "./drawing";

const HEADROOM = 20;
const STEEP_RADIANS = 1.3;
const GROUND_DEPTH_DEGREES = 6;
/** Whatever leaves the chart at one side comes back at the other. */
const LAPS = [-720, -360, 0, 360];

const directionOf = ([, azimuth, elevation]: Sample): Direction => [azimuth, elevation];
const elevationsOf = (directions: Direction[]) => directions.map(([, elevation]) => elevation);

/** Where an azimuth lies across the chart, from 0 to 1. */
export const across = (chart: SkyChart, azimuth: number) =>
  0.5 + turn(chart.centre_azimuth, azimuth) / 360;

/** The parts of the chart's width, from 0 to 1, that the Sun sweeps within a span. */
export function sweep(chart: SkyChart, span: Span): Span[] {
  const azimuths = unwrap(stretch(chart.path, span).map(directionOf)).map(([azimuth]) => azimuth);
  const least = Math.min(...azimuths);
  const from = across(chart, least);
  const to = from + (Math.max(...azimuths) - least) / 360;
  const parts: Span[] = [
    [from, Math.min(to, 1)],
    [0, Math.min(to - 1, from)],
  ];
  return parts.filter(([start, end]) => end > start);
}

/** Dots on the whole hours, with as many labels as fit beside the path without touching. */
function hourMarks(
  chart: SkyChart,
  format: Format,
  frame: Box,
  plot: (sample: Sample) => Point,
  obstacles: Box[],
) {
  const [start, end] = chart.solar_day;
  const marks = wholeHours([start, end - 1], format).flatMap(({ time, hour }) => {
    const sample = sampleAt(chart.path, time);
    if (!sample || plot(sample)[1] > frame.bottom - 4) return [];
    return [
      { time, hour, point: plot(sample), next: plot(sampleAt(chart.path, time + 60) ?? sample) },
    ];
  });
  const taken = [...obstacles, ...marks.map(({ point }) => around(point, 1, 1))];

  const widest = textWidth(format.shortHour(10));
  const hourStep = tickStep([1, 2, 3], (frame.right - frame.left) / 24, widest + 8);
  return marks.map(({ time, hour, point: [x, y], next }) => {
    const text = format.shortHour(hour);
    const halfWidth = textWidth(text) / 2;
    // Along the path's normal: above it or, where it is steep, towards the nearer edge.
    let slope = Math.atan((next[1] - y) / (next[0] - x || 1e-6));
    if (Math.abs(slope) > STEEP_RADIANS) {
      slope = Math.abs(slope) * Math.sign(2 * x - frame.left - frame.right);
    }
    const centre: Point = [x + Math.sin(slope) * (halfWidth + 7), y - Math.cos(slope) * 13];
    const box = around(centre, halfWidth + 2, 6);
    const fits =
      hour % hourStep === 0 &&
      box.left >= frame.left &&
      box.right <= frame.right &&
      box.top >= frame.top &&
      box.bottom <= frame.bottom &&
      !taken.some((other) => overlap(box, other));
    if (fits) taken.push(box);
    const shining = within(chart.direct_sun, time);
    return svg`<circle class=${shining ? "hour shining" : "hour"} cx=${x} cy=${y} r="2.5" />
      ${fits ? svg`<text class="inside" x=${centre[0]} y=${centre[1] + 4} text-anchor="middle">${text}</text>` : undefined}`;
  });
}

function readSample(chart: SkyChart, { format, options }: Scene, sample: Sample) {
  const [time] = sample;
  const rows = sampleRows(chart, format, sample);
  for (const { name, sunlit } of options.show_windows ? chart.windows : []) {
    if (within(sunlit, time)) rows.push([name, format.text("sunlit")]);
  }
  return { heading: format.time(time), rows };
}

function describe(chart: SkyChart, format: Format): string {
  const highest = (path: Direction[]) => format.angle(Math.max(...elevationsOf(path)), 0);
  return format.text("describe_sky", {
    date: format.date(chart.date),
    highest: highest(chart.path.map(directionOf)),
    june: highest(chart.june_solstice),
    december: highest(chart.december_solstice),
  });
}

export function drawSky(chart: SkyChart, scene: Scene): Drawing {
  const { format, now, options } = scene;
  const frame = {
    left: options.compact ? 0 : ELEVATION_AXIS_WIDTH,
    top: 0,
    right: scene.width,
    bottom: scene.height - AXIS_HEIGHT,
  };
  const today = stretch(chart.path, chart.solar_day).map(directionOf);
  const analemma = options.show_analemma ? chart.analemma : [];
  const top = Math.max(
    ...[today, chart.june_solstice, chart.december_solstice, analemma, chart.skyline].flatMap(
      elevationsOf,
    ),
  );
  // In the polar night the ground opens far enough to show the top of today's path.
  const bottom = Math.min(0, Math.max(...elevationsOf(today))) - GROUND_DEPTH_DEGREES;
  const leftAzimuth = chart.centre_azimuth - 180;
  const x = scale([leftAzimuth, leftAzimuth + 360], [frame.left, frame.right]);
  const y = scale([bottom, top], [frame.bottom, frame.top + HEADROOM]);
  const plot = ([, azimuth, elevation]: Sample): Point => [
    x(leftAzimuth + 360 * across(chart, azimuth)),
    y(elevation),
  ];
  const lapOf = (directions: Direction[], lap: number) =>
    directions.map(([azimuth, elevation]): Point => [x(azimuth + lap), y(elevation)]);
  const curve = (directions: Direction[], className: string) =>
    svg`<path class=${className}
      d=${LAPS.map((lap) => line(lapOf(unwrap(directions), lap))).join("")} />`;
  const inView = (sample: Sample | undefined): sample is Sample =>
    sample !== undefined && sample[2] >= bottom;

  const ridge = LAPS.flatMap((lap) => lapOf(chart.skyline, lap));
  const silhouette = ridge.length ? `${line(ridge)}V${frame.bottom}H${ridge[0]?.[0]}Z` : "";
  const azimuths = multiples(tickStep([45, 90], x(1) - x(0), 30), leftAzimuth, leftAzimuth + 360);
  const elevations = options.compact
    ? []
    : multiples(tickStep([10, 15, 30, 45], y(0) - y(1), 30), 0, top + 3);
  const present = sampleAt(chart.path, now);
  const sun = inView(present) ? plot(present) : undefined;

  const obstacles = [
    { ...frame, top: y(0), bottom: y(0) },
    ...analemma.map((direction) => around(plot([0, ...direction]), 0, 0)),
    ...(sun ? [around(sun, 10, 10)] : []),
  ];

  const picture = svg`
    ${framed(
      frame,
      svg`${rectangle(frame, "day")}
        ${elevations.map((elevation) => rule(frame, y(elevation), "grid"))}
        ${azimuths.slice(1, -1).map((azimuth) => svg`<path class="grid" d="M${Math.round(x(azimuth)) + 0.5} 0V${y(0)}" />`)}
        <g class="land">
          <path d=${silhouette} />${rectangle({ ...frame, top: y(0) }, "ground")}
        </g>
        ${rule(frame, y(0), "horizon")}
        ${curve(chart.june_solstice, "june")}${curve(chart.december_solstice, "december")}
        ${curve(analemma, "analemma")}${curve(today, "path")}
        ${clip(chart.direct_sun, chart.solar_day).map((span) => curve(stretch(chart.path, span).map(directionOf), "path shining"))}
        ${hourMarks(chart, format, frame, plot, obstacles)}`,
    )}
    ${azimuths.map((azimuth) => labelBelow(frame, x(azimuth), format.compassPoint(azimuth)))}
    ${elevationLabels(frame, elevations, y, format, sun)}
    ${sun && sunMark(sun, within(chart.direct_sun, now))}`;

  const [start, end] = chart.solar_day;
  const samples = multiples(STOP_SECONDS, start, end - 1)
    .map((time) => sampleAt(chart.path, time))
    .filter(inView);
  return {
    picture,
    description: describe(chart, format),
    frame,
    stops: samples.map((sample) => ({
      point: plot(sample),
      read: () => readSample(chart, scene, sample),
    })),
    presentStop: indexOfLeast(samples.map(([time]) => Math.abs(time - now))),
    stopsPerLeap: STOPS_PER_HOUR,
    columns: false,
  };
}
