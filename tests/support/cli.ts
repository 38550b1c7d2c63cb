import {execFile} from 'node:child_process';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const BIN = path.join(ROOT, 'bin/odoo-docs.js');

/** The environment of a user's shell: without what Vitest and CI add to ours. */
export function userEnvironment(extra = {}) {
  const isOurs = (name) => /^(NODE_ENV|TEST|VITEST.*|GITHUB_ACTIONS|BASE_URL)$/.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs(name));
  return {...Object.fromEntries(inherited), ...extra};
}

/** Runs a program to its end. Resolves to `{code, stdout, stderr, output}`. */
export function run(program, args, {cwd = ROOT, env = {}} = {}) {
  return new Promise((resolve) => {
    const options = {cwd, env: userEnvironment(env), maxBuffer: 1 << 28};
    execFile(program, args, options, (error, stdout, stderr) => {
      resolve({code: error ? (error.code ?? 1) : 0, stdout, stderr, output: stdout + stderr});
    });
  });
}

export const odooDocs = (args, options) => run(process.execPath, [BIN, ...args], options);
