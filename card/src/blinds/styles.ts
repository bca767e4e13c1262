import { css } from "lit";

// A row with two lines of words is 56 pixels high, so that twelve still fit a phone.
// In a strip, the shade hangs from the top as a blind does, and stripes mark what overrules it.
export const blindsStyles = css`
  :host { display: block; --strip: 46%; --mdc-icon-size: 20px; --soft: var(--secondary-text-color); }
  ul, ol { margin: 0; padding: 0; list-style: none; }
  ul > li { border-top: 1px solid var(--divider-color); }
  button { all: unset; box-sizing: border-box; min-height: 48px; border-radius: 8px; cursor: pointer; }
  button:focus-visible { outline: 2px solid var(--primary-color); }
  button:disabled { opacity: 0.4; cursor: default; }
  strong { color: var(--error-color); font-weight: 500; }

  .row {
    display: grid; grid-template-columns: 28px minmax(0, 1fr) calc(var(--strip) - 20px) 20px;
    align-items: center; align-content: center; width: 100%; padding: 4px 0 3px;
  }
  ha-icon { display: flex; color: var(--soft); }
  ha-icon:first-child { grid-row: span 2; color: var(--tint); }
  .name {
    padding-inline-end: 8px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
    font-weight: 500; line-height: 18px;
  }
  .words { grid-column: span 2; font-size: var(--caption-size); line-height: 1.25; }
  .words > * { display: inline-block; }
  .words > :last-child, .hours, ol { color: var(--soft); }
  .words + ha-icon { height: 15px; align-items: center; }

  .hours, .strip { position: relative; height: 14px; direction: ltr; }
  .hours { float: inline-end; width: var(--strip); font-size: 10px; line-height: 1; }
  ul { clear: both; }
  .hours span { position: absolute; transform: translateX(-50%); white-space: nowrap; }
  .strip { grid-column: span 2; border-bottom: 1px dotted var(--soft); }
  .strip > * { position: absolute; top: 0; bottom: -1px; }
  .strip b { top: -2px; bottom: -3px; margin-left: -1px; border-left: 2px solid; }
  i {
    background: linear-gradient(var(--tint) var(--shade), transparent 0),
      var(--stripes, none) var(--day);
  }
  i, ha-icon { --tint: var(--soft); }
  .heat, .glare { --tint: var(--sun); }
  .night { --tint: #8c86d9; }
  .alarm, .wind, .rain, .trouble { --tint: var(--error-color); }
  .alarm, .wind, .rain, .door, .hand, .off {
    --stripes: repeating-linear-gradient(135deg, var(--tint) 0 1.5px, var(--surface) 0 4px);
  }

  .details { display: flex; flex-wrap: wrap; justify-content: space-between; padding: 4px 2px 8px 28px; }
  .details button { display: flex; align-items: center; gap: 10px; }
  .details > strong, ol { flex: 1 0 100%; margin-top: 4px; font-size: var(--caption-size); }
  [role="switch"]::before {
    content: ""; width: 40px; height: 22px; border-radius: 11px; forced-color-adjust: none;
    background: radial-gradient(#fff 8px, transparent 9px) left / 22px no-repeat var(--soft);
  }
  [aria-checked="true"]::before { background-color: var(--primary-color); background-position: right; }
  .resume { padding: 0 16px; border: 1px solid var(--primary-color); font-weight: 500; }
  ol li { display: flex; align-items: center; gap: 8px; line-height: 20px; }
  ol i { flex: none; width: 14px; height: 14px; }
  time { flex: none; min-width: 4.5em; font-variant-numeric: tabular-nums; }
  [aria-current] { color: var(--primary-text-color); font-weight: 500; }
`;
