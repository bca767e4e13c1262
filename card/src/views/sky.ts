/** Elevation against azimuth: the Sun's paths as seen from the place, behind its skyline. */
import { svg } from "lit";
import { DAY, type Format } from "../format";
import {
  around,
  type Box,
  clip,
  line,
  multiples,
  overlap,
  type Point,
  type Scale,
  sampleAt,
  scale,
  stretch,
  tickStep,
  turn,
  unwrap,
  within,
} from "../geometry";
import type { Behind, Direction, Sample, SkyChart } from "../messages";
import { moonMark } from "../moon";
import {
  type Drawing,
  elevationFrame,
  elevationLabels,
  framed,
  labelBelow,
  phaseAt,
  type Row,
  rectangle,
  rule,
  type Scene,
  sampleRows,
  stopsAlong,
  sunMark,
  textWidth,
  wholeHours,
} from "./drawing";
import { obstacleNames, obstacleShapes } from "./obstacles";

const HEADROOM = 20;
const DEEPEST_GROUND = 56;
const STEEP_RADIANS = 1.3;
const SUN_CLEARANCE = 9;
const UNSQUEEZED_DEPTH_DEGREES = 20;
/** Whatever leaves the chart at one side comes back at the other. */
const LAPS = [-720, -360, 0, 360];

const directionOf = ([, azimuth, elevation]: Sample): Direction => [azimuth, elevation];
const elevationsOf = (directions: Direction[]) => directions.map(([, elevation]) => elevation);

/**
 * The Moon's way across the sky now or, while it is down, next. Where it stays up for
 * days, that is the day around the present.
 */
export function moonPass({ moon }: SkyChart, now: number): Sample[] {
  const pass = moon?.up.find(([, end]) => end > now);
  if (!moon || !pass) return [];
  const start = Math.max(pass[0], Math.min(now - DAY / 2, pass[1] - DAY));
  return stretch(moon.path, [start, Math.min(pass[1], start + DAY)]);
}

/** Heights are to scale. The depths share a band of ground, so that the Sun never leaves. */
function heightScale(frame: Box, lowest: number, highest: number): Scale {
  const squeeze = (depth: number) => Math.asinh(depth / UNSQUEEZED_DEPTH_DEGREES);
  const height = frame.bottom - frame.top;
  // The margins are shares of a low chart, which they would otherwise fill.
  const ground = Math.min(height / 5, DEEPEST_GROUND);
  const clearance = Math.min(ground / 2, SUN_CLEARANCE);
  const horizon = frame.bottom - (lowest < 0 ? ground : clearance);
  const summit = frame.top + Math.min(height / 8, HEADROOM);
  const above = scale([0, Math.max(highest, 10)], [horizon, summit]);
  const below = scale([0, squeeze(Math.min(lowest, -10))], [horizon, frame.bottom - clearance]);
  return (elevation) => (elevation >= 0 ? above(elevation) : below(squeeze(elevation)));
}

