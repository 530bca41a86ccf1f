import type { ArrayField, Field, FieldConfig, Form, RowConfig } from 'signal-forms-runtime/core';

/** ng-forge's name for `form.submit()`. */
export class FormSubmitEvent {
  readonly type = 'submit';
  ɵapply = (form: Form): unknown => form.submit();
}

/** ng-forge's name for `form.reset()`. */
export class FormResetEvent {
  readonly type = 'form-reset';
  ɵapply = (form: Form): unknown => form.reset();
}

/** ng-forge's name for `form.clear()`. */
export class FormClearEvent {
  readonly type = 'form-clear';
  ɵapply = (form: Form): unknown => form.clear();
}

/** ng-forge's name for `form.wizard.next()`. */
export class NextPageEvent {
  readonly type = 'next-page';
  ɵapply = (form: Form): unknown => form.wizard.next();
}

/** ng-forge's name for `form.wizard.previous()`. */
export class PreviousPageEvent {
  readonly type = 'previous-page';
  ɵapply = (form: Form): unknown => form.wizard.previous();
}

/** ng-forge's name for `form.wizard.goTo()`. */
export class GoToPageEvent {
  readonly type = 'go-to-page';
  ɵapply = (form: Form): unknown => form.wizard.goTo(this.pageIndex, this.options);

  constructor(
    readonly pageIndex: number,
    readonly options?: { readonly validate?: boolean },
  ) {}
}

/** ng-forge's name for `array.add()`. */
export class AppendArrayItemEvent {
  readonly type = 'append-array-item';
  ɵapply = (form: Form): unknown => addRow(form, this.arrayKey, undefined, this.template);

  constructor(
    readonly arrayKey: string,
    readonly template?: RowConfig,
  ) {}
}

/** ng-forge's name for `array.add(undefined, 0)`. */
export class PrependArrayItemEvent {
  readonly type = 'prepend-array-item';
  ɵapply = (form: Form): unknown => addRow(form, this.arrayKey, 0, this.template);

  constructor(
    readonly arrayKey: string,
    readonly template?: RowConfig,
  ) {}
}

/** ng-forge's name for `array.add(undefined, index)`. */
export class InsertArrayItemEvent {
  readonly type = 'insert-array-item';
  ɵapply = (form: Form): unknown => addRow(form, this.arrayKey, this.index, this.template);

  constructor(
    readonly arrayKey: string,
    readonly index: number,
    readonly template?: RowConfig,
  ) {}
}

/** ng-forge's name for `array.remove(index)`. */
export class RemoveAtIndexEvent {
  readonly type = 'remove-at-index';
  ɵapply = (form: Form): unknown => removeRow(form, this.arrayKey, this.index);

  constructor(
    readonly arrayKey: string,
    readonly index: number,
  ) {}
}

/** Removes an array's last row. */
export class PopArrayItemEvent {
  readonly type = 'pop-array-item';
  ɵapply = (form: Form): unknown => removeRow(form, this.arrayKey);

  constructor(readonly arrayKey: string) {}
}

/** Removes an array's first row. */
export class ShiftArrayItemEvent {
  readonly type = 'shift-array-item';
  ɵapply = (form: Form): unknown => removeRow(form, this.arrayKey, 0);

  constructor(readonly arrayKey: string) {}
}

/** ng-forge's name for `array.move(from, to)`. */
export class MoveArrayItemEvent {
  readonly type = 'move-array-item';
  ɵapply = (form: Form): unknown => arrayAt(form, this.arrayKey).move(this.fromIndex, this.toIndex);

  constructor(
    readonly arrayKey: string,
    readonly fromIndex: number,
    readonly toIndex: number,
  ) {}
}

function addRow(form: Form, key: string, index: number | undefined, template: RowConfig | undefined): void {
  const array = arrayAt(form, key);
  array.add(template && defaultsOf(template), index && Math.max(0, Math.min(index, array.rows().length)));
}

function removeRow(form: Form, key: string, index?: number): void {
  const array = arrayAt(form, key);
  const count = array.rows().length;
  if (count && (index ?? 0) < count) array.remove(index ?? count - 1);
}

/** The row that a template describes. Its keys pick the array's template that fits it best. */
function defaultsOf(template: RowConfig): unknown {
  if (!('type' in template)) return Object.assign({}, ...template.map(entriesOf));
  return template.fields && template.type !== 'array'
    ? defaultsOf(template.fields as readonly FieldConfig[])
    : template.value;
}

function entriesOf(field: FieldConfig): unknown {
  if (field.fields && !/^(group|array)$/.test(field.type)) return defaultsOf(field);
  const value = defaultsOf(field);
  return field.key && value !== undefined ? { [field.key]: value } : {};
}

/** ng-forge names an array by its bare key, also inside a group. A path works too. */
function arrayAt(form: Form, key: string): ArrayField {
  const fields: Field[] = [form.root];
  for (const field of fields) {
    if (field.role === 'array' && (field.key === key || field.path() === key)) return field as ArrayField;
    for (const child of field.children()) fields.push(child);
  }
  throw new Error(`The event names no array "${key}".`);
}
