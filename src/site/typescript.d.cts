interface Modules {
  'site/site.ts': typeof import('./site.ts');
  'site/wiring.ts': typeof import('./wiring.ts');
}

/** Imports a module by its path under src/. */
export function importTypeScript<File extends keyof Modules>(file: File): Promise<Modules[File]>;
