import { ɵinspect, type HttpConfig, type OptionConfig, type OptionsFrom } from 'signal-forms-runtime/core';
import { literal, plainText } from '../common/expression-text';
import type { Settings } from '../common/settings';
import { compact, isObject } from '../common/source-json';
import { conditionAt, controlReference, readPath, translated } from './conditions';
import type { Control, Controls } from './controls';

const OPTION_KEYS = ['label', 'value', 'disabled'];

/** `options.data`. The keys that an option has of its own are left for `optionsWithOwnKeys`. */
export function staticOptions(items: readonly Settings[]): OptionConfig[] {
  return items.map((item) =>
    compact({ value: item.any('value') ?? null, label: plainText(labelOf(item)), disabled: item.flag('disabled') }),
  );
}

function labelOf(item: Settings): string {
  const label = item.any('label');
  return typeof label === 'object' ? '' : String(label ?? '');
}

/** A fixed option has no room for keys of its own, but the item of a source has, and `selected()` gives it whole. */
export function optionsWithOwnKeys(items: readonly Settings[]): OptionsFrom | undefined {
  if (items.every(({ keys }) => keys.every((key) => OPTION_KEYS.includes(key)))) return undefined;
  const list = items.map(({ values }, index) => ({
    ...values,
    label: labelOf(items[index]),
    value: values['value'] ?? null,
  }));
  const optionsFrom = { expression: literal(list), label: 'label', value: 'value' };
  // The list may be too long or too deep for an expression, or have a key that none may read.
  const { diagnostics } = ɵinspect({ fields: [{ key: 'choice', type: 'select', optionsFrom }] }, {});
  return diagnostics.length ? undefined : optionsFrom;
}

