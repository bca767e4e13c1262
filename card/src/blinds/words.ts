/** A blind in words: "25%, against the heat. Opens at 16:40." */
import { capitalised, type Format } from "../format";
import type { Blind, Kind, Reason } from "../messages";

/** As near as a motor has to come for the integration to count it as there. */
const THERE_POINTS = 10;

/** The key of a position in words. A venetian is "down", not "shut": its slats may be open. */
function nameOf(kind: Kind, position: number) {
  if (kind === "awning") return position === 0 ? "in" : position === 100 ? "out" : "partly_out";
  // Turning its slats lifts it a little.
  if (kind === "venetian" && position <= THERE_POINTS) return "down";
  return position === 0 ? "shut" : position === 100 ? "open" : "partly";
}

function positionInWords(kind: Kind, position: number, format: Format): string {
  return format.text(`is_${nameOf(kind, position)}`, { percent: format.percent(position) });
}

function sentence(position: string, reason: Reason, format: Format): string {
  return capitalised([position, format.text(`why_${reason}`)].filter(Boolean).join(", "));
}

/** One step of the day's plan. */
export function describeStep(kind: Kind, reason: Reason, position: number, format: Format): string {
  return sentence(reason === "off" ? "" : positionInWords(kind, position, format), reason, format);
}

/**
 * Where a blind is and why. One that is not at its goal shows both: "Open → 25%, against the
 * heat."
 */
export function describePresent({ kind, goal, standing }: Blind, format: Format): string {
  if (!goal) return format.text("loading");
  const isOurs = goal.reason !== "off" && goal.reason !== "hand";
  const positions = [standing ?? (goal.reason === "off" ? null : goal.position)];
  if (isOurs && standing !== null && Math.abs(standing - goal.position) > THERE_POINTS) {
    positions.push(goal.position);
  }
  const words = positions.map((each) => (each === null ? "" : positionInWords(kind, each, format)));
  return `${sentence(words.join(" → "), goal.reason, format)}.`;
}

export function describeNext(
  { kind, next_move: move }: Blind,
  format: Format,
  now: number,
): string {
  if (!move) return "";
  const day = format.comingDay(move.time, now);
  const when = format.text(day ? "on_day_at" : "at", { day, time: format.time(move.time) });
  const percent = format.percent(move.position);
  return format.text(`goes_${move.is_turn ? "turn" : nameOf(kind, move.position)}`, {
    when,
    percent,
  });
}
