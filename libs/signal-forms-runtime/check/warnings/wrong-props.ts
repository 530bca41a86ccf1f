import { ɵdidYouMean, ɵisBuiltInType, type FieldKinds, type Values } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { keysOf } from '../description/keys-by-type';
import { isObject, oneOf, quote, type Part } from '../description/parts';
import { PROPS } from '../description/props';
import { FORMLY_PROPS } from './formly-leftovers';
import type { Review } from './review';
import { writtenFields } from './written-fields';

/** Those of the `type` attribute that are text boxes. */
const INPUT_TYPE = oneOf(
  ...'text email password number search tel url color date datetime-local month time week'.split(' '),
);
const BOX_APPEARANCE = oneOf('fill', 'outline');
const BUTTON_APPEARANCE = oneOf('filled', 'tonal', 'outlined', 'elevated', 'text');

/** A kit passes over a prop that it does not know or cannot use, so nothing else would tell. */
export function warnOfWrongProps({ plan, warn }: Review, fieldKinds: FieldKinds): void {
  const look = (props: unknown, place: string, type?: string): void => {
    for (const [name, value] of Object.entries(isObject(props) ? props : {})) {
      const [code, message] = (value != null && mistakeIn(name, value, type)) || [];
      if (code && message) warn(code, `${place}.${name}`, message);
    }
  };

  const config = plan.config as unknown as Values;
  look(config['defaultProps'], 'defaultProps');
  for (const [field, place] of writtenFields(config)) {
    const { type, props } = field;
    // A type of the application's may read any prop, also under the name of a newer built-in one.
    if (typeof type !== 'string' || !ɵisBuiltInType(type, !Object.hasOwn(fieldKinds, type))) continue;
    look(props, `${place}.props`, type === 'input' && isObject(props) && props['type'] === 'number' ? 'number' : type);
    for (const key of ['addButton', 'removeButton']) {
      const button = field[key];
      if (isObject(button)) look(button['props'], `${place}.${key}.props`, 'button');
    }
  }
}

/** With no `type`, the prop is for every field. */
function mistakeIn(name: string, value: unknown, type?: string): [code: string, message: string] | undefined {
  if (type && FORMLY_PROPS.has(name)) return undefined;
  const isRead = (prop: string): boolean => !type || (PROPS[prop][2]?.includes(type) ?? true);
  if (!Object.hasOwn(PROPS, name)) {
    const hint = keysOf(type)?.has(name)
      ? ' Write it on the field itself.'
      : ɵdidYouMean(name, Object.keys(PROPS).filter(isRead));
    // Any other name may be meant for a wrapper.
    return hint ? ['unknown-prop', `no built-in type reads the prop ${quote(name)}.${hint}`] : undefined;
  }
  if (!isRead(name))
    return [
      'unknown-prop',
      `a field of type "${type}" does not read "${name}". It is for ${PROPS[name][2]?.join(', ')}.`,
    ];
  const [issue] = v.safeParse(partFor(name, type), value).issues ?? [];
  return issue && ['wrong-prop', `"${name}" ${issue.message}`];
}

function partFor(name: string, type: string | undefined): Part<unknown> {
  if (name === 'type' && type === 'input') return INPUT_TYPE;
  if (name === 'appearance' && type)
    return /button|submit|next|previous|item$/i.test(type) ? BUTTON_APPEARANCE : BOX_APPEARANCE;
  return PROPS[name][0];
}
