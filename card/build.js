// Bundles the card into the integration. With --check, compares instead of writing.
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const BUNDLE = new URL(
  "../custom_components/sun_almanac/card/sun-almanac-card.js",
  import.meta.url,
);
const MAX_GZIPPED_BYTES = 40_000;

const { outputFiles } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/main.ts"],
  banner: { js: "// Built from card/src by `npm run build`. Do not edit." },
  bundle: true,
  format: "esm",
  minify: true,
  target: "es2021",
  write: false,
});
const { text } = outputFiles[0];
const gzippedBytes = gzipSync(text).length;
console.log(`The bundle is ${gzippedBytes} bytes gzipped, of ${MAX_GZIPPED_BYTES} allowed.`);

if (gzippedBytes > MAX_GZIPPED_BYTES) {
  console.error("The bundle is too large.");
  process.exitCode = 1;
} else if (!process.argv.includes("--check")) {
  await writeFile(BUNDLE, text);
} else if (text !== (await readFile(BUNDLE, "utf8"))) {
  console.error("The committed bundle differs from the source: run `npm run build` in card/.");
  process.exitCode = 1;
}
