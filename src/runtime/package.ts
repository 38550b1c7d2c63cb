import path from 'node:path';

/** This module runs two folders down, whether from its source or compiled. */
export const PACKAGE_ROOT = path.resolve(import.meta.dirname, '../..');

/** A file of ours, by its path under src/. Compiled code cannot find one beside itself. */
export function sourcePath(file = ''): string {
  return path.join(PACKAGE_ROOT, 'src', file);
}
