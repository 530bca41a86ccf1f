import { provideHttpClient, withXhr } from '@angular/common/http';
import { inject, provideAppInitializer, provideBrowserGlobalErrorListeners } from '@angular/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, UrlSerializer } from '@angular/router';
import { provideSignalForms, withFunctions } from 'signal-forms-runtime';
import { routes } from './app/routes';
import { KitSetting, withKits } from './app/shell/kit-setting';
import { LenientUrlSerializer } from './app/shell/lenient-url-serializer';
import { Shell } from './app/shell/shell';
import { taxRate } from './app/tax-rate';

bootstrapApplication(Shell, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // Chromium may drop the body of a fetch that HttpClient has ended, and the browser tests read the replies.
    provideHttpClient(withXhr()),
    provideRouter(routes),
    { provide: UrlSerializer, useFactory: () => new LenientUrlSerializer() },
    { provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue: { appearance: 'outline' } },
    provideAppInitializer(() => inject(KitSetting).ready),
    provideSignalForms(withKits(), withFunctions({ asyncDerivations: { taxRate } })),
  ],
}).catch((error: unknown) => console.error(error));
