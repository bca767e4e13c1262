/**
 * The card's bundle, which every page of Home Assistant loads.
 *
 * `card` is the element. It draws what its `feed` gets from the Python package `card`, whose
 * docstring explains the server's side. `plot` and `views/` draw the charts, and `blinds/` the
 * list of blinds. `plan/` and `map/` are bundles of their own, loaded only where they are shown:
 * the plan by `modules`, from an address that the feed sends, and the map by Home Assistant.
 */

// While it starts, the frontend may replace both the element registry and HTMLElement.
// So not even Lit is evaluated until the frontend has defined its own root element.
customElements
  .whenDefined("home-assistant")
  .then(() => import("./register"))
  .then(({ register }) => register());
