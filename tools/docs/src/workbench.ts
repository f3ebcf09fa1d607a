import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, type BuildFailure } from 'esbuild';
import { type Example, outputFault } from './examples.js';
import { root } from './pages.js';

const timeLimit = 45_000;

/** A scratch project with a file for each example, in which weirx's packages stand for their source. */
export class Workbench {
  private readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'weirx-examples-')));
  private readonly tsconfig = join(this.folder, 'tsconfig.json');
  private bundling: Promise<Map<Example, string>> | undefined;

  /** `prelude` is code that runs before each example. */
  constructor(
    private readonly examples: Example[],
    prelude = '',
  ) {
    symlinkSync(join(root, 'tools/docs/node_modules'), join(this.folder, 'node_modules'), 'junction');
    writeFileSync(join(this.folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(this.tsconfig, JSON.stringify(projectSettings()));
    // Blank lines first, so that a line of the file is that line of the page.
    for (const example of examples) {
      writeFileSync(this.fileOf(example), `${prelude}${'\n'.repeat(example.line - 1)}${example.code}\n`);
    }
  }

  /** Adds files, by their paths, that are only type-checked. */
  add(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), text);
    }
  }

  /** Type-checks all the examples in one run, and returns the errors, each under its page and line. */
  async typeErrors(): Promise<string[]> {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, failure } = await runNode([tsc, '--pretty', 'false'], this.folder);
    const errors = stdout.split(/\n(?=\S)/).filter((error) => error.trim() !== '');
    if (failure && errors.length === 0) return [failure];
    return errors.map((error) =>
      error.replace(/^example-(\d+)\.ts\((\d+),\d+\)/, (_, at, line) => `${this.examples[at].page}:${line}`),
    );
  }

  /** Runs an example in a process and an empty folder of its own, and says what is wrong with it, if anything. */
  async run(example: Example): Promise<string | undefined> {
    const unbuilt = (await (this.bundling ??= this.bundle(this.examples))).get(example);
    if (unbuilt) return unbuilt;
    const name = this.nameOf(example);
    const cwd = join(this.folder, name);
    mkdirSync(cwd);
    const { stdout, failure } = await runNode([join(this.folder, 'out', `${name}.js`)], cwd);
    return failure ? `${example.page}:${example.line}: ${failure}\n${stdout}` : outputFault(example, stdout);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  /** Builds them together for speed, and again without those that fail. Returns the faults of these. */
  private async bundle(examples: Example[]): Promise<Map<Example, string>> {
    const faults = new Map<Example, string>();
    try {
      await build({
        entryPoints: examples.map((example) => this.fileOf(example)),
        absWorkingDir: this.folder,
        outdir: 'out',
        tsconfig: this.tsconfig,
        bundle: true,
        splitting: true,
        packages: 'external',
        format: 'esm',
        platform: 'node',
        target: 'node20',
        keepNames: true,
        logLevel: 'silent',
      });
      return faults;
    } catch (error) {
      for (const { location, text } of (error as BuildFailure).errors ?? []) {
        const example = examples.find((each) => location?.file === `${this.nameOf(each)}.ts`);
        if (example) faults.set(example, `${example.page}:${location!.line}: ${text}`);
      }
      if (faults.size === 0) throw error;
      return new Map([...faults, ...(await this.bundle(examples.filter((each) => !faults.has(each))))]);
    }
  }

  private nameOf(example: Example): string {
    return `example-${this.examples.indexOf(example)}`;
  }

  private fileOf(example: Example): string {
    return join(this.folder, `${this.nameOf(example)}.ts`);
  }
}

function projectSettings(): object {
  const sources: Record<string, [string]> = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'))
    .compilerOptions.paths;
  // An install from git has the same packages under `weirx/`.
  const paths = Object.entries(sources).flatMap(([name, [path]]) =>
    [name, name.slice(1)].map((alias) => [alias, [join(root, path)]]),
  );
  return {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: {
      noEmit: true,
      declaration: false,
      declarationMap: false,
      noUnusedLocals: false,
      noUnusedParameters: false,
      moduleDetection: 'force',
      typeRoots: [join(root, 'node_modules/@types')],
      paths: { ...Object.fromEntries(paths), vitest: [join(root, 'node_modules/vitest/dist/index.d.ts')] },
    },
    include: ['**/*.ts'],
  };
}

function runNode(args: string[], cwd: string): Promise<{ stdout: string; failure?: string }> {
  const env = { ...process.env, FORCE_COLOR: '0' };
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      args,
      { cwd, env, timeout: timeLimit },
      (error, stdout, stderr) => {
        if (!error) resolve({ stdout });
        else resolve({ stdout, failure: error.killed ? 'did not end by itself' : `failed:\n${stderr}` });
      },
    );
    child.stdin!.end();
  });
}
