import type * as Yaml from 'yaml';
import { MAX_DEPTH, MAX_VALUES, type Findings } from './findings';

/** The `yaml` package. The caller loads it, so that it is in no bundle that reads only JSON. */
export type YamlPackage = Pick<typeof Yaml, 'Composer' | 'Lexer' | 'Parser' | 'isAlias' | 'isMap' | 'isScalar'>;

/** The library's words for these speak of its own workings. */
const EXPLANATIONS: Partial<Record<Yaml.ErrorCode, string>> = {
  TAB_AS_INDENT: 'this line is indented with a tab. YAML takes spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'a key cannot start here. Check the indentation, and put a text that holds ": " in quotes.',
  MULTILINE_IMPLICIT_KEY: 'a colon and a space are missing after this key, or the line is indented wrongly.',
  TAG_RESOLVE_FAILED: 'this tag has no meaning in JSON. Write the value out.',
  RESOURCE_EXHAUSTION: 'nested too deeply to be read.',
};

export const NO_BREAK_SPACE = 'this has a no-break space, as text from a web page does. YAML takes plain spaces.';

function explain({ code, message }: Yaml.YAMLError, found: string): string {
  if (found.startsWith('```')) return 'this is a Markdown code fence. Remove it, and the one at the end.';
  if (/:\u00a0|^\u00a0/m.test(found)) return NO_BREAK_SPACE;
  return EXPLANATIONS[code] ?? `${message[0].toLowerCase()}${message.slice(1, 200)}.`;
}

/** The syntax tree of a text's one document. */
export function parseYaml(text: string, yaml: YamlPackage, findings: Findings): Yaml.ParsedNode {
  // The tree takes a hundred times the memory of its text, so the values are counted before it is built.
  let [entries, commas] = [0, 0];
  for (const lexeme of new yaml.Lexer().lex(text)) {
    if (lexeme === '-' || lexeme === ':' || lexeme === '?') entries++;
    else if (lexeme === ',') commas++;
    if (Math.max(entries, commas) > MAX_VALUES) findings.tooMany(0);
  }

  function* tokens(): Generator<Yaml.CST.Token> {
    const parser = new yaml.Parser();
    for (const lexeme of new yaml.Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // Besides its containers, the stack holds the document and a scalar.
      if (parser.stack.length > MAX_DEPTH + 2) findings.tooDeep(parser.offset - lexeme.length);
    }
    yield* parser.end();
  }

  let root: Yaml.ParsedNode | undefined;
  // The library's own search for a key that is there twice compares every pair.
  const composer = new yaml.Composer({ uniqueKeys: false, resolveKnownTags: false });
  for (const { contents, errors, warnings } of composer.compose(tokens(), true, text.length)) {
    const isText = ({ pos }: Yaml.YAMLError) => /^!!(timestamp|binary)$/.test(text.slice(pos[0], pos[1]));
    const fault = errors.at(0) ?? warnings.find((each) => each.code === 'TAG_RESOLVE_FAILED' && !isText(each));
    if (fault) {
      const [start, end] = fault.pos;
      findings.stop('syntax', explain(fault, text.slice(start, end)), start, end - start);
    }
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (root) findings.stop('syntax', 'a second document starts here. A file holds one value.', contents.range[0]);
    root = contents;
  }
  return root ?? findings.stop('syntax', 'there is no YAML in the text.', 0, 0);
}
