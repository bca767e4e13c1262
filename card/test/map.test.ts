import { describe, expect, test } from "vitest";
import { Format } from "../src/format";
import {
  newBuilding,
  newTree,
  newWindow,
  withAdded,
  withChanged,
  withCover,
  without,
} from "../src/map/draft";
import { hoursAt } from "../src/map/hours";
import type { Draft, PageHass, Window } from "../src/map/messages";
import { windowNames } from "../src/map/names";
import { rebased } from "../src/map/rebase";
import { squared } from "../src/map/squaring";
import {
  freeFloor,
  isSound,
  nextRidge,
  roomIn,
  type Wall,
  wallNear,
  withBuildingMoved,
  withOutline,
} from "../src/map/walls";
import { TRANSLATIONS, Words } from "../src/map/words";
import type { Position, Ring, Roof, SunDay, SunYear } from "../src/plan/messages";
import { instantOf } from "../src/plan/moment";
import { degreesApart, facingOf, sidesOf } from "../src/plan/outline";
import { box, EMPTY, seeded, turned } from "./sites";

const LOCALE = {
  language: "en",
  time_format: "24",
  number_format: "language",
  time_zone: "local",
} as const;
const HOME = { ...newBuilding([box(-6, -4, 6, 4)]), home: true };
const upright = (id: string, at: Position, azimuth: number): Window => ({
  ...newWindow(at),
  id,
  azimuth,
  tilt: 90,
  height_above_ground: 1.5,
});
const SOUTH = upright("south", [3, -4], 180);
const HOUSE: Draft = {
  ...EMPTY,
  buildings: [HOME],
  windows: [SOUTH, upright("north", [0, 4], 0), newWindow([1, 1])],
};

describe("walls", () => {
  const street = {
    ...HOUSE,
    buildings: [HOME, newBuilding([box(6, -2, 9, 4)]), newBuilding([box(-14, -4, -6, 4)])],
  };
  const wallAt = (position: Position) => wallNear(street, [HOME], position, 1);

  test("a party wall takes no window, and one behind a garage only upstairs", () => {
    expect(wallAt([-6, 0])).toBeUndefined();
    expect(freeFloor(street, wallAt([6, 1]) as Wall, [6, 1], 0)).toBe(1);
    expect(freeFloor(street, wallAt([6, -3]) as Wall, [6, -3], 0)).toBe(0);
  });

  test("copies fill a wall and then stop", () => {
    let draft = HOUSE;
    for (let count = 0; count < 20; count += 1) {
      const copy = { ...SOUTH, id: `copy ${count}` };
      const at = roomIn(draft, wallAt([0, -4]) as Wall, copy, [3, -4]);
      if (at) draft = { ...draft, windows: [...draft.windows, { ...copy, at }] };
    }
    const easts = draft.windows
      .filter(({ azimuth }) => azimuth === 180)
      .map(({ at }) => at?.[0] ?? 0)
      .sort((a, b) => a - b);
    expect(easts).toHaveLength(6);
    expect(Math.min(...easts.slice(1).map((east, n) => east - (easts[n] ?? 0)))).toBeGreaterThan(
      1.99,
    );
  });

  test("windows go with their wall, and the others stay", () => {
    const [, ...others] = HOME.rings[0] ?? [];
    const { windows } = withOutline(HOUSE, HOME, [[[-6, -16], ...others]]);
    expect(windows[0]).toMatchObject({ at: [3, -7], azimuth: 135 });
    expect(windows.slice(1)).toEqual(HOUSE.windows.slice(1));
  });

  test("a house takes its windows and its skylight along", () => {
    const { windows } = withBuildingMoved(HOUSE, HOME, [20, 1]);
    expect(windows.map(({ at }) => at)).toEqual([
      [23, -3],
      [20, 5],
      [21, 2],
    ]);
  });

  test.each<[Ring]>([
    [
      [
        [0, 0],
        [9, 0],
        [0, 5],
        [3, 5],
      ],
    ],
    [
      [
        [0, 0],
        [5, 0],
        [9, 0],
      ],
    ],
    [
      [
        [0, 0],
        [5, 0],
      ],
    ],
  ])("%j is no outline", (ring) => {
    expect(isSound([ring])).toBe(false);
  });

  test.each([1, 2, 3, 4, 5, 6])("a finger's L number %i comes out square", (seed) => {
    const random = seeded(seed);
    const ell = turned(
      [
        [0, 0],
        [12, 0],
        [12, 5],
        [6, 5],
        [6, 10],
        [0, 10],
      ],
      360 * random(),
    );
    const [ring = []] = squared(
      [ell.map(([x, y]) => [x + 0.6 * random(), y + 0.6 * random()])],
      1.2,
    );
    const facings = sidesOf(ring).map(facingOf);
    expect(facings.map((facing, n) => degreesApart(facing, facings.at(n - 1) ?? 0))).toEqual(
      Array(6).fill(expect.closeTo(90, 6)),
    );
  });
});

