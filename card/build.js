// Bundles the card, its plan and the map into the integration. With --check, compares instead.
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const FOLDER = new URL("../custom_components/sun_almanac/card/", import.meta.url);
// Every page loads the first. The others stand alone, and are loaded where they are shown.
const BUNDLES = [
  { name: "sun-almanac-card.js", source: "src/main.ts", maxGzippedBytes: 40_000 },
  { name: "sun-almanac-plan.js", source: "src/plan/main.ts", maxGzippedBytes: 40_000 },
  { name: "sun-almanac-map.js", source: "src/map/main.ts", maxGzippedBytes: 150_000 },
];
const NOTICES = "third-party-licences.txt";
const LICENCE_FILES = ["LICENSE", "LICENSE.txt", "LICENSE.md", "Readme.md"];
const libraries = new Set();

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

async function deliver(name, text) {
  const file = new URL(name, FOLDER);
  if (!process.argv.includes("--check")) await writeFile(file, text);
  else if (text !== (await readFile(file, "utf8"))) {
    fail(`The committed ${name} differs from the source: run \`npm run build\` in card/.`);
  }
}

async function licenceOf(library) {
  for (const name of LICENCE_FILES) {
    const file = new URL(`node_modules/${library}/${name}`, import.meta.url);
    const text = await readFile(file, "utf8").catch(() => "");
    // Without a file of its own, it ends the library's read-me.
    const licence = name.startsWith("LICENSE") ? text : text.split(/^## Licen[cs]e/m)[1];
    if (licence) return `==== ${library} ====\n\n${licence.replaceAll("\r", "").trim()}\n`;
  }
  throw new Error(`No licence was found for ${library}.`);
}

for (const { name, source, maxGzippedBytes } of BUNDLES) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [source],
    banner: { js: `// Built from card/src by \`npm run build\`. Do not edit. See ${NOTICES}.` },
    bundle: true,
    format: "esm",
    loader: { ".css": "text" },
    mainFields: ["module", "main"],
    metafile: true,
    minify: true,
    target: "es2021",
    write: false,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const [, library] = input.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/) ?? [];
    if (library) libraries.add(library);
  }
  const { text } = outputFiles[0];
  const gzippedBytes = gzipSync(text).length;
  console.log(`${name} is ${gzippedBytes} bytes gzipped, of ${maxGzippedBytes} allowed.`);
  if (gzippedBytes > maxGzippedBytes) fail("That is too large.");
  else await deliver(name, text);
}
await deliver(NOTICES, (await Promise.all([...libraries].sort().map(licenceOf))).join("\n"));
