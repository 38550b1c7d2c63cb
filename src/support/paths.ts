import path from 'node:path';

/** Whether `file` is `folder` or lies under it. Resolve symlinks first where they matter. */
export function isInside(folder: string, file: string): boolean {
  if (file.startsWith(folder + path.sep) && !file.includes('..')) return true;
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export function toPosix(file: string): string {
  return file.split(path.sep).join('/');
}

/** A path as the user typed it: npm runs scripts from the package's root, not from where they are. */
export function fromUserFolder(file: string): string {
  const isOurScript = process.env.npm_lifecycle_script?.includes('bin/odoo-docs.js');
  return path.resolve((isOurScript && process.env.INIT_CWD) || '.', file);
}
