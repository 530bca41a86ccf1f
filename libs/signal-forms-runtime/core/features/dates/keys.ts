declare module '../../config/field-config' {
  interface FieldConfig {
    readonly minDate?: string | Date | null;
    readonly maxDate?: string | Date | null;
    readonly startAt?: string | Date | null;
  }
}

declare module '../../config/form-config' {
  interface FormOptions {
    /** Whether a date field holds `'2026-03-09'` or a `Date` at local midnight. */
    readonly dateValues?: 'string' | 'date';
  }
}

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    datepicker: Day | null;
    daterange: { start: Day | null; end: Day | null } | null;
    time: string | null;
  }
}

export {};
