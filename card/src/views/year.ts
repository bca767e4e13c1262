/** Dates across and clock time down. */
import { svg } from "lit";
import { type Format, MINUTE } from "../format";
import { type Box, line, multiples, type Point, type Scale, scale, tickStep } from "../geometry";
import { BANDS, type Span, type YearChart, type YearDay } from "../messages";
import { ribbons } from "../ribbons";
import {
  AXIS_HEIGHT,
  type Drawing,
  framed,
  labelBelow,
  labelBeside,
  type Row,
  rectangle,
  rule,
  type Scene,
  textWidth,
} from "./drawing";

const MINUTES_PER_DAY = 1440;
/** Room above the frame for the mark of today. */
const MARK_HEIGHT = 7;
const EQUATION_RANGE_MINUTES = 18;
const EQUATION_GAP = 8;

function readDay(chart: YearChart, { format, options }: Scene, day: YearDay) {
  const rows: Row[] = [
    [format.text("sunrise"), format.time(day.sunrise)],
    [format.text("solar_noon"), format.time(day.solar_noon)],
    [format.text("sunset"), format.time(day.sunset)],
    [format.text("day_length"), format.length(day.day_length)],
  ];
  if (chart.has_skyline) {
    rows.push([format.text("direct_sun"), format.length(day.direct_sun_length)]);
  }
  if (options.show_equation_of_time) {
    rows.push([
      format.text("equation_of_time"),
      format.change(day.equation_of_time_minutes * MINUTE),
    ]);
  }
  if (day.clock_change) rows.push([format.text("clock_change"), format.change(day.clock_change)]);
  return { heading: format.date(day.date), rows };
}

function describe({ days, date }: YearChart, format: Format): string {
  const lengths = days.map((day) => day.day_length);
  return format.text("describe_year", {
    year: date.slice(0, 4),
    shortest: format.length(Math.min(...lengths)),
    longest: format.length(Math.max(...lengths)),
  });
}

/** Where the zone is half a day off the longitude, noon passes midnight and the line breaks. */
function brokenLine(points: Point[], longestStep: number): string {
  return points
    .map((point, index) => {
      const step = Math.abs(point[1] - (points[index - 1]?.[1] ?? Infinity));
      return line([point]).replace("M", step < longestStep ? "L" : "M");
    })
    .join("");
}

function equationOfTime({ days }: YearChart, { format, options }: Scene, strip: Box, x: Scale) {
  const y = scale([-EQUATION_RANGE_MINUTES, EQUATION_RANGE_MINUTES], [strip.bottom, strip.top]);
  const curve = days.map((day, index): Point => [x(index + 0.5), y(day.equation_of_time_minutes)]);
  const ticks = options.compact || y(-15) - y(15) < 14 ? [] : [-15, 15];
  return svg`${rule(strip, y(0), "horizon")}<path class="equation" d=${line(curve)} />
    ${ticks.map(
      (minutes) => svg`${rule(strip, y(minutes), "grid")}
        ${labelBeside(strip, y(minutes), `${minutes > 0 ? "+" : ""}${format.number(minutes, 0)}`)}`,
    )}`;
}

export function drawYear(chart: YearChart, scene: Scene): Drawing {
  const { format, options } = scene;
  const { days } = chart;
  const frame = {
    left: options.compact ? 0 : Math.round(textWidth(format.axisHour(12))) + 5,
    top: MARK_HEIGHT,
    right: scene.width,
    bottom: scene.height - AXIS_HEIGHT,
  };
  const stripHeight = options.show_equation_of_time ? Math.round(frame.bottom / 4) : 0;
  const strip = { ...frame, top: frame.bottom - stripHeight + EQUATION_GAP };
  const clock = { ...frame, bottom: frame.bottom - stripHeight };
  const x = scale([0, days.length], [frame.left, frame.right]);
  const y = scale([0, MINUTES_PER_DAY], [clock.top, clock.bottom]);
  const area = (spansOf: (day: YearDay) => Span[], className: string) => {
    const outlines = ribbons(days.map(spansOf)).map(
      (outline) => `${line(outline.map(([day, minute]) => [x(day), y(minute)]))}Z`,
    );
    return svg`<path class=${className} d=${outlines.join("")} />`;
  };
  const noonOf = (day: YearDay, index: number): Point => [
    x(index + 0.5),
    y(day.solar_noon === null ? MINUTES_PER_DAY / 2 : format.clockSeconds(day.solar_noon) / MINUTE),
  ];

  const months = days.flatMap(({ date }, index) => (date.endsWith("-01") ? [{ date, index }] : []));
  const monthsFit = months.every(
    ({ date }) => textWidth(format.month(date, "short")) + 4 <= x(30) - x(0),
  );
  const hours = options.compact ? [] : multiples(tickStep([3, 6, 12], y(60) - y(0), 26), 1, 23);
  const today = days.findIndex(({ date }) => date === chart.date);
  const todayX = x(today + 0.5);

  const picture = svg`
    ${framed(
      clock,
      svg`${rectangle(clock, "night")}
        ${BANDS.map((band) => area((day) => day.bands[band], band))}
        ${area((day) => day.direct_sun, "sunlit")}
        ${hours.map((hour) => rule(clock, y(hour * 60), "grid"))}
        ${months.slice(1).map(({ index }) => svg`<path class="grid" d="M${Math.round(x(index)) + 0.5} 0V${clock.bottom}" />`)}
        <path class="noon" d=${brokenLine(days.map(noonOf), y(MINUTES_PER_DAY / 2) - y(0))} />`,
    )}
    ${options.show_equation_of_time ? equationOfTime(chart, scene, strip, x) : undefined}
    ${hours.map((hour) => labelBeside(frame, y(hour * 60), format.axisHour(hour)))}
    ${months.map(({ date, index }) => labelBelow(frame, x(index + 15), format.month(date, monthsFit ? "short" : "narrow")))}
    <path class="today" d="M${todayX} ${frame.bottom}V${MARK_HEIGHT - 1}l-3.5 -5h7l-3.5 5" />`;

  return {
    picture,
    description: describe(chart, format),
    frame,
    stops: days.map((day, index) => ({
      point: noonOf(day, index),
      read: () => readDay(chart, scene, day),
    })),
    presentStop: today,
    stopsPerLeap: 30,
    columns: true,
  };
}
