/** Defines the elements and lists the card in the picker. */
import { SunAlmanacBlinds } from "./blinds/list";
import { SunAlmanacCard } from "./card";
import { CARD_TAG, type CardConfig, DOMAIN, VIEWS } from "./config";
import { SunAlmanacCardEditor } from "./editor";
import { findEntity } from "./entities";
import type { Hass } from "./hass";
import { preloadEditorLabels } from "./labels";
import { SunAlmanacPlot } from "./plot";
import { pageTranslator } from "./translate";

declare global {
  interface Window {
    customCards?: object[];
  }
}

/** Offers a place's views for its entities: `blinds` for a blind's, and `plan` too for a window's. */
function getEntitySuggestion(hass: Hass, entityId: string) {
  const entity = hass.entities[entityId];
  const entryId = hass.devices[entity?.device_id ?? ""]?.config_entry_id;
  if (entity?.platform !== DOMAIN || !entryId) return null;
  const has = (key: string) =>
    Boolean(findEntity(hass.entities, { device_id: entity.device_id ?? null }, [key]));
  const views = VIEWS.filter((view) =>
    view === "plan" ? has("sunlit") : (view === "blinds") === has("reason"),
  );
  return views.map((view): { label: string; config: CardConfig } => ({
    label: pageTranslator()(`view_${view}`),
    config: { type: `custom:${CARD_TAG}`, view, config_entry_id: entryId },
  }));
}

export function register(): void {
  // Someone may have added the bundle as a dashboard resource as well.
  if (customElements.get(CARD_TAG)) return;
  customElements.define("sun-almanac-plot", SunAlmanacPlot);
  customElements.define("sun-almanac-blinds", SunAlmanacBlinds);
  customElements.define(`${CARD_TAG}-editor`, SunAlmanacCardEditor);
  customElements.define(CARD_TAG, SunAlmanacCard);
  preloadEditorLabels();
  window.customCards ??= [];
  window.customCards.push({
    type: CARD_TAG,
    name: "Sun Almanac",
    // The user's language is not known yet when this runs.
    get description() {
      return pageTranslator()("card_description");
    },
    preview: true,
    getEntitySuggestion,
  });
}
