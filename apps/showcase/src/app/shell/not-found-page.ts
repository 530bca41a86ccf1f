import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-not-found-page',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="page-header">
      <h1>No such page</h1>
      <p>Start again from <a routerLink="/">the order form</a>.</p>
    </header>
  `,
})
export class NotFoundPage {}
