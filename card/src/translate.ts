import de from "./translations/de.json";
import en from "./translations/en.json";
import es from "./translations/es.json";
import fr from "./translations/fr.json";
import nl from "./translations/nl.json";

export type TextKey = keyof typeof en;
export type Translate = (key: TextKey, values?: Record<string, string | number>) => string;

export const TRANSLATIONS: Record<string, typeof en> = { de, en, es, fr, nl };

/** Texts in a language such as "de" or "es-419", or else in English. */
export function translatorOf<Key extends string>(
  languages: Record<string, Record<Key, string>>,
  english: Record<Key, string>,
  language: string,
) {
  const texts = languages[language.replace(/-.*/, "")] ?? english;
  return (key: Key, values: Record<string, string | number> = {}) =>
    texts[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

export const translator = (language: string): Translate => translatorOf(TRANSLATIONS, en, language);

/** For the moments at which Home Assistant has not yet handed over the user's settings. */
export const pageTranslator = (): Translate => translator(document.documentElement.lang);
