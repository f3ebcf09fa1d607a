// The milliseconds that a new process takes to load a package: load.js PACKAGE require|import
import { createRequire } from 'node:module';

const [name, how] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const start = performance.now();
const { of } = how === 'import' ? await import(name) : require(name);
const ms = performance.now() - start;
if (typeof of !== 'function') throw new Error(`${name} did not load.`);
console.log(ms);
