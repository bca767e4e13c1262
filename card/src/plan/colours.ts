/** The plan's colours: the theme's where it has one. */

const OWN = {
  light: {
    ground: "#f6f1e2",
    shadow: "rgb(40 58 105 / 0.33)",
    building: "#e0bfa4",
    guessed: "#fbf3ec",
    line: "#596273",
    home: "#a9d3ee",
    tree: "#5d9e62",
    shade: "#55627c",
  },
  dark: {
    ground: "#55544b",
    shadow: "rgb(4 8 22 / 0.62)",
    building: "#96755c",
    guessed: "#4a4039",
    line: "#c0c7d4",
    home: "#3d7599",
    tree: "#58a862",
    shade: "#1b2233",
  },
};

export type Colours = ReturnType<typeof coloursOf>;

export function coloursOf(element: Element, isDark: boolean) {
  const style = getComputedStyle(element);
  const themed = (name: string, otherwise: string) => style.getPropertyValue(name) || otherwise;
  return {
    ...OWN[isDark ? "dark" : "light"],
    sun: themed("--sun-almanac-sun-color", isDark ? "#ffc14d" : "#ffb400"),
    blind: themed("--sun-almanac-moon-color", "#a874ff"),
    accent: themed("--primary-color", "#009ac7"),
    text: themed("--primary-text-color", "#212121"),
    surface: themed("--card-background-color", "#fff"),
  };
}
