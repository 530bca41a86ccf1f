import { Directive, inject, Injector, ViewContainerRef, type OnInit } from '@angular/core';
import { createLayer, WRAPPED } from './drawn-field';

/** Marks where a wrapper shows what it wraps: `<ng-container sfWrapped />`. */
@Directive({ selector: '[sfWrapped]' })
export class SfWrapped implements OnInit {
  private readonly container = inject(ViewContainerRef);
  private readonly injector = inject(Injector);
  private readonly wrapped = inject(WRAPPED);

  ngOnInit(): void {
    const { field, layers } = this.wrapped;
    createLayer(this.container, field, layers, this.injector).location.nativeElement.classList.add('sf-field');
  }
}
