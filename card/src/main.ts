// While it starts, the frontend may replace both the element registry and HTMLElement.
// So not even Lit is evaluated until the frontend has defined its own root element.
customElements
  .whenDefined("home-assistant")
  .then(() => import("./register"))
  .then(({ register }) => register());
