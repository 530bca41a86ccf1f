import type { OutputUnit } from '@cfworker/json-schema';

export interface JsonSchemaIssue {
  path: (string | number)[];
  message: string;
}

/** An issue before its pointer is a path. `keyword` tells how near a branch of a union came. */
interface PartialError {
  readonly pointer: string;
  readonly key?: string;
  readonly keyword: string;
  readonly message: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'yes or no',
  array: 'a list',
  object: 'a set of fields',
  null: 'empty',
};

const FORMAT_NAMES: Readonly<Record<string, string>> = {
  email: 'an email address',
  uri: 'a full address, such as https://example.com',
  date: 'a date, such as 2030-01-31',
  time: 'a time with its zone, such as 09:30:00Z',
  'date-time': 'a date and time with its zone, such as 2030-01-31T09:30:00Z',
};

const keyOf = (escaped: string): string => decodeURIComponent(escaped).replaceAll('~1', '/').replaceAll('~0', '~');

/** The library has its limits only in its English text. Keywords that only wrap other errors have no message. */
function messageOf({ keyword, error, keywordLocation, instanceLocation }: OutputUnit): string | undefined {
  const limit =
    error.match(/-?\d+(\.\d+)?(e[-+]?\d+)?/g)?.[keyword.endsWith('Contains') ? 0 : 1] ?? /\d+/.exec(error)?.[0];
  const least = keyword.startsWith('min') ? 'at least' : 'at most';
  const items = (one: string, many: string) => `${least} ${limit} ${limit === '1' ? one : many}`;
  switch (keyword) {
    case 'required':
    case 'dependentRequired':
      return 'This is required';
    case 'type': {
      const names = error.slice(error.indexOf('Expected')).match(/\w+(?=")/g) ?? [];
      return `Must be ${names.map((name) => TYPE_NAMES[name]).join(' or ')}`;
    }
    case 'const':
      return `Must be ${error.slice('Instance does not match '.length, -1)}`;
    case 'enum':
      return 'Must be one of the allowed values';
    case 'not':
      return /\/(additional|unevaluated)Properties\/not$/.test(keywordLocation)
        ? `The key "${keyOf(instanceLocation.split('/').at(-1) ?? '')}" is not allowed here`
        : 'This is not allowed here';
    case 'minimum':
    case 'maximum':
      return `Must be ${least} ${limit}`;
    case 'exclusiveMinimum':
      return `Must be more than ${limit}`;
    case 'exclusiveMaximum':
      return `Must be less than ${limit}`;
    case 'multipleOf':
      return `Must be a multiple of ${limit}`;
    case 'minLength':
    case 'maxLength':
      return `Must have ${items('character', 'characters')}`;
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      return `Must have ${items('entry', 'entries')}`;
    case 'uniqueItems':
      return 'Must not have the same entry twice';
    case 'contains':
    case 'minContains':
      return 'Has too few entries of the required kind';
    case 'maxContains':
      return 'Has too many entries of one kind';
    case 'format': {
      const name = /"(.*)"/s.exec(error)?.[1] ?? '';
      return name.startsWith('pattern ')
        ? 'Does not have the required format'
        : `Must be ${FORMAT_NAMES[name] ?? `a valid ${name}`}`;
    }
    default:
      return undefined;
  }
}

/** The leaf-most errors. The library lists each wrapper before what it wraps. */
function partialErrors(errors: readonly OutputUnit[]): PartialError[] {
  const partials: PartialError[] = [];
  for (let index = 0; index < errors.length; index++) {
    const error = errors[index];
    const { keyword, keywordLocation, instanceLocation: pointer } = error;
    if (/\/contains\//.test(keywordLocation) && !/\/(properties|\$defs|definitions)\/contains\//.test(keywordLocation))
      continue;
    if (keyword === 'anyOf' || keyword === 'oneOf') {
      const branches = new Map<string, OutputUnit[]>();
      while (errors[index + 1]?.keywordLocation.startsWith(`${keywordLocation}/`)) {
        const inner = errors[++index];
        const branch = inner.keywordLocation.slice(keywordLocation.length).split('/')[1];
        if (!branches.get(branch)?.push(inner)) branches.set(branch, [inner]);
      }
      const several = keyword === 'oneOf' && !error.error.includes('(0 matches');
      if (several)
        partials.push({ pointer, keyword, message: 'Fits more than one alternative, and must fit exactly one' });
      else for (const finding of nearest([...branches.values()].map(partialErrors), pointer)) partials.push(finding);
      continue;
    }
    const message = messageOf(error);
    const key = /required$/i.test(keyword) ? /(?:property|not have) "(.*)"\.$/s.exec(error.error)?.[1] : undefined;
    if (message) partials.push({ pointer, key, keyword, message });
  }
  return partials;
}

/** The findings of the branch that the value was most likely meant for. */
function nearest(branches: PartialError[][], pointer: string): PartialError[] {
  const weight = ({ keyword, pointer: place }: PartialError) =>
    keyword === 'type' && place === pointer
      ? 10_000
      : /^(const|enum)$/.test(keyword)
        ? 1000
        : keyword === 'required'
          ? 2
          : 1;
  const distances = branches.map((partials) => partials.reduce((sum, finding) => sum + weight(finding), 0));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const tied = branches.filter((_, index) => distances[index] === least);
  const idOf = ({ pointer, key, message }: PartialError) => JSON.stringify([pointer, key, message]);
  const ids = tied.map((partials) => new Set(partials.map(idOf)));
  const shared = tied[0]?.filter((finding) => ids.every((each) => each.has(idOf(finding))));
  if (shared?.length) return shared;

  const missing = tied.map((partials) => partials.map((each) => (each.pointer === pointer ? each.key : undefined)));
  if (tied.length && missing.flat().every((key) => key !== undefined)) {
    const choices = [...new Set(missing.map((keys) => keys.join(' and ')))];
    if (choices.length > 1) return [{ pointer, keyword: 'anyOf', message: `Fill in ${choices.join(', or ')}` }];
  }
  const own = tied.flat().every((finding) => finding.pointer === pointer && finding.key === undefined);
  return own ? [{ pointer, keyword: 'anyOf', message: 'Fits none of the allowed alternatives' }] : tied[0];
}

function pathOf({ pointer, key }: PartialError, value: unknown): (string | number)[] {
  const path = pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const name = keyOf(escaped);
      const step = Array.isArray(value) ? Number(name) : name;
      value = (value as Record<string | number, unknown> | undefined)?.[step];
      return step;
    });
  return key === undefined ? path : [...path, key];
}

/** Turns the library's errors for a value into issues for people, each once. There is one at least if there is an error. */
export function issuesOf(errors: readonly OutputUnit[], value: unknown): JsonSchemaIssue[] {
  const issues = partialErrors(errors).map((finding) => ({ path: pathOf(finding, value), message: finding.message }));
  if (errors.length && !issues.length) return [{ path: [], message: 'Does not fit the schema' }];
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];
}
