import type { ConnectedPosition } from '@angular/cdk/overlay';

/** Where a list or a calendar opens. Above its box, it leaves room for the label. */
export const BELOW_OR_ABOVE: ConnectedPosition[] = [
  { originX: 'start', originY: 'bottom', overlayX: 'start', overlayY: 'top' },
  { originX: 'start', originY: 'top', overlayX: 'start', overlayY: 'bottom', offsetY: -8 },
];
