import { css } from "lit";

/** The colours are the card's custom properties. */
export const plotStyles = css`
  :host { --ink: var(--primary-text-color); display: block; position: relative; direction: ltr; }
  svg {
    position: absolute; width: 100%; height: 100%; overflow: visible;
    border-radius: 8px; outline: none; touch-action: pan-y;
    -webkit-tap-highlight-color: transparent; -webkit-user-select: none; user-select: none;
  }
  svg:focus-visible { outline: 2px solid var(--primary-color); outline-offset: 3px; }
  text { font-size: 11px; fill: var(--secondary-text-color); }
  text.inside { fill: var(--ink); opacity: 0.8; stroke: var(--day); stroke-width: 2; paint-order: stroke; }

  /* Each twilight lies over the darker ones, so they add up to even steps. */
  .night { fill: var(--night); }
  .astronomical_twilight, .nautical_twilight, .civil_twilight, .day { fill: var(--day); }
  .astronomical_twilight { opacity: 0.2; }
  .nautical_twilight { opacity: 0.27; }
  .civil_twilight { opacity: 0.4; }
  .sunlit { fill: var(--sunlit); }
  .beam { fill: url(#beam); }
  #beam stop { stop-color: var(--sunlit); }
  .land { fill: var(--land); }

  /* The sky view has the colour of the present. After sunset it is dark in any theme. */
  .air { fill: var(--day); }
  .sky:where(:not(.in_day)) {
    --ink: #e8ecf5; --surface: #10141f; --day: var(--dark-sky);
    --moon: var(--sun-almanac-moon-color, #b9aaf5);
    --land: var(--sun-almanac-skyline-color, #05070d);
    --obstacle: var(--sun-almanac-obstacle-color, #24332f);
  }
  .sky.in_civil_twilight { --day: color-mix(in srgb, var(--dark-sky), var(--dusk)); }
  .sky.in_nautical_twilight { --day: color-mix(in srgb, var(--dark-sky) 74%, var(--dusk)); }
  .sky.in_astronomical_twilight { --day: color-mix(in srgb, var(--dark-sky) 90%, var(--dusk)); }
  .sky:not(.in_day) .ridge { stroke: var(--ink); stroke-opacity: 0.2; }
  .sky:not(.in_day) .hour:not(.shining) { fill: #9aa3b8; }
  .obstacle { fill: var(--obstacle); stroke: var(--ink); stroke-opacity: 0.3; }
  .obstacle.for_some { fill-opacity: 0.35; stroke-opacity: 0.6; stroke-dasharray: 3 2; }

  .grid, .horizon, .path, .june, .december, .analemma, .noon, .equation, .moon-path {
    fill: none; stroke: var(--ink); stroke-linejoin: round;
  }
  .grid { opacity: 0.07; }
  .horizon { opacity: 0.3; }
  .path { stroke-width: 1.5; opacity: 0.45; }
  .path.shining { stroke: var(--sun); stroke-width: 2.5; stroke-linecap: round; opacity: 1; }
  .june, .december { opacity: 0.5; }
  .june { stroke-dasharray: 5 3; }
  .december { stroke-dasharray: 1.5 2.5; }
  .noon { stroke: var(--sun); stroke-width: 1.5; }
  .analemma, .equation { stroke: var(--primary-color); stroke-width: 1.5; }
  .moon-path { stroke: var(--moon); stroke-width: 1.5; }
  .hour { fill: var(--secondary-text-color); }
  .hour.shining { fill: var(--day); stroke: var(--sun); stroke-width: 1.5; }
  .today { fill: var(--primary-text-color); stroke: var(--primary-text-color); opacity: 0.7; }

  .sun .glow { fill: none; }
  .sun .disc { fill: var(--surface); stroke: var(--sun); stroke-width: 2; }
  .shining .glow { fill: var(--sun); opacity: 0.3; }
  .shining .disc { fill: var(--sun); }

  .cursor { fill: var(--surface); stroke: var(--primary-text-color); }
  path.cursor { opacity: 0.5; }
  circle.cursor { stroke-width: 1.5; }
  .tooltip {
    position: fixed; inset: 0 auto auto 0; z-index: 1; box-sizing: border-box;
    width: max-content; max-width: min(320px, 100vw - 24px); margin: 0; padding: 6px 10px; color: inherit;
    border: 1px solid var(--divider-color); border-radius: 8px;
    background: var(--card-background-color); box-shadow: 0 2px 8px rgb(0 0 0 / 15%);
    font-size: var(--ha-font-size-s, 12px); line-height: 1.5; pointer-events: none;
  }
  /* It moves with the page. Without popovers, only a fixed one gets out of the scrolling body. */
  .tooltip:popover-open { position: absolute; }
  .tooltip b { font-weight: var(--ha-font-weight-medium, 500); }
  .tooltip div { display: flex; justify-content: space-between; gap: 12px; overflow-wrap: anywhere; }
  .tooltip span:first-child { flex: none; max-width: 14em; color: var(--secondary-text-color); }
  .tooltip span:last-child { text-align: end; }
`;
