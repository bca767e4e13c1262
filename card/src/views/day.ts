/** Today's elevation against the clock, over the bands of night, twilight and day. */
import { svg } from "lit";
import { type Format, HOUR } from "../format";
import {
  type Box,
  clip,
  line,
  multiples,
  type Point,
  type Scale,
  sampleAt,
  scale,
  stretch,
  tickStep,
  timeSpan,
  within,
} from "../geometry";
import { BANDS, type DayChart, type Sample } from "../messages";
import { moonMark } from "../moon";
import {
  type Drawing,
  elevationFrame,
  elevationLabels,
  everyNthHour,
  framed,
  labelBelow,
  phaseAt,
  rectangle,
  rule,
  type Scene,
  sampleRows,
  stopsAlong,
  sunMark,
  textWidth,
} from "./drawing";

const SUN_CLEARANCE = 13;
const UNSQUEEZED_DEPTH_DEGREES = 12;

/** Depths shrink smoothly, or a winter night would leave the day no room. */
function squeeze(elevation: number): number {
  if (elevation >= 0) return elevation;
  return UNSQUEEZED_DEPTH_DEGREES * Math.asinh(elevation / UNSQUEEZED_DEPTH_DEGREES);
}

function hourLabels(chart: DayChart, format: Format, frame: Box, x: Scale) {
  const step = tickStep([2, 3, 6, 12], x(HOUR) - x(0), textWidth(format.axisHour(10)) + 22);
  return everyNthHour(step, timeSpan(chart.path), format).map(({ time, hour }) =>
    labelBelow(frame, x(time), format.axisHour(hour)),
  );
}

export function drawDay(chart: DayChart, scene: Scene): Drawing {
  const { format, now } = scene;
  const frame = elevationFrame(scene);
  const [start, end] = timeSpan(chart.path);
  const elevations = chart.path.map(([, , elevation]) => elevation);
  const [lowest, highest] = [Math.min(...elevations), Math.max(...elevations)];
  const moon = scene.moon && chart.moon;
  const moonPath = moon?.path ?? [];
  const top = Math.max(highest, 20, ...moonPath.map(([, , elevation]) => elevation));
  const x = scale([start, end], [frame.left, frame.right]);
  const squeezedY = scale(
    [squeeze(Math.min(lowest, 0)), top],
    [frame.bottom - SUN_CLEARANCE, frame.top + SUN_CLEARANCE],
  );
  const y = (elevation: number) => squeezedY(squeeze(elevation));
  const plot = ([time, , elevation]: Sample): Point => [x(time), y(elevation)];
  const present = sampleAt(chart.path, now);
  const sun = present && plot(present);
  const moonAt = (time: number) =>
    moon && within(moon.up, time) ? sampleAt(moon.path, time) : undefined;
  const moonNow = moonAt(now);

  const ticks = scene.options.compact
    ? []
    : multiples(tickStep([15, 30, 45], y(0) - y(1), 22), 0, top + 1);
  const bands = BANDS.flatMap((band) =>
    chart.bands[band].map(([from, to]) =>
      rectangle({ ...frame, left: x(from), right: x(to) }, band),
    ),
  );
  const directSun = clip(chart.direct_sun, [start, end]).map((span) => {
    const curve = line(stretch(chart.path, span).map(plot));
    return svg`<path class="beam" d="${curve}V${y(0)}H${x(span[0])}Z" />
      <path class="path shining" d=${curve} />`;
  });
  const picture = svg`
    <linearGradient id="beam" gradientUnits="userSpaceOnUse" x2="0" y1=${y(highest)} y2=${y(0) + 1}>
      <stop /><stop offset="1" stop-opacity="0.4" />
    </linearGradient>
    ${framed(
      frame,
      svg`${rectangle(frame, "night")}${bands}
        ${ticks.slice(1).map((elevation) => rule(frame, y(elevation), "grid"))}
        <path class="path" d=${line(chart.path.map(plot))} />${directSun}
        ${moon?.up.map((span) => svg`<path class="moon-path" d=${line(stretch(moonPath, span).map(plot))} />`)}`,
    )}
    ${hourLabels(chart, format, frame, x)}
    ${elevationLabels(frame, ticks, y, format, sun)}${rule(frame, y(0), "horizon")}
    ${scene.moon && moonNow && moonMark(plot(moonNow), scene.moon)}
    ${sun && sunMark(sun, within(chart.direct_sun, now))}`;

  const read = (sample: Sample) => {
    const [time] = sample;
    const rows = sampleRows(chart, format, sample);
    const moonThen = moonAt(time);
    if (moonThen) {
      rows.push([
        format.text("moon"),
        `${format.angle(moonThen[2])} ${format.compassPoint(moonThen[1])}`,
      ]);
    }
    return { heading: `${format.time(time)} · ${format.text(phaseAt(chart, time))}`, rows };
  };
  return {
    picture,
    description: format.text("describe_day", {
      date: format.date(chart.date),
      lowest: format.angle(lowest, 0),
      highest: format.angle(highest, 0),
    }),
    frame,
    ...stopsAlong(chart.path, [start, end], now, (sample) => ({
      point: plot(sample),
      read: () => read(sample),
    })),
    columns: true,
  };
}
