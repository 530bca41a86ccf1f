import { INSIDE, SPEC } from './views';

/** A stored record for a config's fields: some keys missing, some empty, some odd, and some that no field claims. */
export function randomRecord(fields, random, ids, depth = 0) {
  const record = {};
  const holdsNothing = () => random.pick([undefined, undefined, null]);

  const valueOf = (field) => {
    const { stored, odd = [] } = field[SPEC];
    return random.pick(odd.length && random.chance(0.2) ? odd : stored);
  };
  const rowsOf = ({ template: given, fields = [], rowKey, asRecord, tuple, [INSIDE]: typed }) => {
    if (tuple) return fields.slice(0, random.int(3)).map(valueOf);
    if (typed) return Array.from({ length: random.int(3) }, () => valueOf(random.pick(typed)));
    const [fixed] = fields;
    const template = given?.[INSIDE] ?? given;
    if (asRecord) return Object.fromEntries(['k', '7'].slice(random.int(3)).map((key) => [key, valueOf(template[1])]));
    return Array.from({ length: fixed ? 1 : depth > 2 ? 0 : random.int(3) }, () => {
      if (!fixed && !Array.isArray(template)) return valueOf(template);
      const row = randomRecord(fixed ?? template, random, ids, depth + 1);
      return rowKey ? { id: random.chance(0.1) ? BigInt(ids.next++) : ids.next++, ...row } : row;
    });
  };
  const add = (field) => {
    if (field.cases) return field.cases[record[field.by] ?? 'A'].forEach(add);
    if (field.rest) return Object.assign(record, rowsOf(field));
    const isContainer = /^(group|array|matrix)$/.test(field.type);
    if (!isContainer && !field[SPEC]) return field.fields?.forEach(add);
    let value;
    if (random.chance(0.25)) value = holdsNothing();
    else if (isContainer && random.chance(0.04)) value = 'a,b';
    else if (/^(group|matrix)$/.test(field.type))
      value = randomRecord(field[INSIDE] ?? field.fields, random, ids, depth);
    else value = isContainer ? rowsOf(field) : valueOf(field);
    if (value !== undefined) record[field.key] = value;
  };
  fields.forEach(add);
  if (random.chance(0.2)) record.extra = random.pick([{ note: '', of: null }, ids.next++]);
  return record;
}
