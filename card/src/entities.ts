/** Finds our entities by their device and key, whatever the user has renamed them to. */
import { DOMAIN } from "./config";
import type { Hass } from "./hass";
import type { OnDevice } from "./messages";

type Entities = Hass["entities"];

/** Our entities by device and key. Searching thousands at every redraw would be too slow. */
const indexes = new WeakMap<Entities, Map<string, string>>();

function indexOf(entities: Entities): Map<string, string> {
  let index = indexes.get(entities);
  if (!index) {
    index = new Map();
    for (const [entityId, entity] of Object.entries(entities)) {
      if (entity?.platform !== DOMAIN) continue;
      index.set(`${entity.device_id} ${entity.translation_key}`, entityId);
    }
    indexes.set(entities, index);
  }
  return index;
}

/** The entity of the first key that has one switched on. */
export function findEntity(
  entities: Entities,
  { device_id }: OnDevice,
  keys: readonly string[],
): string | undefined {
  const index = indexOf(entities);
  return keys.map((key) => index.get(`${device_id} ${key}`)).find(Boolean);
}

export const hasMoon = (entities: Entities) =>
  [...indexOf(entities).keys()].some((key) => key.includes(" moon_"));
