import { Component, createEnvironmentInjector, EnvironmentInjector, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import { withMaterial } from 'signal-forms-material';
import { InputHarness, SaveStatusHarness } from 'signal-forms-material/testing';
import { provideSignalForms, SfForm } from 'signal-forms-runtime';
import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

const fields = [{ key: 'name', type: 'input', label: 'Name' }, { type: 'save-status' }];

it.each(['mine', 'theirs'] as const)('a conflict shows their value, and ends with %s', async (side) => {
  const { find, form } = await draw(fields, { value: { name: 'old' } });
  const name = await find(InputHarness, 'Name');
  await name.setText('mine');
  form.rebase({ name: 'theirs' });
  expect(await name.getErrors()).toEqual(['Someone else changed this to “theirs”']);
  await name.resolve(side);
  expect([await name.getText(), await name.getErrors()]).toEqual([side, []]);
});

it('a save-status says why a quiet save failed, and tries again', async () => {
  const action = vi.fn().mockRejectedValueOnce(new Error('down'));
  const { find, form } = await draw(fields, { value: { name: 'old' }, action });
  const status = await find(SaveStatusHarness);
  await (await find(InputHarness, 'Name')).setText('new');
  expect(await status.getLabel()).toBe('Unsaved changes');
  await form.submit(undefined, { quiet: true });
  expect([await status.getLabel(), await status.getProblem()]).toEqual([
    'Not saved',
    'The form could not be sent. Try again',
  ]);
  await status.press();
  await vi.waitFor(async () =>
    expect([await status.getLabel(), await status.getProblem()]).toEqual(['All changes saved', '']),
  );
});

describe('a dialog, with the provider on a route', () => {
  @Component({ imports: [SfForm], template: '<sf-form [config]="config" />' })
  class Dialog {
    readonly config = { fields };
  }

  function open(passesInjector: boolean) {
    const handleError = vi.fn();
    TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue: { handleError } }] });
    const route = createEnvironmentInjector(provideSignalForms(withMaterial()), TestBed.inject(EnvironmentInjector));
    TestBed.inject(MatDialog).open(Dialog, passesInjector ? { injector: route } : {});
    return handleError;
  }

  it('is told to pass the injector, and not to add the kit again', async () => {
    const handleError = open(false);
    await vi.waitFor(() => expect(handleError).toHaveBeenCalled(), { timeout: 10_000 });
    expect(String(handleError.mock.calls[0])).toMatch(
      /^(?!.*withMaterial).*open it with { injector: inject\(Injector\) }/s,
    );
  });

  it('draws once it has', async () => {
    const handleError = open(true);
    await vi.waitFor(() => expect(document.querySelector('mat-dialog-container input')).not.toBeNull(), {
      timeout: 10_000,
    });
    expect(handleError).not.toHaveBeenCalled();
  });
});