/** `options.src`: the name of one of the application's lists, or a request. */
export function optionSource(controls: Controls, options: Settings): OptionsFrom | undefined {
  const src = options.any('src');
  if (src === undefined || src === '') return undefined;
  const placing = {
    position: options.text('srcAppendPosition') === 'before' ? ('before' as const) : undefined,
    autoSelectFirst: options.flag('autoSelectFirst') || undefined,
  };
  if (typeof src === 'string') {
    options.warn(
      'needs-function',
      'src',
      `Register "${src}" in customFnConfig.optionSources, as an Observable or a function. Until then it gives none.`,
    );
    return compact({ name: src, label: 'label', value: 'value', ...placing });
  }

  const source = options.object('src');
  const url = source.text('url');
  if (!url) return void source.error('url', 'An option source needs a "url". It is left out.');
  const origin = /^(https?:)?\/\/[^/?#]+/i.exec(url)?.[0];
  if (origin)
    source.warn(
      'needs-origin',
      'url',
      `Unless this is the page's own origin, add ${origin} to the application's "allowedOrigins".`,
    );

  const trigger = source.object('trigger');
  const filter = source.object('filter');
  const { keys, ...mapping } = mappingOf(source.object('mapData'));
  const by = trigger.keys.length ? controlOf(controls, trigger)?.text : undefined;
  const result = compact({
    http: requestOf(controls, url, source, trigger),
    params: by ? { trigger: by } : undefined,
    debounceMs: by ? Math.max(0, trigger.number('debounceTime') ?? 0) : undefined,
    ...mapping,
    filter: filter.keys.length ? filterOf(controls, filter, keys) : undefined,
    ...placing,
  });
  for (const settings of [source, trigger, filter]) settings.finish();
  return result;
}

function controlOf(controls: Controls, settings: Settings): { control: Control; text: string } | undefined {
  const by = settings.any('by');
  let reference: ReturnType<typeof controlReference>;
  const text = translated(settings, 'by', () => (reference = controlReference(controls, by))?.text ?? '');
  if (text === '')
    settings.error('by', `No control has the path ${JSON.stringify(by ?? '')}, so the options do not follow one.`);
  return text ? reference : undefined;
}

function mappingOf(mapData: Settings): Pick<OptionsFrom, 'items' | 'label' | 'value' | 'slice'> & { keys: string[] } {
  const plain = (key: string, path: unknown) => {
    if (typeof path === 'string' && !path.includes('[')) return path.replace(/\s*\.\s*/g, '.').trim() || undefined;
    if (path !== undefined)
      mapData.warn('unsupported', key, `${JSON.stringify(path)} is no plain path, and is left out.`);
    return undefined;
  };
  const keys = [...new Set(mapData.list('valueKeys'))].flatMap((path) => plain('valueKeys', path) ?? []);
  const slice = mapData.list('slice');
  const sliceFits = slice?.every(Number.isInteger) && slice.length <= 2;
  if (slice && !sliceFits) mapData.error('slice', '"slice" must be [start, end]. It is left out.');
  const mapping = {
    keys,
    items: plain('contentPath', mapData.any('contentPath')),
    label: plain('labelKey', mapData.any('labelKey')),
    value: keys.length > 1 ? keys : keys.at(0),
    slice: sliceFits && slice?.length ? (slice as [number, number]) : undefined,
  };
  mapData.finish();
  return mapping;
}

/** The body's entries fill the URL's `:name` holes; without holes they are its query, or for a POST its body. */
function requestOf(controls: Controls, url: string, source: Settings, trigger: Settings): HttpConfig {
  const given = source.text('method')?.toUpperCase() ?? 'GET';
  if (given !== 'GET' && given !== 'POST') source.error('method', '"method" must be GET or POST. GET is used.');
  const method = given === 'POST' ? given : undefined;
  const headerSettings = source.object('headers');
  const headerEntries = headerSettings.keys.map((name) => [
    name,
    [headerSettings.any(name)].flat().map(textOf).join(', '),
  ]);

  const triggered = trigger.keys.length > 0;
  const body = (triggered ? trigger : source).object('body');
  const { address, holes } = holesIn(url, body.keys);
  const entries = body.keys.flatMap((key) => {
    const value = body.any(key) ?? null;
    const text = translated(body, key, () => (triggered && controlReference(controls, value)?.text) || literal(value));
    return text ? [[key, text]] : [];
  });
  const some = (list: string[][]) => (list.length ? Object.fromEntries(list) : undefined);
  return compact({
    url: address,
    method,
    headers: some(headerEntries),
    params: some(entries.filter(([key]) => holes.has(key)).map(([key, text]) => [holes.get(key) as string, text])),
    queryParams: method ? undefined : some(entries.filter(([name]) => !holes.has(name))),
    body: method && some(entries),
    evaluateBodyExpressions: (method && entries.length > 0) || undefined,
  });
}

/** The holes that these keys fill. A key may be written with its colon, and with characters that our holes cannot have. */
function holesIn(url: string, keys: readonly string[]): { address: string; holes: Map<string, string> } {
  const holes = new Map<string, string>();
  const byHole = new Map(keys.map((key) => [key.replace(/^:/, ''), key]));
  const address = url.replace(/:([A-Za-z_]\w*)([\w-]*)/g, (hole, word: string, rest: string) => {
    const [name, after] = byHole.has(word + rest) ? [word + rest, ''] : [word, rest];
    const key = byHole.get(name);
    if (key === undefined) return hole;
    holes.set(key, name.replaceAll('-', '_'));
    return `:${holes.get(key)}${after}`;
  });
  return { address, holes };
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

/** Whether a control's value is known to be an object. The source ignores a path in any other value. */
function holdsObject({ settings, children }: Control): boolean {
  const options = settings.any('options');
  const src = isObject(options) && options['src'];
  const keys = isObject(src) && isObject(src['mapData']) ? src['mapData']['valueKeys'] : undefined;
  return children.size > 0 || (isObject(src) && !(Array.isArray(keys) && keys.length === 1));
}

/** Its tuples compare a path in the value of `by` with a path in an option's value. Our filter sees the whole item. */
function filterOf(controls: Controls, filter: Settings, valueKeys: readonly string[]): string | undefined {
  const by = controlOf(controls, filter);
  if (!by) return void filter.any('conditions');
  const lenient = (value: string, path: string) => (path ? `(${readPath(value, path)} ?? ${value})` : value);
  const inOption = (path: string) => {
    if (valueKeys.length === 1) return lenient(readPath('option', valueKeys[0]), path);
    const [first, ...rest] = path.split('.');
    return readPath('option', [valueKeys.find((key) => key.split('.').at(-1) === first) ?? first, ...rest].join('.'));
  };
  const sides = (left: unknown, right: unknown): [string, string] => {
    const [leftPath, rightPath] = [left, right].map((path) => (path === null ? '' : textOf(path)));
    return [holdsObject(by.control) ? readPath(by.text, leftPath) : lenient(by.text, leftPath), inOption(rightPath)];
  };
  return conditionAt(filter, 'conditions', sides)?.yes;
}
