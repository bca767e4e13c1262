import { css } from "lit";

export const cardStyles = css`
  :host { display: block; height: 100%; container-type: inline-size; }
  ha-card {
    --sun: var(--sun-almanac-sun-color, #f5a300);
    --sunlit: var(--sun-almanac-sunlit-color, #ffe6ab);
    --day: var(--sun-almanac-day-color, #eaf4fc);
    --night: var(--sun-almanac-night-color, #8c9ec4);
    --land: var(--sun-almanac-skyline-color, #bcc8db);
    --dark-sky: var(--sun-almanac-night-color, #171b29);
    --dusk: #7d7fb8;
    --obstacle: var(--sun-almanac-obstacle-color, #9db8a5);
    --moon: var(--sun-almanac-moon-color, #7a62c9);
    --surface: var(--card-background-color, #fff);
    --caption-size: var(--ha-font-size-s, 12px);
    --gap: 12px; --side: 16px; --end: 16px;
    position: relative; display: flex; flex-direction: column; gap: var(--gap);
    box-sizing: border-box; height: 100%; padding: var(--end) var(--side);
  }
  ha-card.dark {
    --sun: var(--sun-almanac-sun-color, #ffc14d);
    --sunlit: var(--sun-almanac-sunlit-color, #a8935f);
    --day: var(--sun-almanac-day-color, #35547a);
    --night: var(--sun-almanac-night-color, #0f1524);
    --land: var(--sun-almanac-skyline-color, #1a2538);
    --dusk: #4f5490;
    --obstacle: var(--sun-almanac-obstacle-color, #2f4a42);
    --moon: var(--sun-almanac-moon-color, #b9aaf5);
  }
  @container (max-width: 340px) {
    ha-card { --caption-size: 11px; --side: 12px; }
  }
  ha-card.compact { --gap: 8px; --side: 12px; --end: 12px; }
  ha-card.blinds { --gap: 6px; --side: 12px; padding-block: 10px 4px; }

  /* Where fixed rows are too few, one of these two scrolls. The margins leave room for labels and buttons. */
  .body, .rows { scrollbar-width: thin; }
  .body {
    display: flex; flex: 1 1 auto; flex-direction: column; gap: var(--gap);
    margin: -4px calc(-1 * var(--side)); padding: 4px var(--side); overflow: hidden auto;
  }
  .body > * { flex: none; }
  .body.list-scrolls .rows { flex-shrink: 1; overflow: hidden auto; }
  .body.has-more { mask-image: linear-gradient(to top, transparent, #000 16px); }
  .more {
    position: absolute; bottom: 0; left: calc(50% - 32px); width: 64px; height: 24px; cursor: pointer;
    fill: none; stroke: var(--primary-text-color); stroke-width: 2; stroke-linecap: round;
  }

  ha-card[tabindex] { cursor: pointer; }

  /* A button looks like its text, and takes the taps of the figure or row that it is in. */
  button { all: unset; cursor: pointer; }
  button::after { content: ""; position: absolute; inset: -4px; border-radius: 8px; }
  button:focus-visible::after, ha-card:focus-visible { outline: 2px solid var(--primary-color); }
  @media (hover: hover) {
    button:hover::after { background: var(--primary-text-color); opacity: 0.05; }
  }
  dl > div, .notice, li, .detail > span, .moon-row .times { position: relative; }

  header {
    display: flex; flex: none; flex-wrap: wrap; align-items: baseline; justify-content: space-between;
    gap: 0 12px;
  }
  header:not(:has(h2)) { margin-bottom: -4px; }
  header > * { margin: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .place { color: var(--secondary-text-color); line-height: 1.4; }
  .place:first-child { color: inherit; font-weight: var(--ha-font-weight-medium, 500); }
  .zone { white-space: normal; }
  .notice { margin: -4px 0; line-height: 1.4; }
  .compact .notice { font-size: var(--caption-size); }
  h2 {
    color: var(--ha-card-header-color, var(--primary-text-color));
    font-size: var(--ha-font-size-l, 16px); font-weight: var(--ha-font-weight-medium, 500);
    line-height: 1.4;
  }
  .message { margin: auto; padding: 16px 0; text-align: center; color: var(--secondary-text-color); }

  /* The height follows the width. In fixed rows it gives way before the list, down to what can be read. */
  .body > sun-almanac-plot { flex: 1 100000 auto; }
  .day sun-almanac-plot { min-height: 110px; height: clamp(150px, 38cqw, 300px); }
  .sky sun-almanac-plot { min-height: 150px; height: clamp(190px, 50cqw, 420px); }
  .year sun-almanac-plot { min-height: 120px; height: clamp(190px, 50cqw, 420px); }
  .equation sun-almanac-plot { min-height: 150px; height: clamp(240px, 58cqw, 500px); }
  ha-card.compact sun-almanac-plot { min-height: 84px; height: clamp(100px, 24cqw, 170px); }

  dl, dd, ul { margin: 0; padding: 0; list-style: none; }
  dl { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 8px 4px; }
  dt, .legend, .detail, .facing, .zone {
    color: var(--secondary-text-color); font-size: var(--caption-size); line-height: 1.4;
  }
  dd { white-space: nowrap; line-height: 1.3; }
  dd small { font-size: 0.75em; }
  .headline { column-gap: 10px; }
  .headline dd { font-size: 16px; font-size: clamp(16px, 5.2cqw, 24px); }

  .events { text-align: center; }
  .events dd { font-weight: var(--ha-font-weight-medium, 500); font-size: clamp(14px, 3.6cqw, 18px); }
  dl > :first-child { text-align: start; }
  dl > :last-child:not(:first-child) { text-align: end; }
  dl.crowded { display: grid; grid-template-columns: repeat(auto-fit, minmax(6.2em, 1fr)); }
  dl.crowded > div:nth-child(n) { text-align: start; }
  .headline.crowded { grid-template-columns: repeat(auto-fit, minmax(8.5em, 1fr)); }
  .headline.crowded dd { font-size: var(--ha-font-size-l, 16px); white-space: normal; }

  /* The compact form has all its figures above the chart, on one line if they fit. */
  .strip { display: flex; flex-wrap: wrap; gap: 4px 20px; }
  .strip dl { flex: 1 1 auto; column-gap: 16px; }
  .strip .headline { flex-grow: 1000; }
  .strip dl dd { font-size: var(--ha-font-size-l, 16px); font-weight: inherit; }
  .strip:not(:has(dl)) { display: none; }

  .legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 2px 14px; margin-top: -4px; }
  .legend li { display: flex; align-items: center; gap: 5px; }
  .legend li::before { content: ""; width: 14px; border-top: 1.5px solid var(--primary-color); }
  .legend .solar_noon::before { border-top: 2px solid var(--sun); }
  .legend .june_solstice::before { border-top: 1px dashed; }
  .legend .december_solstice::before { border-top: 1px dotted; }
  .legend .moon::before { border-top: 1.5px solid var(--moon); }
  .legend .window_obstacle::before { width: 10px; height: 10px; border: 1px dashed; }
  .legend .direct_sun::before, .legend .day::before, .legend .twilight::before {
    width: 10px; height: 10px; border: 1px solid var(--divider-color); border-radius: 3px;
  }
  .legend .direct_sun::before { background: var(--sunlit); }
  .legend .day::before { background: var(--day); }
  .legend .twilight::before { background: linear-gradient(var(--night), var(--day)) no-repeat; }

  .rows {
    display: grid; gap: 10px; margin: 0 -4px -4px; padding: 10px 4px 4px;
    border-top: 1px solid var(--divider-color);
  }
  .row { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; line-height: 1.4; }
  .name { display: flex; flex: 1 1 auto; align-items: baseline; gap: 4px; min-width: 0; white-space: nowrap; }
  .name > :first-child, .name button { display: block; max-width: 100%; overflow: hidden; text-overflow: ellipsis; }
  .times span, .detail > span { white-space: nowrap; }
  .times { color: var(--secondary-text-color); font-size: var(--caption-size); }
  .detail { display: flex; flex: 1 0 100%; flex-wrap: wrap; justify-content: space-between; gap: 0 12px; }
  .detail .lit { color: var(--primary-text-color); }
  .detail .lit::before {
    content: ""; display: inline-block; width: 8px; height: 8px; margin-inline-end: 5px;
    border-radius: 50%; background: var(--sun);
  }

  .lane {
    position: relative; flex: 1 0 100%; height: 8px; margin: 4px 0 16px; border-radius: 4px;
    background: var(--divider-color); direction: ltr; pointer-events: none;
  }
  .lane i { position: absolute; height: 100%; min-width: 2px; border-radius: 4px; background: var(--sun); }
  .lane .now { top: -3px; height: 14px; margin-left: -1px; background: var(--primary-text-color); }
  .lane span {
    position: absolute; top: 100%; padding-top: 3px; transform: translateX(-50%); white-space: nowrap;
    color: var(--secondary-text-color); font-size: 10px; line-height: 13px;
    background: linear-gradient(currentColor, currentColor) top / 1px 3px no-repeat;
  }

  .moon-row { display: flex; align-items: center; gap: 12px; min-width: 0; }
  .moon-row svg { flex: none; width: 32px; height: 32px; }
  .moon-row .row { flex: 1; }
`;
