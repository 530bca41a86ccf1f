import { Dir } from '@angular/cdk/bidi';
import { MatError, MatFormField, MatHint, MatLabel, MatPrefix, MatSuffix } from '@angular/material/form-field';
import { SfLabel } from 'signal-forms-runtime/kit';
import { SfNative } from 'signal-forms-runtime/lean';
import { Box } from './box';
import { BoxStyles } from './box-styles';
import { ErrorState } from './error-state';
import { Messages } from './messages';

/** What the template of a field in a `mat-form-field` imports. */
export const BOX_PARTS = [
  MatFormField,
  MatLabel,
  MatHint,
  MatError,
  MatPrefix,
  MatSuffix,
  Dir,
  SfNative,
  Box,
  BoxStyles,
  ErrorState,
  SfLabel,
  Messages,
] as const;
