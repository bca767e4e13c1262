/** What the parts around the chart are drawn from. */
import { html, nothing } from "lit";
import type { Options } from "./config";
import { findEntity } from "./entities";
import type { Format } from "./format";
import type { Action, Hass } from "./hass";
import type { Chart, MoonReadings, OnDevice, Readings } from "./messages";

/** Makes content a button for an entity of a device. `name` is for screen readers. */
export type Link = (
  device: OnDevice,
  keys: readonly string[],
  content: unknown,
  name?: string,
) => unknown;

export interface Panel {
  chart: Chart;
  readings: Readings;
  /** Null unless the Moon is to be shown. */
  moon: MoonReadings | null;
  options: Options;
  format: Format;
  now: number;
  link: Link;
}

/** Any other action than `more-info` is the same wherever the card is tapped. */
export function linker(entities: Hass["entities"], tapAction: Action | undefined): Link {
  const opensEntities = (tapAction?.action ?? "more-info") === "more-info";
  return (device, keys, content, name) => {
    const entityId = opensEntities && findEntity(entities, device, keys);
    return entityId
      ? html`<button data-entity=${entityId} aria-label=${name ?? nothing}>${content}</button>`
      : content;
  };
}
