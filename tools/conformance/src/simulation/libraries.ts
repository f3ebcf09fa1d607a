import * as core from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import * as multicast from '@weirx/multicast';
import * as rxjs from '@weirx/rxjs';
import * as subjects from '@weirx/subjects';
import type { SimulatedLibrary } from './world.js';

export const native: SimulatedLibrary = { api: { ...core, ...subjects, ...multicast }, hooks };

/** The drop-in's version of everything that it has, with the native consumers and operators among them. */
export const dropIn: SimulatedLibrary = { api: { ...native.api, ...rxjs }, hooks, config: rxjs.config };
