/** The page's texts, with lengths in the home's units. */
import { type Format, facing } from "../format";
import { translatorOf } from "../translate";
import type { PageHass } from "./messages";
import de from "./translations/de.json";
import en from "./translations/en.json";
import es from "./translations/es.json";
import fr from "./translations/fr.json";
import nl from "./translations/nl.json";

export type TextKey = keyof typeof en;
export const TRANSLATIONS: Record<string, typeof en> = { de, en, es, fr, nl };
const FOOT_M = 0.3048;

export const pageText = (language: string) => translatorOf(TRANSLATIONS, en, language);

export class Words {
  readonly text;
  readonly isMetric: boolean;

  constructor(
    readonly hass: PageHass,
    readonly format: Format,
  ) {
    this.text = pageText(hass.locale.language);
    this.isMetric = hass.config.unit_system?.length !== "mi";
  }

  get unit(): string {
    return this.isMetric ? "m" : "ft";
  }

  get metresPerUnit(): number {
    return this.isMetric ? 1 : FOOT_M;
  }

  /** In the home's unit, with a decimal only where it has one. */
  amount(metres: number): string {
    const tenths = Math.round((10 * metres) / this.metresPerUnit);
    return this.format.number(tenths / 10, tenths % 10 ? 1 : 0);
  }

  length(metres: number): string {
    return `${this.amount(metres)}\u00a0${this.unit}`;
  }

  direction(azimuth: number): string {
    return facing(this.text("directions").split(","), azimuth);
  }

  floor(floor: number): string {
    return floor ? this.text("floor_up", { count: floor }) : this.text("ground_floor");
  }

  entityName(entityId: string): string {
    return this.hass.states[entityId]?.attributes.friendly_name ?? entityId;
  }

  /** Its area's name, or else its own. */
  roomOf(entityId: string): string {
    const { entities, devices, areas } = this.hass;
    const entity = entities[entityId];
    const area = areas[entity?.area_id ?? devices[entity?.device_id ?? ""]?.area_id ?? ""];
    return area?.name ?? this.entityName(entityId);
  }
}
