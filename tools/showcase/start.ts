// Builds the showcase, then serves it.
await import('./build.ts');
await import('./serve.ts');
