import type { UploadConfig } from 'signal-forms-runtime/core';
import type { Description } from './description';
import { duration, object, optional, string } from './parts';
import { http } from './rules';

const upload = object<UploadConfig>({
  http: optional(http, 'The request that takes a file.'),
  name: optional(string, 'A name in `customFnConfig.uploaders`.'),
  valueExpression: optional(string, "An expression over `response` that gives the file's `ref`."),
  timeoutMs: optional(duration, 'How long an upload may make no progress.'),
});

export const UPLOADS = {
  field: {
    upload: optional(upload, 'Sends each file when it is picked. The value then holds references.'),
  },
  keysOf: { file: ['upload'] },
} satisfies Description;
