/** The map, which Home Assistant loads when its page is opened. */
import { SunAlmanacMap } from "./page";

const TAG = "sun-almanac-map";

if (!customElements.get(TAG)) customElements.define(TAG, SunAlmanacMap);
