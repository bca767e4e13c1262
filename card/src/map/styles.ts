import leaflet from "leaflet/dist/leaflet.css";
import { css, unsafeCSS } from "lit";
import { momentStyles } from "../plan/moment";

const own = css`
  :host {
    --surface: var(--card-background-color, #fff);
    --on-accent: var(--text-primary-color, #fff);
    display: flex; flex-direction: column; box-sizing: border-box; height: 100vh; height: 100dvh;
    padding: var(--safe-area-inset-top, 0) var(--safe-area-inset-right, 0) var(--safe-area-inset-bottom, 0) 0;
    background: var(--surface); color: var(--primary-text-color); font-size: var(--ha-font-size-m, 14px); line-height: 1.4;
  }
  :host([dark]) { color-scheme: dark; }
  [hidden] { display: none; }
  h1, h2, h3, p, ul { margin: 0; padding: 0; }
  h1, h2 { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; font-weight: 500; }
  h1 { font-size: var(--ha-font-size-xl, 20px); font-weight: 400; white-space: nowrap; }
  h2 { font-size: var(--ha-font-size-l, 16px); outline: 0; }
  h3 { margin-top: 8px; font-size: inherit; font-weight: 500; }
  ul { list-style: none; }
  small, .label, label > span { color: var(--secondary-text-color); font-size: var(--ha-font-size-s, 12px); }
  svg { flex: none; width: 22px; height: 22px; fill: currentColor; }
  .warning { padding: 6px 10px; border-inline-start: 3px solid var(--warning-color); background: rgb(255 166 0 / 0.14); }

  header {
    display: flex; flex: none; align-items: center; gap: 4px; height: var(--header-height, 56px); padding: 0 8px;
    box-sizing: border-box; border-bottom: 1px solid var(--divider-color);
    background: var(--app-header-background-color); color: var(--app-header-text-color);
  }
  main {
    display: grid; flex: 1; min-height: 0;
    grid-template: "stage" minmax(0, 1fr) "moment" auto "pane" min(290px, 36dvh) / minmax(0, 1fr);
  }
  @media (min-width: 700px), (min-aspect-ratio: 3/2) {
    main { grid-template: "stage pane" minmax(0, 1fr) "moment pane" auto / minmax(0, 1fr) min(380px, 48%); }
    .pane { border-inline-start: 1px solid var(--divider-color); }
  }
  main[inert] { opacity: 0.6; }
  .alone { max-width: 480px; margin: 48px auto; padding: 16px; }
  .moment { grid-area: moment; padding: 0 4px 0 12px; border-bottom: 1px solid var(--divider-color); }
  .moment .wide { width: calc(100% - 8px); }

  .stage { grid-area: stage; position: relative; overflow: hidden; isolation: isolate; direction: ltr; }
  .stage .surface { position: absolute; inset: 0; background: #f6f1e2; font: inherit; touch-action: none; cursor: crosshair; }
  :host([dark]) .stage .surface { background: #55544b; }
  .leaflet-tile-pane { opacity: 0.55; }
  :host([dark]) .leaflet-tile-pane { opacity: 0.3; filter: var(--map-filter); }
  .over, .zoom, .credit { position: absolute; z-index: 1000; }
  .stage > canvas { position: absolute; z-index: 500; inset: 0; width: 100%; height: 100%; pointer-events: none; }
  .over { z-index: 1001; top: 8px; left: 8px; right: 56px; display: grid; gap: 6px; justify-items: center; pointer-events: none; }
  .hint, .notice { max-width: 560px; border-radius: 12px; box-shadow: 0 1px 4px rgb(0 0 0 / 0.35); background: var(--surface); }
  .hint { padding: 5px 12px; font-weight: 500; text-align: center; }
  .hint:not(.shown) { padding: 0; box-shadow: none; }
  .notice { display: flex; align-items: center; padding-inline-start: 12px; pointer-events: auto; }
  .notice div { flex: 1; min-width: 0; }
  .notice p { padding: 8px 0; overflow-wrap: anywhere; }
  .notice .plain { min-height: 36px; margin-top: -8px; padding: 0; border-radius: 4px; text-align: start; }
  .alone .notice { padding-inline-end: 12px; }
  .zoom { right: 8px; top: 8px; display: grid; border-radius: 20px; background: var(--surface); box-shadow: 0 1px 4px rgb(0 0 0 / 0.35); }
  .credit { right: 0; bottom: 0; padding: 1px 5px; font-size: 11px; background: var(--surface); color: inherit; opacity: 0.85; }

  .pane { grid-area: pane; display: flex; flex-direction: column; gap: 8px; padding: 4px 12px 12px; overflow: hidden auto; }
  .pane > * { flex: none; }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
  .heading { display: flex; align-items: center; gap: 2px; min-height: 40px; }
  .heading input { flex: 1; font-size: 16px; font-weight: 500; }
  .heading:has(input) h2 { position: absolute; width: 1px; height: 1px; clip-path: inset(50%); }
  .summary { display: flex; align-items: center; justify-content: space-between; gap: 8px; min-height: 40px; }
  .chips { display: flex; align-items: center; gap: 6px; overflow-x: auto; scrollbar-width: thin; }
  .chips > * { flex: none; }
  .chips :is(select, input) { flex: 1; width: auto; min-width: 110px; }
  .chips .label { min-width: 44px; }
  .tools { display: flex; flex-wrap: wrap; gap: 6px; }
  .tools button { flex: 1 0 auto; min-width: 28%; padding: 0 6px; }
  .actions button { flex: 1 1 auto; padding: 0 6px; }
  .storeys { display: grid; grid-template-columns: minmax(52px, auto) repeat(6, 1fr); align-items: center; gap: 6px 4px; }
  .storeys button { min-width: 0; padding: 0; gap: 1px; }
  .storeys svg { width: 18px; }
  .fields { display: grid; grid-template-columns: 1fr 1fr; align-items: end; gap: 8px; }
  .fields .whole { grid-column: 1 / -1; }
  label { display: grid; gap: 2px; min-width: 0; }
  details > :not(summary) { margin-top: 8px; }
  summary { padding: 10px 0; font-weight: 500; cursor: pointer; }

  :where(header, .pane, .stage, .notice, dialog) :where(button, input, select) {
    box-sizing: border-box; min-width: 0; min-height: 40px; border: 1px solid var(--outline-color, var(--divider-color));
    border-radius: 8px; padding: 0 10px; background: none; color: inherit; font: inherit;
  }
  /* Phones zoom in on a smaller field. */
  :where(.pane, dialog) :where(input, select) { width: 100%; font-size: 16px; }
  .pane [type="range"] { padding: 0; accent-color: var(--primary-color); }
  select, option, optgroup { background: var(--surface); }
  button { display: inline-flex; align-items: center; justify-content: center; gap: 6px; cursor: pointer; }
  button:disabled { opacity: 0.4; cursor: default; }
  .chips button { min-width: 44px; }
  :is(button, input, select, summary, a):focus-visible { outline: 2px solid var(--primary-color); outline-offset: -2px; }
  .surface:focus-visible + canvas { outline: 2px solid var(--primary-color); outline-offset: -2px; }
  [aria-pressed="true"], .primary { border-color: transparent; background: var(--primary-color); color: var(--on-accent); }
  .primary, .plain, .danger { padding: 0 16px; border-radius: 20px; font-weight: 500; }
  .plain, .danger, .icon { border: 0; }
  .plain { color: var(--primary-color); }
  .danger { color: var(--error-color); }
  .icon { flex: none; width: 40px; padding: 0; border-radius: 20px; }

  li > button { width: 100%; justify-content: start; gap: 10px; padding: 4px 2px; border: 0; text-align: start; }
  li > button > span { display: grid; min-width: 0; overflow-wrap: anywhere; }
  .dot { flex: none; order: -1; box-sizing: border-box; width: 12px; height: 12px; border: 1px solid var(--secondary-text-color); border-radius: 50%; }
  .dot.lit { border: 0; background: var(--sun-almanac-sun-color, #ffb400); }
  .sun { display: flex; align-items: center; gap: 8px; min-height: 20px; }
  .legend { display: flex; direction: ltr; text-align: center; }
  .legend li { flex: 1; border-top: 16px solid; }
  .legend span { color: var(--primary-text-color); }

  dialog {
    box-sizing: border-box; width: min(480px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 24px); padding: 16px; border: 0;
    border-radius: 20px; background: var(--surface); color: inherit; overflow-wrap: anywhere;
  }
  dialog[open] { display: flex; flex-direction: column; gap: 12px; }
  dialog::backdrop { background: rgb(0 0 0 / 0.45); }
  dialog h2 { flex: none; font-size: var(--ha-font-size-xl, 20px); }
  .words { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; overflow-y: auto; }
  footer { display: flex; flex-wrap: wrap; justify-content: end; gap: 8px; }
`;

export const pageStyles = [unsafeCSS(leaflet), momentStyles, own];
