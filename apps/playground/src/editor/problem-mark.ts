import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

/** Marks the line with this number as wrong, or none. */
export const markLine = StateEffect.define<number | undefined>();

const wrong = Decoration.line({ class: 'cm-wrong' });

export const problemMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(markLine));
    if (!effect) return marks.map(changes);
    const line: number | undefined = effect.value;
    return line && line <= newDoc.lines
      ? Decoration.set(wrong.range(newDoc.line(line).from))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
