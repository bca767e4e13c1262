import { css } from "lit";

export const cardStyles = css`
  :host { display: block; height: 100%; container-type: inline-size; }
  ha-card {
    --sun: var(--sun-almanac-sun-color, #f5a300);
    --sunlit: var(--sun-almanac-sunlit-color, #ffe6ab);
    --day: var(--sun-almanac-day-color, #eaf4fc);
    --night: var(--sun-almanac-night-color, #8c9ec4);
    --land: var(--sun-almanac-skyline-color, #bcc8db);
    --surface: var(--card-background-color, #fff);
    --inset: 28px;
    --caption-size: var(--ha-font-size-s, 12px);
    display: flex; flex-direction: column; gap: 12px;
    box-sizing: border-box; height: 100%; padding: 16px;
  }
  ha-card.dark {
    --sun: var(--sun-almanac-sun-color, #ffc14d);
    --sunlit: var(--sun-almanac-sunlit-color, #a8935f);
    --day: var(--sun-almanac-day-color, #35547a);
    --night: var(--sun-almanac-night-color, #0f1524);
    --land: var(--sun-almanac-skyline-color, #1a2538);
  }
  @container (max-width: 340px) {
    ha-card { --caption-size: 11px; padding-inline: 12px; }
  }
  ha-card.compact { --inset: 0px; gap: 8px; padding: 12px; }

  h2 {
    flex: none; margin: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
    color: var(--ha-card-header-color, var(--primary-text-color));
    font-size: var(--ha-font-size-l, 16px); font-weight: var(--ha-font-weight-medium, 500);
    line-height: 1.4;
  }
  .message { margin: auto; padding: 16px 0; text-align: center; color: var(--secondary-text-color); }

  /* The height follows the width, and gives way where the dashboard fixes the card's rows. */
  sun-almanac-plot { flex: 1 100 auto; min-height: 100px; height: 170px; }
  .day sun-almanac-plot { height: clamp(150px, 38cqw, 300px); }
  .sky sun-almanac-plot, .year sun-almanac-plot { height: clamp(190px, 50cqw, 420px); }
  .equation sun-almanac-plot { height: clamp(240px, 58cqw, 500px); }
  ha-card.compact sun-almanac-plot { min-height: 56px; height: clamp(100px, 24cqw, 170px); }

  dl, dd, ul { margin: 0; padding: 0; list-style: none; }
  dl { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 8px 4px; }
  dt, .legend, .detail, .facing {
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
  .legend .direct_sun::before, .legend .day::before, .legend .twilight::before {
    width: 10px; height: 10px; border: 1px solid var(--divider-color); border-radius: 3px;
  }
  .legend .direct_sun::before { background: var(--sunlit); }
  .legend .day::before { background: var(--day); }
  .legend .twilight::before { background: linear-gradient(var(--night), var(--day)) no-repeat; }

  .spells {
    display: grid; gap: 10px; padding: 10px 0 2px; overflow: hidden auto;
    border-top: 1px solid var(--divider-color);
  }
  .spells li { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; line-height: 1.4; }
  .spells .name { flex: 1 1 auto; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .spells .detail span { white-space: nowrap; }
  .lane {
    position: relative; flex: 1 0 calc(100% - var(--inset)); height: 4px; margin: 4px 0 0 var(--inset);
    border-radius: 2px; background: var(--divider-color);
  }
  .lane i { position: absolute; height: 100%; min-width: 2px; border-radius: 2px; background: var(--sun); }
  .lane .facing { top: -2px; height: 8px; margin-left: -1px; background: var(--secondary-text-color); }
`;
