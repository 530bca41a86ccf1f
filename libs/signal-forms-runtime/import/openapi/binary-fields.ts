import type { FieldConfig, FormConfig } from 'signal-forms-runtime/core';
import { compact, isObject, type JsonObject } from '../common/source-json';
import { partAt, partsIn, type ApiDocument, type Part } from './api-document';
import type { RequestBody } from './request-body';

const MEDIA_RANGE = /^[\w.+-]+\/([\w.+-]+|\*)$/;

interface Files {
  readonly accept: readonly string[];
  /** Set for a list of files. */
  readonly counts?: { readonly minItems?: number; readonly maxItems?: number };
}

/**
 * The files of a body. JSON Schema has no type for them, so each goes through the importer as a text with a placeholder
 * that marks it, and `fill` then makes a file field of that.
 */
export class BinaryFields {
  private readonly marked = new Map<unknown, Files>();
  /** What the body's `encoding` says of its parts. */
  private readonly contentTypes = new Map<unknown, unknown>();

  constructor(
    private readonly document: ApiDocument,
    private readonly body: RequestBody,
  ) {
    const schema = partAt(body, 'schema');
    const holders = schema ? document.lineage(schema) : [];
    for (const [key, { value }] of partsIn(body, 'encoding')) {
      for (const holder of holders)
        this.contentTypes.set(partAt(holder, 'properties', key)?.value, value['contentType']);
    }
  }

  /** The schema of a body that is one file. */
  wholeBody(): JsonObject | undefined {
    const { mediaType } = this.body;
    const schema = partAt(this.body, 'schema') ?? { value: {}, place: '' };
    const isText = /json|xml|yaml|^multipart\/|urlencoded$|^text\/|^\*/.test(mediaType);
    const hasParts = ['properties', 'items', 'enum', 'oneOf'].some((key) => this.document.inherited(schema, key));
    if (!this.isBinary(schema) && (isText || hasParts)) return undefined;
    const accept = acceptOf(mediaType.includes('json') || mediaType.startsWith('multipart/') ? '' : mediaType);
    const [title = 'File', description] = ['title', 'description'].map((key) => this.document.inherited(schema, key));
    return compact({ ...this.mark({ accept }), title, description });
  }

  /** The stand-in for a schema of a file or of a list of files. */
  standIn(schema: Part): JsonObject | undefined {
    const list = this.document.lineage(schema).find(({ value }) => isObject(value['items']));
    const file = partAt(list, 'items') ?? schema;
    const contentType = this.contentTypes.get(schema.value) ?? this.document.inherited(file, 'contentMediaType');
    if (!this.isBinary(file, contentType)) return undefined;
    const [minItems, maxItems, title, description, readOnly] = 'minItems maxItems title description readOnly'
      .split(' ')
      .map((key) => this.document.inherited(schema, key));
    const count = (limit: unknown) =>
      Number.isInteger(limit) && (limit as number) > 0 ? (limit as number) : undefined;
    const counts = list && compact({ minItems: count(minItems), maxItems: count(maxItems) });
    return compact({ ...this.mark({ accept: acceptOf(contentType), counts }), title, description, readOnly });
  }

  /** Turns the stand-ins into file fields, and in `jsonSchema` into the lists that such fields hold. */
  fill({ jsonSchema, ...form }: FormConfig): FormConfig {
    return { ...this.replace(form, fileField), ...compact({ jsonSchema: this.replace(jsonSchema, fileSchema) }) };
  }

  /** 3.0 has a format for raw bytes. In 3.1 they have no `type`, or a media type and no `contentEncoding`. */
  private isBinary(schema: Part, contentType?: unknown): boolean {
    const parts = this.document.lineage(schema).map(({ value }) => value);
    if (parts.some(({ format, type }) => format === 'binary' || type === 'file')) return true;
    if (typeof contentType !== 'string' || /json/.test(this.body.mediaType + contentType)) return false;
    return parts.every(
      ({ type, contentEncoding, format, properties, oneOf, anyOf }) =>
        !(contentEncoding ?? format ?? properties ?? oneOf ?? anyOf) &&
        (type === undefined || ([type].flat().includes('string') && !/^text\/|xml/.test(contentType))),
    );
  }

  private mark(files: Files): JsonObject {
    const placeholder = `\0file ${this.marked.size}`;
    this.marked.set(placeholder, files);
    return { type: 'string', placeholder };
  }

  private replace<T>(value: T, by: (standIn: JsonObject, files: Files) => object): T {
    if (!this.marked.size) return value;
    if (Array.isArray(value)) return value.map((item: unknown) => this.replace(item, by)) as T;
    if (!isObject(value)) return value;
    const { placeholder, ...standIn } = value;
    const files = this.marked.get(placeholder);
    if (files) return by(standIn, files) as T;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.replace(item, by)])) as T;
  }
}

/** `application/octet-stream` stands for any file, and browsers give hardly any that type. */
function acceptOf(contentType: unknown): string[] {
  const types = (typeof contentType === 'string' ? contentType : '').split(',').map((type) => type.trim());
  const common = /^(image|audio|video)\/|^application\/pdf$/;
  return types.every((type) => MEDIA_RANGE.test(type) && common.test(type)) ? types : [];
}

function fileField(text: JsonObject, { accept, counts }: Files): Partial<FieldConfig> {
  return compact({
    ...text,
    type: 'file',
    multiple: counts && true,
    accept: accept.length ? accept : undefined,
    whenEmpty: text['whenEmpty'] === 'null' ? 'null' : 'omit',
    validators: Object.entries(counts ?? {}).map(([type, value]) => ({ type, value, when: '!isEmpty(fieldValue)' })),
  });
}

function fileSchema(text: JsonObject, { counts }: Files): JsonObject {
  return { ...text, type: text['type'] === 'string' ? 'array' : ['array', 'null'], ...(counts ?? { maxItems: 1 }) };
}
