/**
 * The map, which Home Assistant loads when its page is opened.
 *
 * The page holds a draft, in metres from the place's point, and sends it whole with each question
 * about it. The server (the Python package `site_map`) answers with the roofs and each window's
 * sun. Of the light, the browser works out only what must follow a slider: the Sun's direction,
 * from a table of the year, and the shadows of the trees and the roofs' edges. The hours of sun
 * on the ground are those shadows added up over a day.
 *
 * - `page` is the element, and `visit` opens a place and saves it.
 * - `session` keeps the draft and its history. `kept` keeps unsaved work in the browser, and
 *   `rebase` puts it on top of a change that was made elsewhere.
 * - `editor` has the selection and the tool. `gestures` turns taps and drags into edits, and
 *   `panes/` has the list and its forms.
 * - `stage` joins Leaflet's map to the canvas on which `../plan/` draws, as it does for the card.
 * - `tiles` fetches the map's tiles, and `footprints` and `squaring` make buildings of them.
 */
import { SunAlmanacMap } from "./page";

const TAG = "sun-almanac-map";

if (!customElements.get(TAG)) customElements.define(TAG, SunAlmanacMap);
