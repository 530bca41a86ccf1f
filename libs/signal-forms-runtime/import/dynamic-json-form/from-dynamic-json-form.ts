import type { ImportOptions, ImportResult } from '../common/import-result';
import { applyOverrides } from '../common/overrides';
import { at, importWith, Refusal } from '../common/report';
import { Settings } from '../common/settings';
import { compact, copySource } from '../common/source-json';
import { controlField } from './control-field';
import { Controls } from './controls';

/**
 * Makes a config from one of ng-dynamic-json-form: a list of controls with their conditions, validators, option sources
 * and masks. The application's own functions keep their names, and a diagnostic says where to register each.
 */
export function fromDynamicJsonForm(source: unknown, options: ImportOptions = {}): ImportResult {
  return importWith((report) => {
    const list = copySource(source, report);
    if (!Array.isArray(list)) {
      const advice = typeof list === 'string' ? ' Parse the text first.' : '';
      throw new Refusal('invalid-source', '', `A config of ng-dynamic-json-form is a list of controls.${advice}`);
    }
    const controls = new Controls(list.map((entry, index) => new Settings(entry, at('', index), report)));
    const fields = [...controls.roots.values()].map((control) => controlField(controls, control));
    const namesFunctions = report.diagnostics.some(({ code }) => code === 'needs-function');
    return {
      ...applyOverrides({ fields }, options, report),
      // The source's conditions go on reading a control that is hidden.
      options: compact({
        hiddenValues: 'kept',
        loadedValues: 'kept',
        strict: namesFunctions ? false : undefined,
      } as const),
    };
  });
}
