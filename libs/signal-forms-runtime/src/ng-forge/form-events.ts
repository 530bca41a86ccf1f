/** An event as ng-forge has it. */
export interface DynamicFormEvent {
  readonly type: string;
  /** The draft, under the option `emitFormValueOnEvents`. */
  readonly formValue?: unknown;
}

export interface PageChange extends DynamicFormEvent {
  readonly currentPageIndex: number;
  readonly previousPageIndex: number;
  readonly totalPages: number;
}

export interface PagerStateChange extends DynamicFormEvent {
  /** The first and the last page are those of the visible ones. */
  readonly state: {
    readonly currentPageIndex: number;
    readonly totalPages: number;
    readonly isFirstPage: boolean;
    readonly isLastPage: boolean;
  };
}

/** Whether an event carries the form's value, as it does under the option `emitFormValueOnEvents`. */
export function hasFormValue<Event extends object>(event: Event): event is Event & { formValue: unknown } {
  return (event as DynamicFormEvent).formValue !== undefined;
}
