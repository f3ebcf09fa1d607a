import { type Completion, type CompletionSource, ifNotIn } from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import { inScope } from '../code/packages.js';

const exported: Completion[] = Object.entries(inScope).flatMap(([home, exports]) =>
  Object.keys(exports).map((label) => ({
    label,
    detail: home.replace('@weirx/', ''),
  })),
);
const methods: Completion[] = ['pipe', 'subscribe'].map((label) => ({ label }));

/** Completes the names that are in scope, and after a dot the methods of a stream. */
export function completeNames(sources: () => string[]): CompletionSource {
  const prose = ['String', 'TemplateString', 'RegExp', 'LineComment', 'BlockComment'];
  const newNames = ['VariableDefinition', 'PropertyDefinition', 'TypeDefinition'];
  return ifNotIn([...prose, ...newNames], (context) => {
    const word = context.matchBefore(/[\w$]*/)!;
    if (/^\d/.test(word.text) || (!word.text && !context.explicit)) return null;
    if (context.matchBefore(/(?<!\.)\.[\w$]*/)) return { from: word.from, options: methods };
    const given = [...sources(), 'at'].map((label) => ({ label, detail: 'playground' }));
    const local = localCompletionSource(context)?.options ?? [];
    // An imported name is both local and exported.
    const byName = new Map([...local, ...exported, ...given].map((option) => [option.label, option]));
    return { from: word.from, options: [...byName.values()], validFor: /^[\w$]+$/ };
  });
}
