import type { Routes } from '@angular/router';

export const routes: Routes = [
  {
    path: '**',
    title: 'No such page',
    loadComponent: () => import('./shell/not-found-page').then((m) => m.NotFoundPage),
  },
];
