/** Loads the code that only some views need. */
const RETRY_MILLISECONDS = 5000;
const asked = new Set<string>();
let failures = 0;

export function loadOnce(address: string, onLoad: () => void): void {
  if (asked.has(address)) return;
  asked.add(address);
  // A browser remembers that an address has failed.
  import(failures ? `${address}&try=${failures}` : address).then(onLoad, () => {
    failures += 1;
    setTimeout(() => asked.delete(address), RETRY_MILLISECONDS);
  });
}
