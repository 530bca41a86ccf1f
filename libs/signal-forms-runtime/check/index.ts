export { checkConfig } from './check-config';
export type { CheckOptions } from './check-options';
export { dependencyGraph, type Dependency } from './dependency-graph';
export { parseConfig, type ParsedConfig } from './parse-config';
export { decodeText, EncodingError } from './json/decode-text';
export type { LocatedDiagnostic } from './json/json-source';
export { readJson as ɵreadJson } from './json/read-json';
export { isYaml as ɵisYaml, readYaml as ɵreadYaml } from './json/read-yaml';
export { listFields as ɵlistFields } from './list-fields';
