import { checkChoice, checkFunction, expected } from '@weirx/core/engine';
import { show } from '../assertions/show.js';
import { type Blame, blameCallerOf } from '../assertions/stream-assertion-error.js';
import { EventLoop } from '../host/event-loop.js';
import { releases, unsubscribes } from './cleanup-contracts.js';
import { sameOnDemand, stopsPulling, stopsSource } from './flow-contracts.js';
import { sameOnReentry, survivesReentry } from './reentry-contracts.js';
import { usesScheduler } from './scheduler-contract.js';
import type { Breach, Contract, OperatorUnderTest } from './trial.js';

export type ContractName =
  | 'stopsSource'
  | 'survivesReentry'
  | 'sameOnReentry'
  | 'unsubscribes'
  | 'releases'
  | 'usesScheduler'
  | 'sameOnDemand'
  | 'stopsPulling';

const contracts: Record<ContractName, [description: string, contract: Contract]> = {
  stopsSource: ['stops an endless synchronous source on unsubscription', stopsSource],
  survivesReentry: ['survives re-entry', survivesReentry],
  sameOnReentry: ['neither loses nor repeats a value on re-entry', sameOnReentry],
  unsubscribes: ['leaves nothing subscribed or scheduled', unsubscribes],
  releases: ['leaves nothing reachable', releases],
  usesScheduler: ["uses the subscription's scheduler", usesScheduler],
  sameOnDemand: ['gives the same values to a consumer that requests one at a time', sameOnDemand],
  stopsPulling: ['stops pulling from an endless source for a paused consumer', stopsPulling],
};

export interface ContractOptions {
  /** The contracts that the operator cannot keep, each with the reason. One that it does keep is a failure. */
  exempt?: Partial<Record<ContractName, string>>;
}

export interface OperatorContract {
  name: ContractName;
  /** What it demands, worded as a test's title. */
  description: string;
  /** Why the operator is exempt, if it is. */
  exemption: string | undefined;
  /** Rejects if the operator breaks the contract, or keeps one from which it is exempt. */
  check: () => Promise<void>;
}

/** Holds an operator to every contract, and rejects with all that it breaks. */
export async function checkOperator(operator: OperatorUnderTest, options?: ContractOptions): Promise<void> {
  const blame = blameCallerOf(checkOperator);
  const failures: Error[] = [];
  for (const { check } of bind('checkOperator', operator, options, blame)) {
    await check().catch((error) => failures.push(error));
  }
  if (failures.length === 1) throw failures[0];
  if (failures.length > 1) throw blame(failures.map(({ message }) => message).join('\n'));
}

/** The contracts one by one, to make a test of each. */
export function operatorContracts(
  operator: OperatorUnderTest,
  options?: ContractOptions,
): OperatorContract[] {
  return bind('operatorContracts', operator, options, blameCallerOf(operatorContracts));
}

function bind(
  caller: string,
  operator: OperatorUnderTest,
  { exempt = {} }: ContractOptions = {},
  blame: Blame,
): OperatorContract[] {
  const names = Object.keys(contracts) as ContractName[];
  checkFunction(caller, 'operator', operator);
  for (const [name, reason] of Object.entries(exempt)) {
    checkChoice(caller, 'an exemption', name, names);
    if (typeof reason !== 'string' || !reason.trim())
      throw expected(caller, `exempt.${name}`, 'a reason', reason);
  }
  return names.map((name) => {
    const [description, contract] = contracts[name];
    const exemption = exempt[name];
    const check = async (): Promise<void> => {
      let breach: Breach;
      try {
        breach = await EventLoop.use((loop) => contract(operator, loop, exemption !== undefined));
      } catch (cause) {
        throw blame(`${name} could not be checked: ${show(cause)} was thrown`, { cause });
      }
      if (breach && !exemption) throw blame(`${name} (${description}) is broken: ${breach}`);
      if (!breach && exemption) throw blame(`${name} (${description}) is kept, so remove its exemption`);
    };
    return { name, description, exemption, check };
  });
}
