/** Values as text, in the user's language and on the place's clock. */
import { clip } from "./geometry";
import type { Locale } from "./hass";
import type { Span, UtcOffset } from "./messages";
import { type Translate, translator } from "./translate";

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86400;
export const NO_VALUE = "–";
/** Beyond this a ragged skyline's spells would fill the card, so only their extent is given. */
const MOST_SPELLS_LISTED = 3;

/** For each number format in the user's profile, a language that writes numbers that way. */
const NUMBER_LANGUAGES: Record<string, string> = {
  comma_decimal: "en",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en",
};

function usesTwelveHours({ language, time_format }: Locale): boolean {
  if (time_format === "12" || time_format === "24") return time_format === "12";
  const clock = new Intl.DateTimeFormat(time_format === "system" ? undefined : language, {
    hour: "numeric",
  });
  return clock.resolvedOptions().hour12 === true;
}

const signOf = (value: number) => (value > 0 ? "+" : value < 0 ? "−" : "");

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Of eight names, clockwise from north, the one for an azimuth. */
export const facing = (names: readonly string[], azimuth: number) =>
  names[Math.round((((azimuth % 360) + 360) % 360) / 45) % 8] ?? "";

export class Format {
  readonly text: Translate;
  readonly twelveHours: boolean;
  private readonly times: Intl.DateTimeFormat;
  private readonly hours: Intl.DateTimeFormat;
  private readonly numberLanguage: string | undefined;

  /** Offsets come from the server, because a browser's zone rules may be years old. */
  constructor(
    private readonly locale: Locale,
    private readonly utcOffsets: readonly UtcOffset[],
  ) {
    this.text = translator(locale.language);
    this.twelveHours = usesTwelveHours(locale);
    const hourCycle = this.twelveHours ? "h12" : "h23";
    const hour = this.twelveHours ? "numeric" : "2-digit";
    this.times = this.dateFormat({ hour, minute: "2-digit", hourCycle });
    this.hours = this.dateFormat({ hour, hourCycle });
    this.numberLanguage =
      locale.number_format === "system"
        ? undefined
        : (NUMBER_LANGUAGES[locale.number_format] ?? locale.language);
  }

