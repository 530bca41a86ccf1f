import { everyFeature } from '../assembly/all-features';
import type { Values } from '../config/context';
import type { CreateFormOptions } from '../config/form';
import type { FormConfig } from '../config/form-config';
import { isRecord, own, REST } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import { LiveForm } from '../kernel/form/live-form';
import type { FormEnvironment } from '../kernel/tree/environment';
import type { FieldNode } from '../kernel/tree/field-node';
import { baseTwin } from '../kernel/tree/twins';
import { Reach } from './reach';

/** The record in `options.value`, without what its user can never see. It waits for no answer, and so asks for none. */
export function visiblePart(config: FormConfig, options: CreateFormOptions, environment: FormEnvironment): Values {
  const { tree } = new LiveForm(everyFeature(), config, options, { ...environment, passive: true }, undefined);
  try {
    const reach = new Reach();
    reach.survey(tree.root);
    return (visible(tree.root, reach) ?? {}) as Values;
  } finally {
    tree.destroy();
  }
}

/** A field's part of the stored record, as its user gets it. */
export function visible(field: FieldNode, reach: Reach): unknown {
  const { record } = field;
  if (reach.isNeverSeen(field)) return undefined;
  if (field.role === 'array' && field.plan.array?.templates.length && (field as ArrayNode).itemsOf(record)) {
    const rows = (field as ArrayNode).baseRows.filter((row) => row.record !== undefined && !reach.isNeverSeen(row));
    return (field as ArrayNode).valueOfItems(rows.map((row) => visible(row, reach)));
  }
  if (field.role !== 'group' || !isRecord(record)) return record;
  const rest = field.members?.get(REST)?.map((entries) => visible(entries, reach))[0];
  const entries = Object.entries(record).map(([key, value]) => {
    const twins = field.members?.get(key);
    if (field.plan.traits.rest?.claims(key)) return [key, own(rest, key)];
    return [key, twins ? visible(baseTwin(twins), reach) : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
