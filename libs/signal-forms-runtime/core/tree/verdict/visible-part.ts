import type { CreateFormOptions } from '../../api/form';
import type { Values } from '../../config/context';
import type { FormConfig } from '../../config/form-config';
import { isRecord } from '../../data/values';
import type { FormEnvironment } from '../environment';
import type { ArrayNode } from '../fields/array-node';
import { baseTwin } from '../fields/cases';
import type { FieldNode } from '../fields/field-node';
import { LiveForm } from '../form/live-form';
import { Reach } from './reach';

/** The record in `options.value`, without what its user can never see. It waits for no answer, and so asks for none. */
export function visiblePart(config: FormConfig, options: CreateFormOptions, environment: FormEnvironment): Values {
  const form = new LiveForm(config, options, { ...environment, passive: true }, undefined);
  try {
    const reach = new Reach();
    reach.survey(form.root);
    return (visible(form.root, reach) ?? {}) as Values;
  } finally {
    form.destroy();
  }
}

/** A field's part of the stored record, as its user gets it. */
export function visible(field: FieldNode, reach: Reach): unknown {
  const { record } = field;
  if (reach.isNeverSeen(field)) return undefined;
  if (field.role === 'array' && field.plan.array?.templates.length && (field as ArrayNode).itemsOf(record)) {
    const rows = (field as ArrayNode).baseRows.filter((row) => !reach.isNeverSeen(row));
    return (field as ArrayNode).valueOfItems(rows.map((row) => visible(row, reach)));
  }
  if (field.role !== 'group' || !isRecord(record)) return record;
  const entries = Object.entries(record).map(([key, value]) => {
    const twins = field.members?.get(key);
    return [key, twins ? visible(baseTwin(twins), reach) : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
