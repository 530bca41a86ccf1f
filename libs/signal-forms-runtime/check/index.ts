export { checkConfig, type CheckOptions } from './check-config';
export { parseConfig, type ParsedConfig } from './parse-config';
export { decodeText, EncodingError } from './json/decode-text';
export type { LocatedDiagnostic } from './json/json-source';
export { readJson as ɵreadJson, type JsonDocument as ɵJsonDocument } from './json/read-json';
