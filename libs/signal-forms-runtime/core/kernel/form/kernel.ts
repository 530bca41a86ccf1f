import { KERNEL_KEYS } from '../compile/field-rules';
import { KERNEL_MESSAGES } from '../messages/english';
import { findByRule } from '../tree/checks';
import type { Feature } from '../tree/feature';
import { FieldNode } from '../tree/field-node';
import { GroupNode } from '../tree/group-node';
import { ValueNode } from '../tree/value-node';
import { anyKind, booleanKind, textKind } from '../values/kinds';
import { KERNEL_RULES } from '../values/rules';
import { KERNEL_OUTLINE } from './outline';
import { Submission } from './submission';

/** What every form has. It fills the same tables as a feature does. */
export const KERNEL: Feature = {
  outline: KERNEL_OUTLINE,
  types: {
    input: { kind: textKind },
    textarea: { kind: textKind },
    checkbox: { kind: booleanKind },
    toggle: { kind: booleanKind },
    hidden: { kind: anyKind },
    group: { role: 'group' },
    row: { role: 'layout' },
    container: { role: 'layout' },
    section: { role: 'layout' },
    text: { role: 'display' },
    html: { role: 'display' },
    spacer: { role: 'display' },
    review: { role: 'display' },
    'error-summary': { role: 'display' },
  },
  rules: KERNEL_RULES,
  keys: KERNEL_KEYS,
  formulas: { value: (_field, _rule, { value }) => value },
  checks: { builtIn: { find: findByRule } },
  nodes: { value: ValueNode, group: GroupNode, layout: FieldNode, display: FieldNode },
  services: { submit: (scope, action, options) => scope.tree.part(Submission).submit(scope, action, options?.quiet) },
  messages: KERNEL_MESSAGES,
};
