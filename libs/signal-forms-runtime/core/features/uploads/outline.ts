export const UPLOADS_OUTLINE = { provider: 'withUploads', keys: ['upload'] } as const;
