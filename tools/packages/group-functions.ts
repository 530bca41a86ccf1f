import MagicString from 'magic-string';
import ts from 'typescript';

/** What a function is about, by the first of these that its text matches, and its place in the file. */
const SUBJECTS: readonly (readonly [words: RegExp, place: number])[] = [
  [/\bcompilation\b/, 2],
  [/^(?=[^]*\b(field|tree|array|scope)\b)[^]*\b(rule|validator)\b/, 4],
  [/^(?![^]*\b(field|tree)\b)[^]*\b(plan|rule|owner)\b/, 3],
  [/\b(rows?|array)\b/, 6],
  [/\b(field|tree|scope)\b/, 5],
  [/\b(text|locale)\b/, 0],
  [/^/, 1],
];

function isFunction(statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement)) return ts.isFunctionDeclaration(statement);
  return statement.declarationList.declarations.every(
    ({ initializer }) => initializer && ts.isArrowFunction(initializer),
  );
}

/**
 * Moves a module's functions to its top, those of one subject together. Gzip looks back only 32 kB, and the compile steps of
 * two features have more in common than a feature has with itself. Defining a function runs nothing, so any order will do.
 */
export function groupFunctions(code: string): MagicString {
  const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  const result = new MagicString(code);
  const top = statements.find((statement) => !ts.isImportDeclaration(statement) && !isFunction(statement))!.pos;
  const placeOf = ({ pos, end }: ts.Statement): number =>
    SUBJECTS.find(([words]) => words.test(code.slice(pos, end)))![1];
  const functions = statements.filter((statement) => isFunction(statement) && statement.pos > top);
  for (const { pos, end } of functions.sort((a, b) => placeOf(a) - placeOf(b))) result.move(pos, end, top);
  return result;
}
