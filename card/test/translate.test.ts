import { describe, expect, test } from "vitest";
import { TRANSLATIONS, translator } from "../src/translate";
import en from "../src/translations/en.json";

const placeholders = (texts: Record<string, string>) =>
  Object.entries(texts).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]);

describe.each(["de", "es", "fr", "nl"])("%s", (language) => {
  const texts: Record<string, string> = TRANSLATIONS[language] ?? {};

  test("has the keys and placeholders of English", () => {
    expect(placeholders(texts)).toEqual(placeholders(en));
  });

  test("has no empty text", () => {
    expect(Object.values(texts).filter((text) => !text.trim())).toEqual([]);
  });

  test("has eight different compass points", () => {
    expect(new Set(texts.compass_points?.split(" ")).size).toBe(8);
  });
});

test("a regional language uses its parent, and an unknown one English", () => {
  expect(translator("es-419")("sunset")).toBe("Puesta del sol");
  expect(translator("ja")("sunset")).toBe("Sunset");
});

test("a value is inserted as it is", () => {
  expect(translator("en")("in_duration", { duration: "$& {x}" })).toBe("in $& {x}");
});