test("a cover has one blind, which keeps its answers and goes with its window", () => {
  const draft = withCover(
    { ...HOUSE, blinds: [{ cover: "cover.a", window: "north", outside: true }] },
    "cover.a",
    "south",
  );
  expect(draft.blinds).toEqual([{ cover: "cover.a", window: "south", outside: true }]);
  expect(without(draft, "south").blinds).toEqual([]);
});

test("an askew ridge is turned onto the walls", () => {
  expect([35, 90, 0].map((ridge) => nextRidge(HOME, ridge))).toEqual([90, 0, 90]);
});

describe("edits on top of a change elsewhere", () => {
  const blinds = [{ cover: "cover.a", window: "south" }];
  const adding = (draft: Draft, id: string, east: number) =>
    withAdded(draft, "windows", upright(id, [east, -4], 180));
  const renamed = withChanged(HOUSE, "windows", "south", { name: "Other" });
  const trees = [newTree([9, 9])];

  test("are kept if they touch other things", () => {
    const mine = { ...without(adding(HOUSE, "mine", -2), "north"), trees, blinds };
    const { draft, losses } = rebased(mine, HOUSE, adding(renamed, "theirs", 0));
    expect(draft.windows.map(({ id, name }) => name || id)).toEqual([
      "Other",
      HOUSE.windows[2]?.id,
      "theirs",
      "mine",
    ]);
    expect([draft.trees, draft.blinds, losses]).toEqual([trees, blinds, []]);
  });

  test.each<[string, Draft, Draft]>([
    ["the same window", without(HOUSE, "south"), renamed],
    [
      "the buildings",
      withChanged(HOUSE, "buildings", HOME.id, { height: 5 }),
      without(HOUSE, HOME.id),
    ],
    ["a blind's window", { ...HOUSE, blinds }, without(HOUSE, "south")],
    [
      "a window that has got a blind",
      { ...HOUSE, windows: HOUSE.windows.slice(1) },
      { ...HOUSE, blinds },
    ],
    ["a cover", withCover(HOUSE, "cover.a", "north"), { ...HOUSE, blinds }],
  ])("give way over %s, and only there", (_, mine, stored) => {
    const { draft, losses } = rebased({ ...mine, trees }, HOUSE, stored);
    expect(new Set(draft.windows)).toEqual(new Set(stored.windows));
    expect([draft.buildings, draft.blinds, draft.trees, losses.length > 0]).toEqual([
      stored.buildings,
      stored.blinds,
      trees,
      true,
    ]);
  });

  test("to other buildings and trees are kept, however those are numbered now", () => {
    const [garage, oak] = [newBuilding([box(7, 0, 9, 4)]), newTree([-9, -9])];
    const base = { ...HOUSE, buildings: [garage, HOME] };
    const mine = { ...withBuildingMoved(base, HOME, [0, -3]), trees };
    const stored = { ...HOUSE, buildings: [{ ...HOME, id: garage.id }], trees: [oak] };
    const { draft, losses } = rebased(mine, base, stored);
    expect(draft.buildings.map(({ rings }) => rings)).toEqual([[box(-6, -7, 6, 1)]]);
    expect([draft.windows, draft.trees, losses]).toEqual([mine.windows, [oak, ...trees], []]);
  });

  test("leave the windows in a house whose move gives way", () => {
    const stored = withChanged(HOUSE, "buildings", HOME.id, { height: 5 });
    expect(rebased(withBuildingMoved(HOUSE, HOME, [0, -3]), HOUSE, stored)).toEqual({
      draft: stored,
      losses: ["buildings"],
    });
  });

  test("do not add a street that has been added meanwhile", () => {
    const street = () => ({
      ...EMPTY,
      buildings: [newBuilding(HOME.rings)],
      trees: [newTree([9, 9])],
    });
    const stored = street();
    expect(rebased(street(), EMPTY, stored)).toEqual({ draft: stored, losses: [] });
  });

  test("do not bring back what was deleted from that street", () => {
    const stored = { ...EMPTY, buildings: [HOME] };
    const mine = { ...EMPTY, buildings: [newBuilding(HOME.rings), newBuilding([box(7, 0, 9, 4)])] };
    expect(rebased(mine, EMPTY, stored)).toEqual({ draft: stored, losses: ["buildings"] });
  });

  test("are not doubled if they have been saved after all", () => {
    const stored = adding(HOUSE, "stored", -2);
    expect(rebased(adding(HOUSE, "new", -2), HOUSE, stored)).toEqual({
      draft: stored,
      losses: [],
    });
  });
});

