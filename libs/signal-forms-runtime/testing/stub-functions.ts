import type { CustomFnConfig, RuleContext } from 'signal-forms-runtime/core';
import { sameData } from './same-data';
import type { FunctionStub } from './scenario';

/** The tables of `customFnConfig` whose functions a scenario can stand in for. */
export const STUBBED_TABLES: readonly FunctionStub['table'][] = [
  'actions',
  'customFunctions',
  'derivations',
  'asyncConditions',
  'asyncDerivations',
];

/** The host's functions, with a scenario's stubs over them. A call that no stub matches is added to `unanswered`. */
export function stubFunctions(
  host: CustomFnConfig | undefined,
  stubs: readonly FunctionStub[],
  unanswered: string[],
): CustomFnConfig | undefined {
  return stubs.reduce((functions, { table, name }) => {
    const own = stubs.filter((stub) => stub.table === table && stub.name === name);
    const answer = ({ formValue }: Partial<RuleContext>): unknown => {
      const stub = own.find(({ when = {} }) =>
        Object.entries(when).every(([key, value]) => sameData(value, formValue?.[key])),
      );
      if (!stub) unanswered.push(name);
      if (!stub || stub.fails) throw new Error(`The stub of ${name} fails.`);
      return structuredClone(stub.reply ?? null);
    };
    const standIn = table.startsWith('async') ? async (context: RuleContext) => answer(context) : answer;
    return { ...functions, [table]: { ...functions?.[table], [name]: standIn } };
  }, host);
}
