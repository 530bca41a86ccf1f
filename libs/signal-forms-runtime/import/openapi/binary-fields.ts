import type { FieldConfig, FormConfig } from 'signal-forms-runtime/core';
import type { Report } from '../common/report';
import { compact, isObject, type JsonObject } from '../common/source-json';
import { partAt, partsIn, type ApiDocument, type Part } from './api-document';
import type { RequestBody } from './request-body';

const NOT_BYTES = [
  'contentEncoding',
  'format',
  'properties',
  'additionalProperties',
  'enum',
  'const',
  'oneOf',
  'anyOf',
];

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
  /** The media types of the body's parts, by their schemas. */
  private readonly contentTypes = new Map<unknown, unknown>();

  constructor(
    private readonly document: ApiDocument,
    private readonly body: RequestBody,
    private readonly report: Report,
  ) {
    const schema = partAt(body, 'schema');
    const properties = (schema ? document.lineage(schema) : []).flatMap((holder) => partsIn(holder, 'properties'));
    for (const [key, property] of body.mediaType.startsWith('multipart/') ? properties : []) {
      const item = this.itemOf(property) ?? property;
      const isRaw = !document.isLegacy && document.inherited(item, 'type') === undefined;
      const given = partAt(body, 'encoding', key)?.value['contentType'] ?? document.inherited(item, 'contentMediaType');
      this.contentTypes.set(property.value, given ?? (isRaw ? 'application/octet-stream' : undefined));
    }
  }

  /** The schema of a body that is one file. */
  wholeBody(): JsonObject | undefined {
    const { mediaType } = this.body;
    const given = partAt(this.body, 'schema');
    const schema = given ?? { value: {}, place: '' };
    const isText =
      /json$|^multipart\/|urlencoded$/.test(mediaType) || (given && /xml|yaml|^text\/|^\*/.test(mediaType));
    const hasParts = ['properties', 'items', 'enum', 'oneOf'].some((key) => this.document.inherited(schema, key));
    if (!this.isBinary(schema) && (isText || hasParts)) return undefined;
    const accept = acceptOf(mediaType);
    const [title = 'File', description] = ['title', 'description'].map((key) => this.document.inherited(schema, key));
    return compact({ ...this.mark({ accept }), title, description });
  }

  /** The stand-in for a schema of a file, of a list of files, or of a union that allows either. */
  standIn(schema: Part): JsonObject | undefined {
    const partType = this.contentTypes.get(schema.value);
    const branches = ['oneOf', 'anyOf'].flatMap((union) => partsIn(schema, union).map(([, branch]) => branch));
    const kinds = branches.length ? branches.filter(({ value }) => value['type'] !== 'null') : [schema];
    const files = kinds.flatMap((kind) => this.filesOf(kind, partType) ?? []);
    if (!files.length) return undefined;
    if (files.length < kinds.length) {
      this.report.warn('approximated', schema.place, 'This is a file field, so the other kinds cannot be entered.');
    }
    const notes = ['title', 'description', 'readOnly'].map((key) => [key, this.document.inherited(schema, key)]);
    return compact({ ...this.mark(files.find(({ counts }) => counts) ?? files[0]), ...Object.fromEntries(notes) });
  }

  /** Turns the stand-ins into file fields, and in `jsonSchema` into the lists that such fields hold. */
  fill({ jsonSchema, ...form }: FormConfig): FormConfig {
    return { ...this.replace(form, fileField), ...compact({ jsonSchema: this.replace(jsonSchema, fileSchema) }) };
  }

  private filesOf(schema: Part, partType: unknown): Files | undefined {
    const item = this.itemOf(schema);
    const contentType = partType ?? this.document.inherited(item ?? schema, 'contentMediaType');
    if (!this.isBinary(item ?? schema, contentType)) return undefined;
    const count = (key: string) => {
      const limit = this.document.inherited(schema, key);
      return Number.isInteger(limit) && (limit as number) > 0 ? (limit as number) : undefined;
    };
    const counts = item && compact({ minItems: count('minItems'), maxItems: count('maxItems') });
    return { accept: acceptOf(contentType), counts };
  }

  private itemOf(schema: Part): Part | undefined {
    return this.document.lineage(schema).flatMap((part) => partAt(part, 'items') ?? [])[0];
  }

  /** 3.0 has a format for raw bytes. In 3.1 they have no `type`, or a media type and no `contentEncoding`. */
  private isBinary(schema: Part, contentType?: unknown): boolean {
    const parts = this.document.lineage(schema).map(({ value }) => value);
    if (parts.some(({ format, type }) => format === 'binary' || type === 'file')) return true;
    if (typeof contentType !== 'string' || /json/.test(this.body.mediaType + contentType)) return false;
    const mayBeBytes = (type: unknown) => [type].flat().includes('string') && !/^text\/|xml/.test(contentType);
    return parts.every(
      (part) => !NOT_BYTES.some((key) => key in part) && (part['type'] === undefined || mayBeBytes(part['type'])),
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

/** Only the types that browsers give files reliably. Any other would refuse good files. */
function acceptOf(contentType: unknown): string[] {
  const types = (typeof contentType === 'string' ? contentType : '').split(',').map((type) => type.trim());
  return types.every((type) => /^(image|audio|video)\/[\w.+*-]+$|^application\/pdf$/.test(type)) ? types : [];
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

/** A stored record has an address or `null` in the place of a file, and that stays until another is picked. */
function fileSchema(text: JsonObject, { counts }: Files): JsonObject {
  return { ...text, type: ['array', 'string', 'null'], ...(counts ?? { maxItems: 1 }) };
}
