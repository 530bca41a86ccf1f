/** The rules whose argument is the path of another field. */
export type FieldRuleName = 'equalsToField' | 'differentToField' | 'requiresField' | 'requiresValidField';

/** Every validator that needs no registration. */
export type RuleName =
  | ('custom' | 'async' | 'http')
  | ('required' | 'requiredTrue' | 'email' | 'url' | 'phone' | 'pattern' | 'minLength' | 'maxLength')
  | ('contains' | 'startsWith' | 'endsWith' | 'hex' | 'passwordStrength' | 'oneOf')
  | ('number' | 'integer' | 'min' | 'max' | 'range' | 'greaterThan' | 'lessThan' | 'step')
  | ('equalsTo' | 'differentTo' | FieldRuleName)
  | ('date' | 'minDate' | 'maxDate')
  | ('minItems' | 'maxItems' | 'unique' | 'someRow' | 'everyRow' | 'filledCount')
  | ('fileType' | 'minFileSize' | 'maxFileSize' | 'maxTotalSize' | 'imageSize' | 'imageRatio');
