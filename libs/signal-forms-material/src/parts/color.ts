import type { Field } from 'signal-forms-runtime/lean';

/** The prop `color`. Only Material 2 themes tell these apart. */
export function colorOf(field: Field): 'primary' | 'accent' | 'warn' | undefined {
  const { color } = field.props();
  return color === 'primary' || color === 'accent' || color === 'warn' ? color : undefined;
}
