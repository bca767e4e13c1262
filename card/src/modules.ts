/** Loads the code that only some views need. */
const RETRY_MILLISECONDS = 5000;
const asked = new Map<string, Promise<boolean>>();
let failures = 0;

/** Resolves to whether it has loaded. After a failure, a later call tries again. */
export function loadOnce(address: string): Promise<boolean> {
  // A browser remembers that an address has failed, so each retry needs a new one.
  const loading =
    asked.get(address) ??
    import(failures ? `${address}&try=${failures}` : address).then(
      () => true,
      () => {
        failures += 1;
        setTimeout(() => asked.delete(address), RETRY_MILLISECONDS);
        return false;
      },
    );
  asked.set(address, loading);
  return loading;
}
