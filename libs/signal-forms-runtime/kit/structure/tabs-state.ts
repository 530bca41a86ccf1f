import { computed } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { isOnlyRead } from '../field/props';

/** The row of tabs of a `tabs`. */
export class TabsState {
  /** Those to offer. In a form that is only read there are none, since every panel is shown. */
  readonly tabs = computed((): readonly Field[] =>
    isOnlyRead(this.field())
      ? []
      : this.field()
          .children()
          .filter((tab) => !tab.hidden()),
  );

  constructor(private readonly field: () => Field) {}

  title(tab: Field): string {
    return tab.label() || tab.key;
  }

  errorCount(tab: Field): number {
    return tab.allShownErrors().length;
  }

  /** For a tab's `keydown`: the arrow keys, Home and End select another, and take the focus along. */
  press(event: KeyboardEvent, tab: Field): void {
    const tabs = this.tabs();
    const index = tabs.indexOf(tab);
    const onwards = tab.form.dir() === 'rtl' ? -1 : 1;
    const targets: Partial<Record<string, number>> = {
      ArrowRight: index + onwards,
      ArrowLeft: index - onwards,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = tabs.at(target % tabs.length) as Field;
    next.expand(true);
    (event.target as Element).ownerDocument.getElementById(next.id)?.focus();
  }
}

export const tabsState = (field: () => Field): TabsState => new TabsState(field);

/** The panel of a `tab`. Its id is the tab's with `-panel` after it. */
export class TabState {
  readonly open = computed(() => isOnlyRead(this.field()) || this.field().expanded());
  private wasOpen = false;
  /** Whether to draw the content. It waits until the tab is first selected, and then stays. */
  readonly drawn = computed(() => (this.wasOpen = this.open() || this.wasOpen));

  constructor(private readonly field: () => Field) {}
}

export const tabState = (field: () => Field): TabState => new TabState(field);
