/** Why a command failed, in the user's language. */
import { DOMAIN } from "../config";
import type { PageHass, Refusal } from "./messages";
import { pageText } from "./words";

export const isConflict = ({ translation_key }: Refusal) => translation_key === "map_changed";

export async function explain(hass: PageHass, refusal: Refusal): Promise<string> {
  const { code, message, translation_key: key, translation_placeholders: values } = refusal;
  const text = pageText(hass.locale.language);
  if (code === "unauthorized") return text("only_administrators");
  if (key) {
    const localize = await hass.loadBackendTranslation("exceptions", DOMAIN).catch(() => undefined);
    return localize?.(`component.${DOMAIN}.exceptions.${key}.message`, values) || (message ?? key);
  }
  // A lost connection has no such code, and a starting Home Assistant no such command yet.
  const isAnswer = typeof code === "string" && code !== "unknown_command";
  return (isAnswer && message) || text("no_connection");
}
