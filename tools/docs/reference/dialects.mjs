// A page for each dialect of @weirx/ports: all its names, and the arguments that each takes. A dialect's methods are
// computed from its tables, so only the type checker knows them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import ts from 'typescript';

const titles = {
  rxsmalltalk: 'RxSmalltalk',
  rxjava: 'RxJava 1',
  rxjs4: 'RxJS 4',
  rxjs5: 'RxJS 5',
  rxpy: 'RxPY 1',
  rxswift: 'RxSwift',
  rxlua: 'RxLua',
  air: 'observable-air',
};

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

function isPublic({ name, declarations }) {
  return !name.startsWith('_') && name !== 'prototype' && !declarations?.every(isHidden);
}

function isHidden(declaration) {
  return (
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal') ||
    // What every error and function has.
    declaration.getSourceFile().fileName.includes('/node_modules/')
  );
}

class Lister {
  /** `main` is the dialect's entry point, which has its `Observable`. */
  constructor(checker, main) {
    this.checker = checker;
    const stream = checker.getAliasedSymbol(
      checker.tryGetMemberInModuleExports('Observable', checker.getSymbolAtLocation(main)),
    );
    this.streamTypes = [checker.getDeclaredTypeOfSymbol(stream), checker.getTypeOfSymbol(stream)];
  }

  /** The sections for one entry point: its functions, then each class or object, then its types. */
  sections(file) {
    const { checker } = this;
    const groups = { functions: [], owners: [], types: [] };
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(file)).toSorted(byName)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const typeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      const value = symbol.flags & ts.SymbolFlags.Value && !typeOnly && checker.getTypeOfSymbol(symbol);
      const isFunction = value && value.getCallSignatures().length > 0;
      if (isFunction) groups.functions.push(this.row(exported.name, value, symbol));
      const section = this.owner(exported.name, symbol, value);
      if (section) groups.owners[exported.name === 'Observable' ? 'unshift' : 'push'](section);
      else if (!isFunction)
        groups[value ? 'functions' : 'types'].push(this.row(exported.name, value, symbol));
    }
    return [
      ...(groups.functions.length > 0 ? [['Functions and values', table(groups.functions)]] : []),
      ...groups.owners,
      ...(groups.types.length > 0 ? [['Types', groups.types.map(([name]) => name).join(', ')]] : []),
    ];
  }

  /** A class, an interface or an object of functions, if it has anything to list. */
  owner(name, symbol, value) {
    const { checker } = this;
    const hasInstances = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const instance = hasInstances && checker.getDeclaredTypeOfSymbol(symbol);
    // Subjects and their kin list only what they add to a stream.
    const inherited = name !== 'Observable' && instance && instance.getProperty('_engine');
    const own = (member) => !inherited || !this.isOfEveryStream(member);
    const statics =
      value && !(value.flags & ts.TypeFlags.Primitive) ? this.members(value, `${name}.`, own) : [];
    const made = value ? this.forms(value.getConstructSignatures()) : [];
    const rows = [
      ...(made.length > 0 ? [[code(`new ${name}`), made.map(code).join(' '), '']] : []),
      ...statics,
      ...(instance ? this.members(instance, '.', own) : []),
    ];
    if (rows.length === 0) return undefined;
    const base = inherited ? 'It has all that an `Observable` has.' : '';
    return [name, [`${this.comment(symbol)} ${base}`.trim(), table(rows)].join('\n\n')];
  }

  isOfEveryStream(member) {
    const declaration = member.declarations?.[0];
    return this.streamTypes.some((type) => {
      const common = type.getProperty(member.name);
      return common && common.declarations?.[0] === declaration;
    });
  }

  members(type, prefix, wanted) {
    return type
      .getProperties()
      .filter((member) => isPublic(member) && wanted(member))
      .toSorted(byName)
      .flatMap((member) => {
        const memberType = this.checker.getTypeOfSymbol(member);
        // Such as `URLSession.shared.rx`.
        return memberType.symbol?.flags & ts.SymbolFlags.ObjectLiteral
          ? this.members(memberType, `${prefix}${member.name}.`, wanted)
          : [this.row(prefix + member.name, memberType, member)];
      });
  }

  row(name, type, symbol) {
    const signatures = type ? type.getNonNullableType().getCallSignatures() : [];
    const notes = new Set(signatures.map((signature) => this.comment(signature)).filter(Boolean));
    return [
      code(name),
      this.forms(signatures).map(code).join(' '),
      [...notes].join(' ') || this.comment(symbol),
    ];
  }

  comment(part) {
    const text = ts.displayPartsToString(part.getDocumentationComment(this.checker));
    return text.split('\n\n')[0].replaceAll('\n', ' ').replaceAll('|', '\\|');
  }

  /** Overloads that differ only in their types are one form. */
  forms(signatures) {
    const usable = signatures.filter(({ declaration }) => !declaration || !isHidden(declaration));
    const list = (signature) => signature.parameters.flatMap((parameter) => this.parameter(parameter));
    return [...new Set(usable.map((signature) => `(${list(signature).join(', ')})`))];
  }

  parameter(parameter) {
    const { checker } = this;
    const declaration = parameter.valueDeclaration;
    const type = checker.getTypeOfSymbol(parameter);
    if (!declaration.dotDotDotToken) {
      const optional = declaration.questionToken || declaration.initializer ? '?' : '';
      return [this.labels(parameter.name, type.getNonNullableType()) + optional];
    }
    const labels = checker.isTupleType(type) ? type.target.labeledElementDeclarations : undefined;
    if (!labels?.every(Boolean)) return [`...${parameter.name}`];
    return labels.map(
      ({ name, questionToken, dotDotDotToken }) =>
        `${dotDotDotToken ? '...' : ''}${name.text}${questionToken ? '?' : ''}`,
    );
  }

  /** Swift's argument labels, and an object of options, are shown by their keys. */
  labels(name, type) {
    if (!/^(labels|options)$/.test(name)) return name;
    const keysOf = (choice) =>
      choice
        .getProperties()
        .map((key) => key.name + (key.flags & ts.SymbolFlags.Optional ? '?' : ''))
        .join(', ');
    return (type.isUnion() ? type.types : [type]).map((choice) => `{ ${keysOf(choice)} }`).join(' | ');
  }
}

function table(rows) {
  return [['Name', 'Arguments', 'Notes'], ['-', '-', '-'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** The title, import paths and text of each dialect's page, by the page's name. */
export function renderDialects(root) {
  const folder = join(root, 'packages/ports');
  const subpaths = Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports)
    .map((key) => key.slice(2))
    .filter((subpath) => subpath !== 'package.json');
  const entryOf = (subpath) => join(folder, 'src', subpath, 'index.ts');
  const config = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config;
  const program = ts.createProgram(
    subpaths.map(entryOf),
    ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  );

  return subpaths.map((subpath) => {
    const [dialect, part] = subpath.split('/');
    if (!(dialect in titles)) throw new Error(`the reference has no title for the dialect "${dialect}"`);
    const lister = new Lister(program.getTypeChecker(), program.getSourceFile(entryOf(dialect)));
    const sections = lister.sections(program.getSourceFile(entryOf(subpath)));
    const readme = `../../packages/ports/README.md#${slug(titles[dialect])}`;
    return {
      page: subpath.replace('/', '-'),
      title: part ? `${titles[dialect]}: ${part}` : titles[dialect],
      from: `\`@weirx/ports/${subpath}\``,
      body: [
        `Every name, with the arguments that it takes. The package's README says [where it differs](${readme}) from the original.`,
        ...sections.flatMap(([heading, text]) => [`## ${heading}`, text]),
      ],
    };
  });
}
