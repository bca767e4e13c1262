/**
 * Has the labels of our choices ready before the automation editor needs them.
 *
 * The editor asks for them as it opens a trigger, and does not draw again when they
 * arrive. A saved trigger would show raw keys and blank tabs.
 */
import { DOMAIN } from "./config";

interface Root extends Element {
  hass?: { loadBackendTranslation?(category: string, integration: string): Promise<unknown> };
}

const RETRY_MS = 200;
const MOST_TRIES = 150;

function load(triesLeft = MOST_TRIES): void {
  if (!location.pathname.startsWith("/config")) return;
  const hass = document.querySelector<Root>("home-assistant")?.hass;
  if (hass?.loadBackendTranslation) {
    // The frontend asks the server only once, and the editor asks again if this fails.
    hass.loadBackendTranslation("selector", DOMAIN).catch(() => undefined);
  } else if (triesLeft > 0) {
    setTimeout(load, RETRY_MS, triesLeft - 1);
  }
}

export function preloadEditorLabels(): void {
  for (const event of ["location-changed", "popstate"]) {
    window.addEventListener(event, () => load());
  }
  load();
}
