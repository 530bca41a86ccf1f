import type { CatalogueEntries } from '../../config/catalogue';

export const SIGNATURE_MESSAGES: CatalogueEntries = {
  'required.signature': 'Draw your signature, or type your name',
  signature: 'The signature is not a PNG image',
  'signature.size': 'The signature is larger than {{limit}}',
  'ui.drawSignature': 'Draw your signature',
  'ui.typeSignature': 'Or type your name',
  'ui.signed': 'Signed',
};
