import { type Completion, type CompletionSource, ifNotIn } from '@codemirror/autocomplete';
import { inScope } from '../code/packages.js';

const kindOf = (name: string, value: unknown): string =>
  typeof value !== 'function' ? 'constant' : /^[A-Z]/.test(name) ? 'class' : 'function';

const exported: Completion[] = Object.entries(inScope).flatMap(([home, exports]) =>
  Object.entries(exports).map(([label, value]) => ({
    label,
    type: kindOf(label, value),
    detail: home.replace('@weirx/', ''),
  })),
);
const methods: Completion[] = ['pipe', 'subscribe'].map((label) => ({ label, type: 'method' }));

/** Completes the names that are in scope, and after a dot the methods of a stream. */
export function completeNames(sources: () => string[]): CompletionSource {
  const prose = ['String', 'TemplateString', 'RegExp', 'LineComment', 'BlockComment'];
  const newNames = ['VariableDefinition', 'PropertyDefinition', 'TypeDefinition'];
  return ifNotIn([...prose, ...newNames], (context) => {
    const word = context.matchBefore(/[\w$]*/)!;
    if (/^\d/.test(word.text) || (!word.text && !context.explicit)) return null;
    const afterDot = context.matchBefore(/(?<!\.)\.[\w$]*/);
    const given = [...sources(), 'at'].map((label) => ({ label, type: 'variable', detail: 'playground' }));
    return { from: word.from, options: afterDot ? methods : [...exported, ...given], validFor: /^[\w$]+$/ };
  });
}