describe("words", () => {
  const hass = {
    locale: LOCALE,
    config: { unit_system: { length: "mi" } },
    states: { "cover.b": { attributes: { friendly_name: "Hall" } } },
    entities: { "cover.a": { device_id: "motor" } },
    devices: { motor: { area_id: "kitchen" } },
    areas: { kitchen: { name: "Kitchen" } },
  } as unknown as PageHass;
  const words = new Words(hass, new Format(LOCALE, []));

  test("windows are named after a room, a cover or a direction, and never alike", () => {
    const windows = ["a", "b", "c", "d"].map((id) => ({
      ...SOUTH,
      id,
      name: id === "d" ? "South window" : "",
    }));
    const blinds = ["a", "b"].map((window) => ({ cover: `cover.${window}`, window }));
    const names = windowNames(
      { ...HOUSE, windows: [...windows, newWindow([1, 1]), newWindow([9, 9])], blinds },
      words,
    );
    expect([...names.values()]).toEqual([
      "Kitchen window",
      "Hall window",
      "South window 2",
      "South window",
      "Skylight",
      "Spot",
    ]);
  });

  test("lengths are in the home's unit", () => {
    expect([9.144, 1].map((metres) => words.length(metres))).toEqual(["30\u00a0ft", "3.3\u00a0ft"]);
  });

  test.each(["de", "es", "fr", "nl"])("%s has the keys and placeholders of English", (language) => {
    const shape = (texts: Record<string, string> = {}) =>
      Object.entries(texts).map(([key, text]) => [
        key,
        Boolean(text),
        (text.match(/\{\w+\}/g) ?? []).sort(),
      ]);
    expect(shape(TRANSLATIONS[language])).toEqual(shape(TRANSLATIONS.en));
    expect(new Set(TRANSLATIONS[language]?.directions.split(",")).size).toBe(8);
  });
});

test("a time on the slider is that of the place's clock, either side of a change", () => {
  const change = Date.parse("2027-03-28T01:00Z") / 1000;
  const format = new Format(LOCALE, [
    [0, 3600],
    [change, 7200],
  ]);
  const at = (hours: number) =>
    instantOf({ date: "2027-03-28", clockSeconds: 3600 * hours }, format);
  expect([at(1.5), at(3), at(12)]).toEqual([change - 1800, change, change + 9 * 3600]);
});

describe("on the equator at an equinox, where the Sun climbs 15° an hour from due east", () => {
  const year: SunYear = {
    year: 2027,
    latitude: 0,
    utc_offsets: [],
    days: [[43_200, 0, 0, false]],
    upper_edge: [],
  };
  const day: SunDay = {
    date: "2027-01-01",
    solar_day: [0, 86_400],
    open_ground: [[21_600, 64_800]],
    sunlit: {},
  };
  const wall: Roof = { edges: [[10, -5, 10, 10, 5, 10]], ridges: [], ridge_azimuth: 0 };
  const tree = {
    trunk: [-10, 0],
    height: 5,
    crown_width: 10,
    deciduous: false,
    name: "",
    guessed: false,
  } as const;

  test("a wall that is as high as it is far takes three hours", () => {
    expect(hoursAt([0, 0], { year, day, roofs: [wall, wall], trees: [] })).toBeCloseTo(9, 1);
    expect(hoursAt([0, 6], { year, day, roofs: [wall], trees: [] })).toBeCloseTo(12, 1);
  });

  test("a dome that fills 30° takes two, unless it is bare", () => {
    expect(hoursAt([0, 0], { year, day, roofs: [], trees: [tree] })).toBeCloseTo(10, 1);
    expect(
      hoursAt([0, 0], { year, day, roofs: [], trees: [{ ...tree, deciduous: true }] }),
    ).toBeCloseTo(12, 1);
  });

  test("a mountain counts too", () => {
    const valley: SunDay = { ...day, open_ground: [[21_600, 50_400]] };
    expect(hoursAt([0, 0], { year, day: valley, roofs: [wall], trees: [] })).toBeCloseTo(5, 1);
  });
});
