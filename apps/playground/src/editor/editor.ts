import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  undo,
  undoDepth,
} from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { StateEffect, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { BehaviorSubject } from '@weirx/subjects';
import { type Sketch, sourceNames, type SourceText } from '../marbles/sketch.js';
import { completeNames } from './completions.js';
import { markLine, problemMark } from './problem-mark.js';

/** What comes and goes with the code when all of it is replaced, so that undoing brings it back too. */
const setting = StateEffect.define<{ sources: SourceText[]; consented: boolean }>();

/** The same classes as the listings have. */
const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'comment' },
  { tag: [tags.string, tags.regexp], class: 'string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'number' },
  { tag: [tags.keyword, tags.function(tags.punctuation)], class: 'keyword' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'call' },
  { tag: [tags.typeName, tags.className], class: 'type' },
]);

/** The editor of a sketch's code. Only it may change that code, so that every change can be undone. */
export class Editor {
  readonly canUndo = new BehaviorSubject(false);
  private readonly _view: EditorView;
  /** Whether the last change brought in code that the user has not just typed. */
  private _arrived = false;

  constructor(
    parent: HTMLElement,
    private readonly _sketch: BehaviorSubject<Sketch>,
    /** Whether the code may run. That of a link may not, edited or not, until the user says so. */
    private readonly _consent: BehaviorSubject<boolean>,
  ) {
    const names = completeNames(() => sourceNames.slice(0, _sketch.value.sources.length));
    this._view = new EditorView({
      parent,
      doc: _sketch.value.code,
      extensions: [
        typescriptLanguage,
        syntaxHighlighting(colours),
        lineNumbers(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        autocompletion({ override: [names], icons: false }),
        problemMark,
        history(),
        invertedEffects.of(({ effects }) =>
          effects.some((effect) => effect.is(setting))
            ? [setting.of({ sources: _sketch.value.sources, consented: _consent.value })]
            : [],
        ),
        // Tab does not indent, so that it still leads out of the editor.
        keymap.of([
          { key: 'Tab', run: acceptCompletion },
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          id: 'code',
          'aria-label': 'Pipeline',
          'aria-describedby': 'code-problem',
        }),
        EditorView.updateListener.of((update) => this._publish(update)),
      ],
    });
  }

  /** Puts another sketch in the place of this one, as one step to undo unless it is the first that the user sees. */
  replace({ sources, code }: Sketch, consented: boolean, isFirst = false): void {
    this._view.dispatch({
      changes: { from: 0, to: this._view.state.doc.length, insert: code },
      effects: setting.of({ sources, consented }),
      annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(!isFirst)],
    });
  }

  undo(): void {
    undo(this._view);
  }

  /** Marks the code as wrong or right. It scrolls to the line only if that would not take it from where the user types. */
  mark(isWrong: boolean, line?: number): void {
    const { contentDOM, scrollDOM } = this._view;
    contentDOM.ariaInvalid = String(isWrong);
    this._view.dispatch({ effects: markLine.of(line) });
    if (line && this._arrived)
      scrollDOM.scrollTop = this._view.lineBlockAt(this._startOf(line)).top - scrollDOM.clientHeight / 2;
    this._arrived = false;
  }

  goTo(line: number): void {
    const anchor = this._startOf(line);
    this._view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    this._view.focus();
  }

  private _startOf(line: number): number {
    const { doc } = this._view.state;
    return doc.line(Math.min(line, doc.lines)).from;
  }

  private _publish({ state, docChanged, transactions }: ViewUpdate): void {
    const replaced = transactions.flatMap(({ effects }) => effects).findLast((effect) => effect.is(setting));
    if (!replaced && !docChanged) return;
    this._arrived = Boolean(replaced) || transactions.some((each) => each.isUserEvent('input.paste'));
    this.canUndo.next(undoDepth(state) > 0);
    const code = state.doc.toString();
    if (!replaced) return this._sketch.next({ ...this._sketch.value, code });
    // In this order, neither the new code nor the old runs on the other's consent.
    this._consent.next(false);
    this._sketch.next({ sources: replaced.value.sources, code });
    this._consent.next(replaced.value.consented);
  }
}
