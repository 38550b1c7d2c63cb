import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import type {Element} from 'hast';
import {parse as parseYaml} from 'yaml';
import {element} from './compilation.ts';

interface Drawing {
  viewBox: number[];
  path: string;
}

interface Icon {
  aliases?: {names?: string[]};
  svgs: {classic: Partial<Record<'solid' | 'regular' | 'brands', Drawing>>};
}

/** How Font Awesome 6 draws a name of version 4. */
type Shims = Partial<Record<string, {name?: string; prefix?: string}>>;

/** Odoo's own icons, by their nearest in Font Awesome, where the two names differ. */
const ODOO_ICONS = new Map(
  Object.entries({
    apps: 'table-cells',
    archive: 'box-archive',
    'arrow-down-left': 'arrow-turn-down',
    'arrow-up-right': 'arrow-trend-up',
    draggable: 'grip-vertical',
    group: 'layer-group',
    launch: 'arrow-up-right-from-square',
    'panel-right': 'table-columns',
    'settings-adjust': 'sliders',
    'smile-add': 'smile-o',
    studio: 'screwdriver-wrench',
    'view-cohort': 'signal',
    'view-kanban': 'table-columns',
    'view-list': 'bars',
    'view-pivot': 'table',
    voip: 'phone',
  }),
);

const MODIFIER = /^fa-(rotate-(90|180|270)|flip-(horizontal|vertical))$/;

/** An inline SVG for a name such as `fa-cog`; one that is not known gets an empty square. */
export function icon(classes: string): Element {
  const words = classes.trim().split(/\s+/);
  const drawing = words.map(drawingFor).find(Boolean) ?? drawingFor('fa-square-o');
  const props = {
    className: ['ui-icon', ...words.filter((word) => MODIFIER.test(word))].join(' '),
    viewBox: drawing?.viewBox.join(' '),
    'aria-hidden': true,
    'data-icon': classes,
  };
  return element('svg', props, [element('path', {d: drawing?.path})]);
}

let library: ReturnType<typeof loadLibrary> | undefined;

function drawingFor(word: string): Drawing | undefined {
  const [, family, bare] = /^(fa|oi)-(.+)/.exec(word) ?? [];
  if (!bare) return undefined;
  const {icons, shims} = (library ??= loadLibrary());
  const name = (family === 'oi' && ODOO_ICONS.get(bare)) || bare;
  const shim = shims[name];
  const styles = (icons.get(shim?.name ?? name) ?? icons.get(name.replace(/-o$/, '')))?.svgs
    .classic;
  const isOutline = shim?.prefix === 'far' || name.endsWith('-o');
  return (isOutline ? styles?.regular : undefined) ?? styles?.solid ?? styles?.brands;
}

function loadLibrary(): {icons: Map<string, Icon>; shims: Shims} {
  const require = createRequire(import.meta.url);
  const read = (file: string) =>
    readFileSync(require.resolve(`@fortawesome/fontawesome-free/metadata/${file}`), 'utf8');
  const named = Object.entries(JSON.parse(read('icon-families.json')) as Record<string, Icon>);
  const aliased = named.flatMap(([, entry]) =>
    (entry.aliases?.names ?? []).map((alias) => [alias, entry] as const),
  );
  return {icons: new Map([...aliased, ...named]), shims: parseYaml(read('shims.yml')) as Shims};
}
