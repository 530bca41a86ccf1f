import { ɵdidYouMean } from 'signal-forms-runtime/core';
import { at, Refusal } from '../common/report';
import { partAt, partsIn, unresolved, type ApiDocument, type Part } from './api-document';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** The media types that say most about a form's value come first. The last ones are patches, and no record. */
const PREFERENCE = [
  /^application\/json$/,
  /(?<!\/json-patch)[/+]json$/,
  /^multipart\//,
  /^application\/x-www-form-urlencoded$/,
  /^application\/octet-stream$/,
  /(?<!json)$/,
  /^/,
];

interface Operation extends Part {
  /** Such as `PUT /pets/{id}`. */
  readonly route: string;
  readonly id: string | undefined;
}

/** One way to send a request's body: OpenAPI's Media Type Object. */
export interface RequestBody extends Part {
  /** In lower case, and without parameters. */
  readonly mediaType: string;
}

/** The body of the operation that has this `operationId` or route. */
export function requestBody(document: ApiDocument, wanted: unknown): RequestBody {
  const operation = findOperation(document, wanted);
  const bodies = document.lineage(partAt(operation, 'requestBody') as Part);
  const last = bodies[bodies.length - 1];
  const ways = bodies
    .flatMap((body) => partsIn(body, 'content'))
    .map(([name, part]) => ({ ...part, mediaType: name.split(';')[0].trim().toLowerCase() }));
  const ranked = PREFERENCE.flatMap((pattern) => ways.filter(({ mediaType }) => pattern.test(mediaType)));
  const best = ranked.find(({ value }) => value['schema'] != null) ?? ranked.at(0);
  if (best) return best;
  if ('$ref' in last.value) throw new Refusal('unresolved-ref', at(last.place, '$ref'), unresolved(last.value['$ref']));
  throw new Refusal('invalid-source', last.place, 'A request body needs a media type under "content".');
}

function findOperation(document: ApiDocument, wanted: unknown): Operation {
  const items = [...partsIn(document.root, 'paths'), ...partsIn(document.root, 'webhooks')];
  const operations = items.flatMap(([path, item]) => (path.startsWith('x-') ? [] : operationsOf(document, path, item)));
  const withBody = operations.filter((operation) => partAt(operation, 'requestBody'));
  const refuse = (place: string, cause: string) => {
    const listed = withBody.map(({ id, route }) => (id ? `${id} (${route})` : route)).join(', ');
    const choice = listed ? `These have a request body: ${listed}.` : 'No operation here has a request body.';
    return new Refusal('unknown-operation', place, `${cause} ${choice}`);
  };
  if (typeof wanted !== 'string' || !wanted) throw refuse('paths', 'Name an operation, by its id or its route.');

  const asRoute = wanted.trim().replace(/^(\w+)\s+/, (_, method: string) => `${method.toUpperCase()} `);
  const matches = ({ id, route }: Operation) => id === wanted || route === asRoute;
  const [found, other] = withBody.filter(matches);
  if (other) throw refuse(at(other.place, 'operationId'), `Several operations have the id "${wanted}". Give a route.`);
  if (found) return found;

  const bodiless = operations.find(matches);
  if (bodiless) throw refuse(bodiless.place, `"${wanted}" has no request body.`);
  const broken = items.find(([, item]) => '$ref' in item.value && !document.target(item))?.[1];
  const names = withBody.flatMap(({ id, route }) => (id ? [id, route] : [route]));
  const hint = broken ? ` ${unresolved(broken.value['$ref'])}` : ɵdidYouMean(wanted, names);
  throw refuse('paths', `There is no operation "${wanted}".${hint}`);
}

function operationsOf(document: ApiDocument, path: string, item: Part): Operation[] {
  const items = document.lineage(item);
  return METHODS.flatMap((method) => {
    const operation = items.map((each) => partAt(each, method)).find((each) => each);
    if (!operation) return [];
    const id = operation.value['operationId'];
    return { ...operation, route: `${method.toUpperCase()} ${path}`, id: typeof id === 'string' ? id : undefined };
  });
}
