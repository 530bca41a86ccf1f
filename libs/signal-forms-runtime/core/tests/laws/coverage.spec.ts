import * as fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { describedNames, noteNames } from './config-names';
import { histories } from './play';
import { randomConfig } from './random-config';

/**
 * What the laws' generator leaves out, by the reason. A key stands for its words too, and `.*` for all keys below it.
 * Anything else that a config can say has to be generated.
 */
const LEFT_OUT = {
  'It is only drawn.': `
    Field.type=text Field.type=html Field.type=spacer Field.type=review Field.type=error-summary Field.type=save-status
    Field.label Field.labelHtml Field.placeholder Field.meta Field.className Field.col Field.col.* Field.tabIndex
    Field.wrappers Wrappers.type Field.skipAutoWrappers Field.skipDefaultWrappers Field.startAt Field.layout
    Props.hint Props.currency Props.rows Props.prefix Props.suffix Props.counter Props.optionLayout Props.icon Props.elementType Props.shape Props.minLabel Props.maxLabel Field.rowLabel
    Props.title Props.maxRows Props.resize Props.reveal Props.searchable Props.autocomplete Props.inputmode Props.labelPosition Props.indeterminate
    Props.hideIcon Props.thumbLabel Props.tickInterval Props.suffixIcon Props.startView Props.startAt Props.minDate Props.maxDate Props.touchUi
    Props.interval Props.from Props.to Props.html Props.height Props.divider Props.appearance Props.floatLabel Props.subscriptSizing Props.color
    Props.disableRipple Props.hideRequiredMarker Props.align Props.ariaLabel Props.rowLabel Props.emptyText Props.expanded
    Props.collapsible Props.headingLevel Props.show Props.accept
    Field.other.* Option.image Option.labelHtml Option.label Option.description Option.group Option.icon Option.color
    OptionsFrom.label OptionsFrom.description OptionsFrom.group ArrayButton.label ArrayButton.props
    Options.mode Options.dir Options.idPrefix Options.initialPage Options.initialPage.* Options.submitButton
    Options.submitButton.* Options.nextButton Options.nextButton.* Config.defaultWrappers`,
  'It draws a button that calls edit(), reset(), goTo() or submit(), as the histories do.': `
    Field.type=submit Field.type=next Field.type=previous Field.addons Props.clearable
    Addon.slot Addon.type Addon.className Addon.hidden Addon.disabled Addon.text Addon.label Addon.ariaLabel Addon.icon
    Addon.preset Addon.actionRef Addon.action`,
  'It judges a value and writes none. `required`, `asyncValidators` and `schema` stand for it at the gate.': `
    StateLogic.type=required Field.email Field.minLength Field.maxLength Field.pattern Field.minDate Field.maxDate
    Field.accept Field.validators Field.debounceMs Field.validateWhenHidden RuleSet.validators
    Validator.value Validator.expression Validator.when Validator.kind Validator.message Validator.severity
    Validator.errorParams Validator.functionName Validator.params Validator.http Validator.responseMapping
    Validator.responseMapping.* Validator.dependsOn Validator.debounceMs Validator.timeoutMs Validator.onFailure
    Config.jsonSchema Config.validators Config.asyncValidators Config.defaultValidators`,
  'It is another spelling of a key of the field, which stands for it.': `
    Props.min Props.max Props.compareWith Props.arrayKey`,
  'A question is compiled as a `radio`, whose keys are generated.': `Question.*`,
  'It words or shows errors.': `
    Field.validationMessages Field.showErrors Field.errorDisplay Options.showErrors Options.schemaMessages Config.defaultValidationMessages`,
  'It says how a request is sent, and not what becomes of the answer.': `
    Request.method=GET Request.method=PUT Request.method=PATCH Request.method=DELETE Request.headers
    Options.allowedOrigins`,
  'It hands the value to the application, and takes none back.': `
    Field.event Field.eventArgs Options.emitFormValueOnEvents Options.submitArgument Config.submission`,
  'It spells out what holds when the key is left out.': `
    StateLogic.trigger=onChange Derivation.trigger=onChange Derivation.onLoad=derive UpdateOn=change
    Options.emptyValues=keep Options.loadedValues=completed Options.hiddenValues=empty Options.dateValues=string`,
  'Every history passes it to createForm, in place of the config.': `
    Options.persist Options.persist.* Config.customFnConfig Functions.*`,
  'It calls submit(), load() or rebase(), as the histories do. Those of two forms play it.': `
    Options.autosave Options.autosave.* Options.recordKey`,
  'It has no effect on a running form.': `
    Config.$schema Derivation.debugName RuleSet.description Options.strict Options.warnOnLeave Options.maxDerivationIterations
    Options.pagePreloadWindow Options.fieldWindowing Options.fieldWindowing.*`,
};

const listed = Object.values(LEFT_OUT).flatMap((names) => names.trim().split(/\s+/));
const covers = (entry, name) =>
  entry.endsWith('.*') ? name.startsWith(entry.slice(0, -1)) : name === entry || name.startsWith(`${entry}=`);

let missing;
beforeAll(async () => {
  const generated = new Set();
  for (const { fields, options, shape } of await fc.sample(histories, { seed: 1, numRuns: 3000 }))
    noteNames(randomConfig(fields, options, shape).config, generated);
  missing = [...describedNames()].filter((name) => !generated.has(name));
});

it('generates every field type, key and option that is not listed with a reason', () => {
  expect(missing.filter((name) => !listed.some((entry) => covers(entry, name)))).toEqual([]);
});

it('lists nothing that is generated, or that no config can say', () => {
  expect(listed.filter((entry) => !missing.some((name) => covers(entry, name)))).toEqual([]);
});
