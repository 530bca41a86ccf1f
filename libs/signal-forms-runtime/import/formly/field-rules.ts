import type { FieldConfig, Logic } from 'signal-forms-runtime/core';
import { any, flag, NEVER, test, type Test } from '../common/expression-text';
import type { Translator } from './expression';
import type { Slot } from './model';
import type { SourceField } from './source-fields';

/** A field's expressions in our language. It knows which were asked for, so that no other is dropped without a word. */
export class FieldRules {
  private readonly unread: Set<string>;
  private readonly from: Slot;

  constructor(
    private readonly field: SourceField,
    private readonly translator: Translator,
  ) {
    this.unread = new Set([...field.expressions.keys()].filter((target) => !target.startsWith('model.')));
    this.from = field.slot ?? field.scope;
  }

  expression(target: string, owner = this.field): string | undefined {
    if (owner === this.field) this.unread.delete(target);
    const source = owner.expressions.get(target);
    return source && this.translator.translate(source, this.from);
  }

  /** A prop that is a yes or a no. Its expression takes the place of what the prop says. */
  state(prop: 'required' | 'readonly' | 'disabled', owner = this.field): string | true | undefined {
    const fixed = !!owner.props.any(prop);
    return flag(test(this.expression(`props.${prop}`, owner) ?? String(fixed)));
  }

  get hidden(): string | true | undefined {
    const fixed = !!this.field.settings.any('hide');
    return flag(test(this.expression('hide') ?? String(fixed)));
  }

  /** A group with no key has no control to disable. Only the expressions inside it take its state over. */
  get disabled(): FieldConfig['disabled'] {
    const owners = [this.field];
    for (let above = this.field.parent; above && this.field.expressions.has('props.disabled'); above = above.parent)
      if (!above.slot) owners.push(above);
    const asTest = (state: string | true | undefined): Test => (state ? test(String(state)) : NEVER);
    // `||` binds more tightly than `?:`.
    const tests = owners.map((owner) => this.state('disabled', owner)).filter((state) => state);
    return flag(any(tests.map((state) => asTest(tests.length > 1 && state !== true ? `(${state})` : state))));
  }

  /** Derivations of our settings, by formly's names for them. */
  settings(targets: Readonly<Record<string, string>>): Logic[] {
    return Object.entries(targets).flatMap(([target, targetProperty]): Logic[] => {
      const expression = this.expression(target);
      return expression === undefined ? [] : [{ type: 'derivation', targetProperty, expression }];
    });
  }

  finish(): void {
    for (const [target, { place }] of this.field.expressions) {
      if (this.unread.has(target))
        this.translator.report.warn(
          'unsupported',
          place,
          `No rule can set "${target}" of this field, so this is left out.`,
        );
    }
  }
}
