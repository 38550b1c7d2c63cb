// These pages belong to no edition, and so to no language: their only words are editions' names.
import {localeOf, nameOf} from '../../content/languages.ts';
import {folderOf, type Edition} from '../../support/edition.ts';
import type {Plan} from './plan.ts';

const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const homeOf = (edition: Edition, {root}: Plan) => root + folderOf(edition);
const labelOf = ({version, language}: Edition) => (version && `${version} · `) + nameOf(language);

/** English without a version lies at the root, where the site's files take the place of its own. */
export const ownName = (edition: Edition, name: string) =>
  folderOf(edition) ? name : name.replace('.', '-en.');

export function forwardingPage(to: Edition, plan: Plan): string {
  const home = homeOf(to, plan);
  const head = `<link rel="canonical" href="${escaped(plan.origin + home)}">
<script>location.replace(${JSON.stringify(home)} + location.search + location.hash);</script>
<meta http-equiv="refresh" content="0; url=${escaped(home)}">`;
  return listOfEditions(labelOf(to), head, plan);
}

/**
 * Most hosts answer every wrong address with the root's 404.html. This one becomes the 404 page of
 * the edition that was asked for, and tries an address outside them all in the `newest`.
 */
export function notFoundPage(newest: Edition, plan: Plan): string {
  const longestFirst = plan.editions
    .map((edition) => [homeOf(edition, plan), ownName(edition, '404.html')] as const)
    .sort(([a], [b]) => b.length - a.length);
  const head = String.raw`<meta name="robots" content="noindex">
<script type="module">
  const {pathname, search, hash} = location;
  const [home, file] = ${JSON.stringify(longestFirst)}.find(([home]) => (pathname + '/').startsWith(home)) ?? [];
  if (home) {
    const response = await fetch(home + file);
    if (response.ok) {
      const html = await response.text();
      document.open();
      document.write(html);
      document.close();
    }
  } else {
    const page = pathname.slice(${plan.root.length}).replace(/^(saas-)?\d+\.\d+(\/|$)/, '');
    location.replace(${JSON.stringify(homeOf(newest, plan))} + page + search + hash);
  }
</script>`;
  return listOfEditions('404', head, plan);
}

export function sitemapIndex(plan: Plan): string {
  const entries = plan.editions.map(
    (edition) =>
      `<sitemap><loc>${escaped(plan.origin + homeOf(edition, plan))}${ownName(edition, 'sitemap.xml')}</loc></sitemap>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join('\n')}
</sitemapindex>
`;
}

function listOfEditions(title: string, head: string, plan: Plan): string {
  const items = plan.editions.map((edition) => {
    const link = `href="${escaped(homeOf(edition, plan))}" lang="${localeOf(edition.language)}"`;
    return `<li><a ${link}>${escaped(labelOf(edition))}</a></li>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escaped(title)}</title>
${head}
<style>
  main {max-width: 30rem; margin: 4rem auto; font: 1rem/2 system-ui, sans-serif}
  @media (scripting: enabled) {main {animation: wait 2s step-end}}
  @keyframes wait {from {visibility: hidden}}
</style>
<main>
<h1>${escaped(title)}</h1>
<ul>
${items.join('\n')}
</ul>
</main>
</html>
`;
}
