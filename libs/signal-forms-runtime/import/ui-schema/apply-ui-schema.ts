import { compileErrors } from '../common/compile-errors';
import type { Report } from '../common/report';
import { copySource, isObject, type JsonObject } from '../common/source-json';
import { Settings } from '../common/settings';
import { ROOT_KEY, type SchemaFields } from '../json-schema/schema-fields';
import { arrange } from './controls';
import { placeElement } from './elements';
import { dropRuledOut } from './kept-values';
import { recordSubject } from './record-subject';

const PLACE = 'uiSchema';

/** Rearranges a schema's fields as a UI schema of JSON Forms says. What they hold and accept stays as it is. */
export function applyUiSchema(parts: SchemaFields, uiSchema: unknown, report: Report): SchemaFields {
  const source = (copySource({ [PLACE]: uiSchema }, report) as JsonObject)[PLACE];
  if (!isObject(source) || !['type', 'scope', 'elements'].some((key) => key in source)) {
    const advice = typeof source === 'string' ? ' Parse the text first.' : '';
    const message = `A UI schema of JSON Forms is an object with a "type", such as "VerticalLayout".${advice}`;
    report.error('invalid-source', PLACE, `${message} The form follows the schema alone.`);
    return parts;
  }

  const { definitions = {}, wrapped } = parts;
  const record = recordSubject(parts.fields, 'rootFormValue', definitions);
  const arranged = arrange(new Settings(source, PLACE, report), parts.fields, {
    definitions,
    base: wrapped ? record.property(ROOT_KEY) : record,
    rootKey: wrapped ? ROOT_KEY : undefined,
    states: {},
    depth: 0,
    count: { elements: 0 },
    headingLevel: 2,
    isTop: true,
    isInRow: false,
    place: placeElement,
  });
  const fields = dropRuledOut(arranged, report);
  // A definition cannot know whether it is used under a rule.
  const lists = Object.entries(definitions).map(([name, list]) => [
    name,
    dropRuledOut(list, report, { keeps: 'always' }),
  ]);
  const result = { fields, ...(parts.definitions && { definitions: Object.fromEntries(lists) }) };
  compileErrors(result, PLACE);
  return { ...parts, ...result };
}
