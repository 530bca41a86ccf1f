import { stronglyConnected } from '../../data/strongly-connected';
import { NONE } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { ownTemplates, type FieldPlan, type Rule, type State } from '../../kernel/compile/plan';
import { homeOf, isInside, pathOfPlan, viewOf } from '../rules/names';

/** Finds rules that wait for each other through `formFieldState`, such as two fields each disabled while the other is invalid. */
export function findStateRings(compilation: Compilation): void {
  const starts = compilation.rules.filter(({ paths }) => paths.some(([name]) => name === 'formFieldState'));
  const inherited = (field: FieldPlan | undefined, state: State): readonly Rule[] =>
    field ? [...field[state], ...inherited(field.parent, state)] : NONE;
  const behind = (field: FieldPlan, flag: string): readonly Rule[] => {
    if (flag === 'hidden' || flag === 'disabled' || flag === 'readonly') return inherited(field, flag);
    if (!/^(valid|invalid|pending)$/.test(flag)) return NONE;
    const { settings, validators, derivedBy } = field;
    return [
      ...(settings.validateWhenHidden ? NONE : inherited(field, 'hidden')),
      ...(settings.validateWhenDisabled ? NONE : inherited(field, 'disabled')),
      ...(compilation.options.validateWhenReadonly === false ? inherited(field, 'readonly') : NONE),
      ...validators.flatMap(({ rule, when }) => [rule, ...when]),
      ...derivedBy,
      ...(ownTemplates(field) ?? field.children).flatMap((child) =>
        child.role === 'button' ? NONE : behind(child, flag),
      ),
    ];
  };
  const reading = new Set(starts);
  const awaited = ({ paths, owner, inside, view }: Rule): Rule[] =>
    paths.flatMap(([name, key, flag]) => {
      const fields =
        name === 'formFieldState' ? viewOf(name, homeOf(owner, inside), view, key)?.members?.get(key) : NONE;
      // A rule that reads the state of its own field, or of one around it, is dealt with when it runs.
      const others = (fields ?? NONE).filter((field) => !isInside(owner, field));
      return others.flatMap((field) => behind(field, flag).filter((rule) => reading.has(rule)));
    });
  for (const ring of stronglyConnected(starts, awaited)) {
    if (ring.length < 2) continue;
    compilation.report(
      'ring',
      ring[0].place,
      wording`these fields each depend on the state of the next: ${[...ring, ring[0]].map(({ owner }) => pathOfPlan(owner)).join(' → ')}.`,
    );
  }
}
