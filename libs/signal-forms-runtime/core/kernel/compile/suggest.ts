import type { CustomFnConfig } from '../../config/context';
import { didYouMean } from '../../data/did-you-mean';
import { NONE } from '../../data/values';
import type { Compilation } from './compilation';

// These are not methods of the compilation, so that they leave a bundle together with the wording.

/** A suggestion costs the size of the form, so a flood of mistakes goes without. */
export const suggest = ({ diagnostics }: Compilation, name: string, candidates: () => Iterable<string>): string =>
  diagnostics.length < 100 ? didYouMean(name, candidates()) : '';

/** The names of all field types, also those of absent features. */
export const typeNames = ({ features: { types, absent }, host }: Compilation): string[] => [
  ...Object.keys(types),
  ...absent.flatMap((outline) => outline.types ?? NONE),
  ...Object.keys(host.fieldKinds ?? {}),
];

/** The names of all rules, also those of absent features and of the host's functions. */
export function ruleNames(compilation: Compilation): string[] {
  const { rules, validators, absent } = compilation.features;
  return [
    ...Object.keys({ ...rules, ...validators }),
    ...absent.flatMap((outline) => outline.rules ?? NONE),
    'custom',
    ...functionNames(compilation, 'validatorFactories', 'validators', 'asyncValidators'),
  ];
}

/** The names in some tables of `customFnConfig`. */
export const functionNames = (compilation: Compilation, ...tables: (keyof CustomFnConfig)[]): string[] =>
  tables.flatMap((table) => compilation.tables(table)).flatMap((functions) => Object.keys(functions));
