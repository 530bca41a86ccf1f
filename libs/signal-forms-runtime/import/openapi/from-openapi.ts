import type { ImportOptions, ImportResult } from '../common/import-result';
import { applyOverrides } from '../common/overrides';
import { at, importWith } from '../common/report';
import { fromJsonSchema } from '../pipeline/from-json-schema';
import { ApiDocument } from './api-document';
import { BinaryFields } from './binary-fields';
import { BodySchema } from './body-schema';
import { requestBody } from './request-body';
import { sourcePlaces } from './source-places';

/** What `fromOpenApi` takes besides the document. */
export interface OpenApiOptions extends ImportOptions {
  /** An `operationId`, or a route such as `'PUT /pets/{id}'`. Without it, a diagnostic lists the document's. */
  readonly operation?: string;
}

/**
 * Makes a config from the request body of one operation of an OpenAPI 3.0 or 3.1 document. The config is plain JSON, and
 * holds only the components that the body uses.
 */
export function fromOpenApi(document: unknown, options: OpenApiOptions = {}): ImportResult {
  return importWith((report) => {
    const api = new ApiDocument(document);
    const body = requestBody(api, options.operation);
    const binaries = new BinaryFields(api, body, report);
    const bodySchema = new BodySchema(api, binaries, report);
    const schema = bodySchema.of(body);

    const imported = fromJsonSchema(schema);
    const placeOf = sourcePlaces(schema, at(body.place, 'schema'), bodySchema.origins);
    for (const diagnostic of imported.diagnostics) report.add({ ...diagnostic, path: placeOf(diagnostic.path) });
    const config = binaries.fill(imported.config);
    return { ...config, ...applyOverrides(config, options, report) };
  });
}
