import { provideHttpClient, withXhr } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { routes } from './app/routes';
import { Shell } from './app/shell/shell';

bootstrapApplication(Shell, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // Only XMLHttpRequest reports the progress of an upload.
    provideHttpClient(withXhr()),
    provideRouter(routes, withComponentInputBinding()),
  ],
}).catch((error: unknown) => console.error(error));
