/** Joins each day's spans to the next day's, so that the year has smooth edges. */
import type { Point } from "./geometry";
import type { Span } from "./messages";

/** A larger jump, such as that of daylight saving, is drawn as a step. */
const MAX_SMOOTH_MINUTES = 25;

interface Ribbon {
  firstDay: number;
  spans: Span[];
  last: Span;
}

function continues([start, end]: Span, [lastStart, lastEnd]: Span): boolean {
  return Math.max(Math.abs(start - lastStart), Math.abs(end - lastEnd)) <= MAX_SMOOTH_MINUTES;
}

/** Outlines in (day, minute), where day `n` is the column from `n` to `n + 1`. */
export function ribbons(days: readonly (readonly Span[])[]): Point[][] {
  const all: Ribbon[] = [];
  let open: Ribbon[] = [];
  days.forEach((spans, day) => {
    const unclaimed = new Set(open);
    open = spans.map((span) => {
      let ribbon = [...unclaimed].find(({ last }) => continues(span, last));
      if (!ribbon) {
        ribbon = { firstDay: day, spans: [], last: span };
        all.push(ribbon);
      }
      unclaimed.delete(ribbon);
      ribbon.spans.push(span);
      ribbon.last = span;
      return ribbon;
    });
  });
  return all.map((ribbon) => [...edge(ribbon, 0), ...edge(ribbon, 1).reverse()]);
}

function edge({ firstDay, spans, last }: Ribbon, side: 0 | 1): Point[] {
  return [
    [firstDay, (spans[0] ?? last)[side]],
    ...spans.map((span, index): Point => [firstDay + index + 0.5, span[side]]),
    [firstDay + spans.length, last[side]],
  ];
}
