import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import type {Setting} from '../mdx/document.ts';
import {downloadsAmong} from '../pages.ts';

export function settingOf(contentFolder: string, files: string[], allowsCode: boolean): Setting {
  return {
    allowsCode,
    globalComponents: allowsCode ? namesInMdxComponents(contentFolder) : [],
    downloads: downloadsAmong(contentFolder, files),
  };
}

/** Only running the team's src/theme/MDXComponents would tell what it offers: any name in it may be. */
function namesInMdxComponents(contentFolder: string): string[] {
  const theme = path.join(contentFolder, 'src/theme');
  const names = (existsSync(theme) ? readdirSync(theme, {recursive: true, encoding: 'utf8'}) : [])
    .filter((file) => file.startsWith('MDXComponents'))
    .map((file) => path.join(theme, file))
    .filter((file) => statSync(file).isFile())
    .flatMap((file) => readFileSync(file, 'utf8').match(/\b[A-Z]\w*/g) ?? []);
  return [...new Set(names)].sort();
}