  private dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.locale.language, {
      ...options,
      calendar: "gregory",
      timeZone: "UTC",
    });
  }

  /** An instant as if the place's clock were UTC. */
  onClock(instant: number): number {
    const inForce = this.utcOffsets.filter(([since], index) => index === 0 || since <= instant);
    return instant + (inForce[inForce.length - 1]?.[1] ?? 0);
  }

  /** Seconds since midnight, as the place's clock shows them at an instant. */
  clockSeconds(instant: number): number {
    return ((this.onClock(instant) % DAY) + DAY) % DAY;
  }

  /** Seconds are cut off, not rounded, as Home Assistant shows a timestamp sensor. */
  time(instant: number | null): string {
    return instant === null ? NO_VALUE : this.times.format(this.clockSeconds(instant) * 1000);
  }

  /** "09:00–12:00". A span that reaches an end of the day is "until", "from" or "all day". */
  span([start, end]: Span, [dayStart, dayEnd]: Span): string {
    if (start <= dayStart) {
      return end >= dayEnd ? this.text("all_day") : this.text("until", { time: this.time(end) });
    }
    const [from, to] = [this.time(start), this.time(end)];
    if (end >= dayEnd) return this.text("from", { time: from });
    return end - start < MINUTE && from === to ? from : `${from}–${to}`;
  }

  /** A day's spells of sun: a text for each, one for them all if they are many, or none. */
  spells(all: readonly Span[], day: Span): string[] {
    const spans = clip(all, day);
    const [first, last] = [spans[0], spans[spans.length - 1]];
    if (first && last && spans.length > MOST_SPELLS_LISTED) {
      return [this.text("with_breaks", { extent: this.span([first[0], last[1]], day) })];
    }
    return spans.map((span) => this.span(span, day));
  }

  /** "06:00" or "6 AM". */
  axisHour(hour: number): string {
    return (this.twelveHours ? this.hours : this.times).format(hour * HOUR * 1000);
  }

  /** "6" or "6 AM". */
  shortHour(hour: number): string {
    return this.twelveHours ? this.axisHour(hour) : String(hour);
  }

  date(isoDate: string): string {
    return this.dateFormat({ day: "numeric", month: "long" }).format(new Date(isoDate));
  }

  /** The date on the place's clock at an instant. */
  dateAt(instant: number): string {
    return this.date(new Date(this.onClock(instant) * 1000).toISOString());
  }

  /** Nothing for today, else "tomorrow" or the date. */
  comingDay(instant: number, now: number): string {
    const days = Math.floor(this.onClock(instant) / DAY) - Math.floor(this.onClock(now) / DAY);
    if (days <= 0) return "";
    const words = new Intl.RelativeTimeFormat(this.locale.language, { numeric: "auto" });
    return days === 1 ? words.format(1, "day") : this.dateAt(instant);
  }

  /** A coming time, with its day unless that is today. */
  comingTime(instant: number, now: number): string {
    return `${this.comingDay(instant, now)} ${this.time(instant)}`.trimStart();
  }

  month(isoDate: string, month: "short" | "narrow"): string {
    return this.dateFormat({ month }).format(new Date(isoDate));
  }

  number(value: number, decimals: number): string {
    const rounded = Number(value.toFixed(decimals));
    const digits = Math.abs(rounded).toLocaleString(this.numberLanguage, {
      minimumFractionDigits: decimals,
    });
    return rounded < 0 ? `−${digits}` : digits;
  }

  percent(value: number): string {
    return (value / 100).toLocaleString(this.locale.language, { style: "percent" });
  }

  angle(degrees: number, decimals = 1): string {
    return `${this.number(degrees, decimals)}°`;
  }

  compassPoint(azimuth: number): string {
    return facing(this.text("compass_points").split(" "), azimuth);
  }

  bearing(azimuth: number): string {
    return `${this.angle(azimuth)} ${this.compassPoint(azimuth)}`;
  }

  /** In the language's order, with "Room 2" before "Room 10". */
  sortedByName<Item extends { name: string }>(items: readonly Item[]): Item[] {
    const { compare } = new Intl.Collator(this.locale.language, { numeric: true });
    return [...items].sort((one, other) => compare(one.name, other.name));
  }

  private units(parts: [unit: "days" | "hours" | "minutes" | "seconds", count: number][]): string {
    const counted = parts.filter(([, count]) => count > 0);
    return (counted.length ? counted : parts.slice(-1))
      .map(([unit, count]) => this.text(unit, { count }))
      .join(" ");
  }

  /**
   * "7 h 49 min", just as Home Assistant shows our sensors in hours: it rounds their
   * four decimals to two, and then cuts off the seconds.
   */
  length(seconds: number): string {
    const state = Number((seconds / HOUR).toFixed(4));
    const hours = Math.round(state * 100) / 100;
    return this.countedMinutes(60 * Math.floor(hours) + Math.floor(60 * (hours % 1)));
  }

  countedMinutes(minutes: number): string {
    return this.units([
      ["hours", Math.floor(minutes / 60)],
      ["minutes", minutes % 60],
    ]);
  }

  /** With its sign: "−2 min 3 s". */
  change(seconds: number): string {
    const size = Math.round(Math.abs(seconds));
    const text =
      size >= HOUR
        ? this.countedMinutes(Math.round(size / MINUTE))
        : this.units([
            ["minutes", Math.floor(size / MINUTE)],
            ["seconds", size % MINUTE],
          ]);
    return size ? signOf(seconds) + text : text;
  }

  /** Rounded up, so that it never reads zero before the event. */
  countdown(seconds: number): string {
    const duration =
      seconds >= 2 * DAY
        ? this.units([["days", Math.round(seconds / DAY)]])
        : this.countedMinutes(Math.ceil(seconds / MINUTE));
    return this.text("in_duration", { duration });
  }
}
