/** Says what to provide for a type that nothing draws. `isBare`: no provider is in reach at all. */
export function adviceFor(type: string, isBuiltIn: boolean, isBare: boolean): string {
  const entry = type
    .replace(/^submit$/, 'button')
    .replace(/^daterange$/, 'datepicker')
    .replace(/^tab$/, 'tabs')
    .replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const ofKit = isBuiltIn ? `a UI kit's function, such as withMaterial${entry}() or withHtml(), or ` : '';
  const advice = isBare
    ? "No provideSignalForms() with field types is in reach of this form. Add one to the application, the route or the component. A dialog does not see a route's providers: open it with { injector: inject(Injector) }."
    : `Give provideSignalForms ${ofKit}withFieldTypes({ name, component }).`;
  return `no component draws the field type "${type}". ${advice}`;
}
