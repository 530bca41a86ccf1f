import { provideHttpClient, withInterceptors, withXhr } from '@angular/common/http';
import type { Routes } from '@angular/router';
import { provideSignalForms } from 'signal-forms-runtime';
import { withDemoParts } from './demo-parts';
import { publishReplies } from './http-replies';
import { PlaygroundPage } from './playground-page';

export const playgroundRoutes: Routes = [
  {
    path: '',
    component: PlaygroundPage,
    providers: [provideHttpClient(withXhr(), withInterceptors([publishReplies])), provideSignalForms(withDemoParts())],
  },
];
