/** A tree's size and leaves. */
import { html } from "lit";
import type { Editor } from "../editor";
import type { Tree } from "../messages";
import { featureName } from "../names";
import { chip, chips, lengthField, more, nameHeading, positionFields } from "./controls";

const HEIGHTS = { metres: [3, 6, 10, 15, 20], feet: [10, 20, 30, 50, 70] };
const USUAL_CROWN_SHARE = 0.6;
const RANGE_M = [0.2, 200] as const;

export function renderTree(editor: Editor, tree: Tree) {
  const { draft, words } = editor;
  const { text } = words;
  const { crown_width, deciduous, guessed, height } = tree;
  const set = (changes: Partial<Tree>) => editor.change("trees", { ...changes, guessed: false });
  const heights = HEIGHTS[words.isMetric ? "metres" : "feet"].map((count) => {
    const metres = Math.round(1000 * count * words.metresPerUnit) / 1000;
    const sizes = { height: metres, crown_width: Math.round(10 * USUAL_CROWN_SHARE * metres) / 10 };
    return chip(words.length(metres), !guessed && metres === height, () => set(sizes));
  });
  const leaves = [true, false].map((each) =>
    chip(text(each ? "deciduous" : "evergreen"), each === deciduous, () =>
      editor.change("trees", { deciduous: each }),
    ),
  );
  const fields = [
    lengthField(words, text("height"), height, RANGE_M, (metres) => set({ height: metres })),
    lengthField(words, text("crown_width"), crown_width, RANGE_M, (metres) =>
      set({ crown_width: metres }),
    ),
    positionFields(words, tree.trunk, (trunk) => editor.change("trees", { trunk })),
  ];
  return html`
    ${nameHeading(editor, "trees", tree.name, featureName(draft, tree, words))}
    <p>${text(guessed ? "high_guessed" : "high", { height: words.length(height) })}
      ${deciduous && !editor.light.inLeaf ? `· ${text("bare_now")}` : ""}</p>
    ${chips(text("height"), heights)}
    ${chips(text("leaves"), leaves)}
    ${more(words, fields)}`;
}
