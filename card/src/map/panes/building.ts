/** A building's height and outline, and the height of all that are guessed. */
import { mdiHomeOutline, mdiRotateRight, mdiVectorPolygon } from "@mdi/js";
import { html, nothing } from "lit";
import type { Ring } from "../../plan/messages";
import { minus, pointOn } from "../../plan/outline";
import { heightsOf, isGuessedHouse } from "../draft";
import type { Editor } from "../editor";
import { spliced } from "../gestures";
import type { Building } from "../messages";
import { centreOf, featureName } from "../names";
import { squared } from "../squaring";
import { canBecome, nextRidge, withBuildingMoved, withOutline } from "../walls";
import {
  button,
  chip,
  dropDown,
  icon,
  lengthField,
  more,
  nameHeading,
  positionFields,
  toolHeading,
} from "./controls";

const STOREYS = [1, 2, 3, 4, 5, 6];
const SHAPES = { gabled: "M12 3l9 9v9H3v-9z", flat: "M3 7h18v14H3z" };
const HEIGHT_RANGE_M = [0.5, 1000] as const;
const SQUARED_WITHIN_M = 1;

type Heights = Pick<Building, "height" | "roof_height">;

function renderStoreys(
  { words }: Editor,
  present: Heights | undefined,
  set: (heights: Heights) => void,
) {
  const rows = (["gabled", "flat"] as const).map((roof) => [
    html`<span class="label" aria-hidden="true">${words.text(roof)}</span>`,
    STOREYS.map((count) => {
      const heights = heightsOf(count, roof === "gabled");
      const isIt =
        heights.height === present?.height && heights.roof_height === present.roof_height;
      const label = `${words.text(count === 1 ? "one_storey" : "storeys", { count })}, ${words.text(roof)}`;
      return chip([icon(SHAPES[roof]), count], isIt, () => set(heights), label);
    }),
  ]);
  return html`<div class="storeys" role="group" aria-label=${words.text("storeys_and_roof")}>${rows}</div>`;
}

function setGuessed({ draft, session }: Editor, { height, roof_height }: Heights): void {
  const buildings = draft.buildings.map((each) =>
    isGuessedHouse(each) ? { ...each, height, roof_height, guessed: false } : each,
  );
  session.edit({ ...draft, buildings });
}

export function renderGuessed(editor: Editor) {
  const count = editor.draft.buildings.filter(isGuessedHouse).length;
  const set = (heights: Heights) => {
    setGuessed(editor, heights);
    editor.select(undefined);
  };
  return html`${toolHeading(editor, editor.words.text("set_guessed", { count }))}
    <p>${editor.words.text("guessed_text")}</p>
    ${renderStoreys(editor, undefined, set)}`;
}

export function renderBuilding(editor: Editor, building: Building) {
  const { draft, session, words } = editor;
  const { text } = words;
  const { guessed, height, home, id, roof_height } = building;
  const set = (heights: Heights) => editor.change("buildings", { ...heights, guessed: false });
  const count = draft.buildings.filter(isGuessedHouse).length;
  const ridge = building.ridge_azimuth ?? session.preview?.roofById.get(id)?.ridge_azimuth ?? 0;
  const turn = () => editor.change("buildings", { ridge_azimuth: nextRidge(building, ridge) });
  const centre = centreOf(building);
  const fields = [
    lengthField(words, text("height"), height, HEIGHT_RANGE_M, (metres) =>
      set({ height: metres, roof_height: Math.min(roof_height, metres) }),
    ),
    lengthField(words, text("roof_height"), roof_height, [0, height], (metres) =>
      set({ height, roof_height: metres }),
    ),
    positionFields(words, centre, (to) =>
      session.edit(withBuildingMoved(draft, building, minus(to, centre))),
    ),
  ];
  return html`
    ${nameHeading(editor, "buildings", building.name, featureName(draft, building, words))}
    <div class="summary">
      <p>${text(guessed ? "how_many_storeys" : "high", { height: words.length(height) })}</p>
      ${count && !guessed ? button(text("same_for_guessed", { count }), () => setGuessed(editor, building)) : nothing}
    </div>
    ${renderStoreys(editor, guessed ? undefined : building, set)}
    <div class="row">
      ${roof_height ? button([icon(mdiRotateRight), text("turn_ridge")], turn) : nothing}
      ${button([icon(mdiVectorPolygon), text("outline")], () => editor.select(id, "outline"))}
      ${chip([icon(mdiHomeOutline), text("is_mine")], home, () => editor.change("buildings", { home: !home }))}
    </div>
    ${more(words, fields)}`;
}

export function renderOutline(editor: Editor, building: Building) {
  const { draft, host, session, words } = editor;
  const { rings } = building;
  const corners = rings.flatMap((ring, number) =>
    ring.map((at, index) => ({ ring: number, index, at })),
  );
  const chosen = Math.max(
    corners.findIndex(({ ring, index }) => ring === editor.corner[0] && index === editor.corner[1]),
    0,
  );
  const corner = corners[chosen];
  if (!corner) return nothing;
  const { ring, index, at } = corner;
  const reshape = (changed: readonly Ring[]) => {
    if (canBecome(building, changed)) session.edit(withOutline(draft, building, changed));
    else host.say("unsound_outline");
  };
  const choose = (number: string) => {
    const next = corners[Number(number)] ?? corner;
    editor.corner = [next.ring, next.index];
    host.changed();
  };
  const next = rings[ring]?.[index + 1] ?? rings[ring]?.[0] ?? at;
  const add = () => {
    reshape(spliced(rings, ring, index + 1, 0, pointOn([at, next], 0.5)));
    editor.corner = [ring, index + 1];
  };
  return html`
    ${toolHeading(editor, words.text("outline"))}
    <div class="row">
      ${button(words.text("finish"), () => editor.select(building.id), "primary")}
      ${button(words.text("square_up"), () => reshape(squared(rings, SQUARED_WITHIN_M)))}
      ${button(words.text("delete_corner"), () => reshape(spliced(rings, ring, index, 1)))}
      ${button(words.text("add_corner"), add)}
    </div>
    <div class="fields">
      ${dropDown(
        words.text("corner"),
        corners.map((_, number) => [String(number), String(number + 1)]),
        String(chosen),
        choose,
      )}
      ${positionFields(words, at, (to) => reshape(spliced(rings, ring, index, 1, to)))}
    </div>`;
}
