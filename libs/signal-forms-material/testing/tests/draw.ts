import type { ComponentHarnessConstructor } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { withMaterial } from 'signal-forms-material';
import type { FieldHarness, FieldHarnessFilters } from 'signal-forms-material/testing';
import {
  createForm,
  type CreateFormOptions,
  type FieldConfig,
  type Form,
  provideSignalForms,
  SfForm,
  withMessages,
} from 'signal-forms-runtime';
import { de } from 'signal-forms-runtime/locales';

type Findable<T extends FieldHarness> = ComponentHarnessConstructor<T> & { with: typeof FieldHarness.with };

/** Draws fields with the Material package, and gives the form and a way to their harnesses. */
export async function draw(fields: readonly FieldConfig[], options: CreateFormOptions = {}) {
  TestBed.configureTestingModule({
    providers: [
      provideSignalForms(withMaterial(), withMessages(de)),
      { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
    ],
  });
  const form = TestBed.runInInjectionContext(() => createForm({ fields }, options as never)) as unknown as Form;
  const fixture = TestBed.createComponent(SfForm);
  fixture.componentRef.setInput('form', form);
  await fixture.whenStable();
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return {
    form,
    loader,
    element: fixture.nativeElement as HTMLElement,
    stable: () => fixture.whenStable(),
    find: <T extends FieldHarness>(harness: Findable<T>, label?: FieldHarnessFilters['label']) =>
      loader.getHarness(harness.with<T>({ label })),
  };
}
