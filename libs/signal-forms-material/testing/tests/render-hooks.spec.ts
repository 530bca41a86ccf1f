import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatFormField, MatInput, MatLabel } from '@angular/material/input';
import { afterEach, expect, it, vi } from 'vitest';
import { draw } from './draw';

afterEach(() => vi.restoreAllMocks());

// If this fails after an upgrade of Material, see src/input/label-offset.ts.
it("keeps Material's label hook for a box with a prefix and for the application's own, and for no plain box", async () => {
  const moved = vi.spyOn(MatFormField.prototype, '_writeOutlinedLabelStyles');
  const labelsMoved = () => [
    ...new Set(moved.mock.contexts.map((box) => box._elementRef.nativeElement.querySelector('mat-label').textContent)),
  ];
  await draw([
    { key: 'plain', type: 'input', label: 'Plain', props: { appearance: 'outline' } },
    { key: 'price', type: 'number', label: 'Price', props: { appearance: 'outline', prefix: '$' } },
  ]);
  expect(labelsMoved().map((text) => text.trim())).toEqual(['Price']);

  @Component({
    imports: [MatFormField, MatLabel, MatInput],
    template: '<mat-form-field appearance="outline"><mat-label>Own</mat-label><input matInput /></mat-form-field>',
  })
  class Own {}
  await TestBed.createComponent(Own).whenStable();
  expect(labelsMoved().map((text) => text.trim())).toEqual(['Price', 'Own']);
});
