// One export as Markdown: its comment, then all its signatures in one block, as a declaration file has them.
import { ReflectionKind, TypeContext } from 'typedoc';

/** `pipe` has an overload for each length of pipeline. */
const mostOverloads = 8;

export function renderExport({ name, declaration, subpath }) {
  const source = `[Source](${declaration.sources[0].url})`;
  return [
    `### ${name}`,
    subpath ? `From \`${subpath}\`.` : '',
    commentOf(declaration),
    `\`\`\`ts\n${declare(name, declaration)}\n\`\`\``,
    source,
  ].join('\n\n');
}

function textOf(comment) {
  if (!comment) return '';
  const join = (parts) => parts.map((part) => part.text).join('');
  const deprecation = comment.getTag('@deprecated');
  return deprecation ? `Deprecated. ${join(deprecation.content)}` : join(comment.summary);
}

/** Overloads have their comment on the first, or one each. */
function commentOf(declaration) {
  const parts = [
    declaration,
    ...(declaration.signatures ?? []),
    declaration.getSignature,
    declaration.setSignature,
  ];
  return [...new Set(parts.map((part) => textOf(part?.comment)))].join('\n\n').trim();
}

function declare(name, declaration) {
  const head = `${name}${typeParameters(declaration)}`;
  if (declaration.kindOf(ReflectionKind.Function))
    return overloads(`function ${name}`, declaration.signatures);
  if (declaration.kindOf(ReflectionKind.Variable)) return `const ${name}: ${typeText(declaration.type)};`;
  if (declaration.kindOf(ReflectionKind.TypeAlias)) {
    return `type ${head} = ${declaration.type ? typeText(declaration.type) : body(declaration)};`;
  }
  const keyword = declaration.kindOf(ReflectionKind.Class) ? 'class' : 'interface';
  const bases = declaration.extendedTypes?.map(typeText) ?? [];
  // A class that is merged with an interface has both their bases.
  const base = keyword === 'class' && declaration.sources.length > 1 ? '' : bases.join(', ');
  return `${keyword} ${head} ${base && `extends ${base}`} ${body(declaration, base === '')}`;
}

function body(declaration, withInherited = true) {
  // Subjects have members from a base class that only the engine's page shows.
  const hidesBase = declaration.extendedTypes?.[0].name === 'Broadcast';
  const isShown = (member) =>
    withInherited ||
    !member.inheritedFrom ||
    (member.kindOf(ReflectionKind.Constructor) && member.signatures[0].parameters?.length > 0) ||
    (hidesBase && member.sources[0].url.endsWith('/broadcast.ts'));
  const rank = (member) => (member.kindOf(ReflectionKind.Constructor) ? 0 : member.signatures ? 2 : 1);
  const members = (declaration.children ?? []).filter(isShown).sort((a, b) => rank(a) - rank(b));
  const calls = declaration.signatures && withInherited ? [overloads('', declaration.signatures)] : [];
  return `{\n${[...calls, ...members.map(renderMember)].join('\n')}\n}`;
}

function renderMember(member) {
  const comment = commentOf(member);
  const note = comment.includes('\n')
    ? `/**\n${comment.replace(/^/gm, ' * ')}\n */\n`
    : comment && `/** ${comment} */\n`;
  const { isStatic, isReadonly, isOptional } = member.flags;
  const name = `${isStatic ? 'static ' : ''}${member.name.replace(/^\[(?!Symbol)/, '[Symbol.')}${isOptional ? '?' : ''}`;
  if (member.signatures) return note + overloads(name, member.signatures);
  const readonly = isReadonly || (member.getSignature && !member.setSignature);
  const type = member.type ?? member.getSignature?.type ?? member.setSignature.parameters[0].type;
  return `${note}${readonly ? 'readonly ' : ''}${name}: ${typeText(type)};`;
}

function overloads(name, signatures) {
  const shown = signatures.length > mostOverloads ? signatures.slice(0, 4) : signatures;
  const lines = shown.map((signature) =>
    name === 'constructor'
      ? `constructor${parameters(signature)};`
      : `${name}${typeParameters(signature)}${parameters(signature)}: ${typeText(signature.type)};`,
  );
  if (shown !== signatures) lines.push(`// and ${signatures.length - shown.length} more`);
  return lines.join('\n');
}

function parameters(signature) {
  const list = (signature.parameters ?? []).map(({ name, flags, defaultValue, type }) => {
    const optional = flags.isOptional || defaultValue !== undefined;
    const shownName = name === '__namedParameters' ? 'options' : name;
    return `${flags.isRest ? '...' : ''}${shownName}${optional ? '?' : ''}: ${typeText(type)}`;
  });
  return `(${list.join(', ')})`;
}

function typeParameters(owner) {
  const list = (owner.typeParameters ?? []).map(
    ({ name, type, default: fallback }) =>
      `${name}${type ? ` extends ${typeText(type)}` : ''}${fallback ? ` = ${typeText(fallback)}` : ''}`,
  );
  return list.length > 0 ? `<${list.join(', ')}>` : '';
}

function typeText(type) {
  return type.stringify(TypeContext.none);
}
