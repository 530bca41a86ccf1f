export const FILES_OUTLINE = {
  provider: 'withFiles',
  types: ['file'],
  rules: ['fileType', 'minFileSize', 'maxFileSize', 'maxTotalSize', 'imageSize', 'imageRatio'],
  keys: ['accept'],
  kinds: ['files'],
  purposes: { addFiles: 'addFiles()' },
} as const;
