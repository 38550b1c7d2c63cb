interface Entries {
  wiring: typeof import('../site/wiring.ts');
}

export function importTypeScript<Name extends keyof Entries>(entry: Name): Promise<Entries[Name]>;