/** Dots on the whole hours, with as many labels as fit beside the path without touching. */
function hourMarks(
  chart: SkyChart,
  format: Format,
  frame: Box,
  plot: (sample: Sample) => Point,
  taken: Box[],
) {
  const [start, end] = chart.solar_day;
  // Those of twilight, or in a deep polar night those around noon.
  const lowestMarked = Math.min(0, Math.max(...chart.path.map(([, , elevation]) => elevation))) - 6;
  const marks = wholeHours([start, end - 1], format).flatMap(({ time, hour }) => {
    const sample = sampleAt(chart.path, time);
    if (!sample || sample[2] < lowestMarked) return [];
    return [
      { time, hour, point: plot(sample), next: plot(sampleAt(chart.path, time + 60) ?? sample) },
    ];
  });
  taken.push(...marks.map(({ point }) => around(point, 1, 1)));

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

/** The windows are listed by what the Sun does there, so that many make few rows. */
function readSample(chart: SkyChart, { format, options }: Scene, sample: Sample) {
  const [time] = sample;
  const obstaclesOf = (behind: Behind) =>
    new Set(
      behind
        .filter(([, times]) => times.includes(time))
        .map(([obstacle]) => format.text(obstacle ? "behind" : "behind_unnamed", { obstacle })),
    );
  const windows = options.show_windows ? chart.windows : [];
  const namesByLabel = new Map<string, string[]>();
  const add = (label: string, ...names: string[]) =>
    namesByLabel.set(label, [...(namesByLabel.get(label) ?? []), ...names]);
  for (const { name, sunlit } of windows)
    if (within(sunlit, time)) add(format.text("sunlit"), name);
  for (const label of obstaclesOf(chart.behind)) add(label);
  for (const { name, behind } of windows) for (const label of obstaclesOf(behind)) add(label, name);
  const lists = [...namesByLabel].map(([label, names]): Row => [label, names.join(", ")]);
  return { heading: format.time(time), rows: [...sampleRows(chart, format, sample), ...lists] };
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
  const frame = elevationFrame(scene);
  const today = stretch(chart.path, chart.solar_day).map(directionOf);
  const analemma = options.show_analemma ? chart.analemma : [];
  const moon = scene.moon ? moonPass(chart, now).map(directionOf) : [];
  const obstacles = chart.obstacles.filter(
    (each) => options.show_windows || !each.for_some_windows,
  );
  const outlines = [chart.skyline, ...obstacles.map((each) => each.top)];
  const top = Math.max(
    ...[today, chart.june_solstice, chart.december_solstice, analemma, moon, ...outlines].flatMap(
      elevationsOf,
    ),
  );
  const leftAzimuth = chart.centre_azimuth - 180;
  const x = scale([leftAzimuth, leftAzimuth + 360], [frame.left, frame.right]);
  const y = heightScale(frame, Math.min(...elevationsOf(today)), top);
  const plot = ([, azimuth, elevation]: Sample): Point => [
    x(chart.centre_azimuth + turn(chart.centre_azimuth, azimuth)),
    y(elevation),
  ];
  const lapsOf = (directions: Direction[]) =>
    LAPS.map((lap) =>
      directions.map(([azimuth, elevation]): Point => [x(azimuth + lap), y(elevation)]),
    );
  const curve = (directions: Direction[], className: string) =>
    svg`<path class=${className} d=${lapsOf(unwrap(directions)).map(line).join("")} />`;

  const ridge = lapsOf(chart.skyline).flat();
  const silhouette = ridge.length ? `${line(ridge)}V${frame.bottom}H${ridge[0]?.[0]}Z` : "";
  const azimuths = multiples(tickStep([45, 90], x(1) - x(0), 30), leftAzimuth, leftAzimuth + 360);
  const elevations = options.compact
    ? []
    : multiples(tickStep([10, 15, 30, 45], y(0) - y(1), 26), 0, top + 3);
  const present = sampleAt(chart.path, now);
  const sun = present && plot(present);
  const moonNow = scene.moon?.up && chart.moon ? sampleAt(chart.moon.path, now) : undefined;

  // What a label must keep clear of. Each label that is placed is added.
  const taken = [
    { ...frame, top: y(0), bottom: y(0) },
    ...analemma.map((direction) => around(plot([0, ...direction]), 0, 0)),
    ...[present, moonNow].flatMap((sample) => (sample ? [around(plot(sample), 10, 10)] : [])),
  ];
  const names = options.compact ? [] : obstacleNames(obstacles, lapsOf, frame, y(0), taken);

  const picture = svg`<g class="sky in_${phaseAt(chart, now)}">
    ${framed(
      frame,
      svg`${rectangle(frame, "air")}
        ${elevations.map((elevation) => rule(frame, y(elevation), "grid"))}
        ${azimuths.slice(1, -1).map((azimuth) => svg`<path class="grid" d="M${Math.round(x(azimuth)) + 0.5} 0V${y(0)}" />`)}
        <g class="land">
          <path class="ridge" d=${silhouette} />${rectangle({ ...frame, top: y(0) }, "")}
        </g>
        <clipPath id="above">${rectangle({ ...frame, bottom: y(0) }, "")}</clipPath>
        <g clip-path="url(#above)">
          ${obstacleShapes(obstacles, lapsOf, y(0))}
          ${curve(chart.june_solstice, "june")}${curve(chart.december_solstice, "december")}
        </g>
        ${rule(frame, y(0), "horizon")}
        ${curve(analemma, "analemma")}${curve(moon, "moon-path")}${curve(today, "path")}
        ${clip(chart.direct_sun, chart.solar_day).map((span) => curve(stretch(chart.path, span).map(directionOf), "path shining"))}
        ${hourMarks(chart, format, frame, plot, taken)}${names}`,
    )}
    ${scene.moon && moonNow && moonMark(plot(moonNow), scene.moon)}
    ${sun && sunMark(sun, within(chart.direct_sun, now))}</g>
    ${azimuths.map((azimuth) => labelBelow(frame, x(azimuth), format.compassPoint(azimuth)))}
    ${elevationLabels(frame, elevations, y, format, sun)}`;

  return {
    picture,
    description: describe(chart, format),
    frame,
    ...stopsAlong(chart.path, chart.solar_day, now, (sample) => ({
      point: plot(sample),
      read: () => readSample(chart, scene, sample),
    })),
    columns: false,
  };
}
