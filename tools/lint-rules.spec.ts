import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { root } from './workspace.ts';

const eslint = new ESLint({ cwd: root });

async function brokenRules(file: string, code: string): Promise<(string | null)[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath: file });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the linter', () => {
  it.each([
    ['another entry, from core', 'runtime/core/data/a.ts', "export { b } from 'signal-forms-runtime/check';"],
    ['a file outside core, from core', 'runtime/core/data/a.ts', "export { b } from '../../src/b';"],
    ['@angular/forms, from core', 'runtime/core/data/a.ts', "export { b } from '@angular/forms';"],
    ['a file of core, from another entry', 'runtime/server/a.ts', "export { b } from '../core/b';"],
    ['the main entry, from /server', 'runtime/server/a.ts', "export { b } from 'signal-forms-runtime';"],
    ['a private name of Angular', 'runtime/src/a.ts', "export { ɵb } from '@angular/core';"],
    ['a private name, from Material', 'material/src/a.ts', "export { ɵb } from 'signal-forms-runtime/lean';"],
    ['the main entry, from /lean', 'runtime/lean/form/a.ts', "export { b } from 'signal-forms-runtime';"],
    ['the main entry, from Material', 'material/src/input/a.ts', "export { b } from 'signal-forms-runtime';"],
    ['/lean, from /server', 'runtime/server/a.ts', "export { b } from 'signal-forms-runtime/lean';"],
  ])('refuses an import of %s', async (_, file, code) => {
    expect(await brokenRules(`libs/signal-forms-${file}`, code)).toEqual(['@typescript-eslint/no-restricted-imports']);
  });

  it.each([
    ['a feature, from the kernel', 'runtime/core/kernel/tree', '../../features/masks/feature'],
    ['a later layer of the kernel', 'runtime/core/kernel/compile', '../tree/tree'],
    ['the kernel, from the config types', 'runtime/core/config', '../kernel/compile/plan'],
    ['a later feature', 'runtime/core/features/conditions', '../arrays/feature'],
    ['a feature that nothing may build on', 'runtime/core/features/phone', '../masks/feature'],
    ['the files around a folder', 'runtime/core/features/expressions/language', '../formula'],
    ['the list of all features, from one', 'runtime/core/features/masks', '../outlines'],
    ['the form, from the drawing', 'runtime/lean/drawing', '../form/form'],
    ['another field type, from Material', 'material/src/radio', '../select/select-field'],
  ])('refuses even a type of %s', async (_, folder, path) => {
    const code = `export type { B } from '${path}';`;
    expect(await brokenRules(`libs/signal-forms-${folder}/a.ts`, code)).toEqual(['import-x/no-restricted-paths']);
  });

  it.each([
    ['the kernel', '../../kernel/tree/tree'],
    ['an earlier feature', '../tasks/feature'],
    ['its own folder', './mask'],
  ])('lets a feature import %s', async (_, path) => {
    const code = `export { b } from '${path}';`;
    expect(await brokenRules('libs/signal-forms-runtime/core/features/masks/a.ts', code)).toEqual([]);
  });

  it('refuses a cycle', async () => {
    const code = "export { typeErrors } from './type-errors.ts';";
    expect(await brokenRules('tools/workspace.ts', code)).toContain('import-x/no-cycle');
  });
});
