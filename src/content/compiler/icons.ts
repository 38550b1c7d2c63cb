import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import type {Element} from 'hast';
import {parse as parseYaml} from 'yaml';
import {element} from './compilation.ts';

interface Drawing {
  viewBox: number[];
  path: string;
}

interface AwesomeIcon {
  aliases?: {names?: string[]};
  svgs: {classic: Partial<Record<'solid' | 'regular' | 'brands', Drawing>>};
}

/** How Font Awesome 6 draws a name of version 4. */
type Shims = Partial<Record<string, {name?: string; prefix?: string}>>;

interface MaterialSymbols {
  icons: Record<string, {body: string}>;
  aliases: Record<string, {parent: string}>;
}

/**
 * The icons of Odoo's interface (`oi-`) and spreadsheets (`os-`), after the nearest that we may
 * ship. Those that Font Awesome or Material Symbols has under the same name need no entry.
 */
const STAND_INS = `
  fa-arrow-up-right-from-square: launch; fa-bars: view-list odoo-list; fa-box-archive: archive
  fa-grip-vertical: draggable; fa-layer-group: group; fa-phone: voip; fa-signal: view-cohort
  fa-screwdriver-wrench: studio; fa-sliders: settings-adjust; fa-smile-o: smile-add
  fa-table: view-pivot pivot insert-pivot; fa-table-cells: apps; fa-x-twitter: x
  fa-table-columns: panel-right view-kanban; fa-square-x-twitter: x-square; fa-circle-o: odoo
  south_west: arrow-down-left; south_east: arrow-down-right; north_west: arrow-up-left
  north_east: arrow-up-right; gif_box: gif-picker; toolbar: view display-header; backspace: backspace-o
  format_image_left: text-wrap; format_image_front: text-break; format_textdirection_l_to_r: text-inline
  stylus_laser_pointer: text-effect; moped: food-delivery; today: schedule-today
  event_upcoming: schedule-tomorrow; calendar_clock: schedule-later; schedule: activity
  alarm_add: activity-plus; dialpad: numpad; sync_alt: transfer; work: suitcase-plus
  graphic_eq: record; star: star-plus; subtitles: subtitle; flip_to_front: bring-front
  flip_to_back: send-back; support: life-ring-plus

  draft: new clear-and-reload; file_copy: copy-file; history: version-history
  download: download-as-json export-xlsx; upload: import-xlsx; visibility: see-records
  dashboard_customize: add-to-dashboard; filter_list: global-filters filter-icon-active
  filter_alt: filter-icon; refresh: refresh-data; playlist_add: insert-list
  content_cut: cut; content_paste: paste; photo_library: copy-as-image; close: clear
  ink_eraser: clear-format; format_paint: paint-format paint-table; palette: conditional-format
  format_color_text: text-color; format_color_fill: fill-color; format_strikethrough: strike
  format_size: font-size; pin: number-font; functions: formula show-hide-formulas
  cell_merge: merge-cell; border_all: borders; border_inner: border-hv; border_horizontal: border-h
  border_vertical: border-v; border_outer: border-external; border_style: border-type
  vertical_align_top: align-top; vertical_align_center: align-middle
  vertical_align_bottom: align-bottom; format_text_overflow: wrapping-overflow
  format_text_wrap: wrapping-wrap; format_text_clip: wrapping-clip; call_split: split-text
  add_row_above: insert-row-before; add_row_below: insert-row insert-row-after
  add_column_left: insert-col-before; add_column_right: insert-col insert-col-after
  add_box: insert-cell insert-cell-shift-down insert-cell-shift-right; note_add: insert-sheet
  image: insert-image; link: insert-link; check_box: insert-checkbox; insert_chart: chart
  arrow_drop_down_circle: insert-dropdown; table: insert-table; table_edit: edit-table
  delete: trash-filled delete-table; lock: freeze; lock_open: unfreeze
  visibility_off: hide-row hide-col hide-sheet; unfold_more: unhide-row unhide-col
  splitscreen: group-rows ungroup-rows; view_column: group-columns ungroup-columns
  sort: sort-range; arrow_upward: sort-ascending sort-asc; arrow_downward: sort-descending sort-desc
  rule: data-validation; cleaning_services: data-cleanup; grid_view: irregularity-map
  view_carousel: carousel; show_chart: line-chart stacked-line-chart; area_chart: stacked-area-chart
  bar_chart: column-chart; stacked_bar_chart: stacked-column-chart; monitoring: combo-chart
  donut_large: doughnut-chart sunburst-chart; scatter_plot: scatter-chart; speed: gauge-chart
  123: scorecard-chart; align_horizontal_center: population-pyramid-chart funnel-chart
  radar: radar-chart filled-radar-chart; public: geo-chart; dashboard: tree-map-chart treemap-chart
`;

const standIns = new Map(
  Array.from(STAND_INS.matchAll(/(\S+): ([^;\n]+)/g)).flatMap(([, standIn = '', names = '']) =>
    names.split(' ').map((name) => [name, standIn]),
  ),
);

const MODIFIER = /^fa-(rotate-(90|180|270)|flip-(horizontal|vertical))$/;
/** Material Symbols leave a margin in their square of 24, and Font Awesome's icons none. */
const MATERIAL_BOX = [2, 2, 20, 20];

const wordsOf = (classes: string) => classes.trim().split(/\s+/);

export const isKnownIcon = (classes: string) => wordsOf(classes).some(drawingFor);

/** An inline SVG for a name such as `fa-cog`; one that is not known gets an empty square. */
export function icon(classes: string): Element {
  const words = wordsOf(classes);
  const drawing = words.map(drawingFor).find(Boolean) ?? awesome('square-o');
  const props = {
    className: ['ui-icon', ...words.filter((word) => MODIFIER.test(word))].join(' '),
    viewBox: drawing?.viewBox.join(' '),
    'aria-hidden': true,
    'data-icon': classes,
  };
  return element('svg', props, [element('path', {d: drawing?.path})]);
}

/** The wording that `check` and the importer share. */
export const unknownIconMessage = (name: string) =>
  `no icon "${name}", so an empty square is drawn; use a name from Font Awesome, such as fa-cog, or Material Symbols, such as more_vert`;

function drawingFor(word: string): Drawing | undefined {
  const [, family, name = word] = /^(fa-|oi[-_]|os-)(.+)/.exec(word) ?? [];
  if (family === 'fa-') return awesome(name);
  if (!family) return material(name);
  const standIn = standIns.get(name.replaceAll('_', '-'));
  return standIn ? drawingFor(standIn) : (awesome(name) ?? material(name));
}

const readLibrary = (file: string) =>
  readFileSync(createRequire(import.meta.url).resolve(file), 'utf8');

let fontAwesome: ReturnType<typeof loadFontAwesome> | undefined;

function awesome(name: string): Drawing | undefined {
  const {icons, shims} = (fontAwesome ??= loadFontAwesome());
  const shim = shims[name];
  const styles = (icons.get(shim?.name ?? name) ?? icons.get(name.replace(/-o$/, '')))?.svgs
    .classic;
  const isOutline = shim?.prefix === 'far' || name.endsWith('-o');
  return (isOutline ? styles?.regular : undefined) ?? styles?.solid ?? styles?.brands;
}

function loadFontAwesome(): {icons: Map<string, AwesomeIcon>; shims: Shims} {
  const read = (file: string) => readLibrary(`@fortawesome/fontawesome-free/metadata/${file}`);
  const named = Object.entries(
    JSON.parse(read('icon-families.json')) as Record<string, AwesomeIcon>,
  );
  const aliased = named.flatMap(([, entry]) =>
    (entry.aliases?.names ?? []).map((alias) => [alias, entry] as const),
  );
  return {icons: new Map([...aliased, ...named]), shims: parseYaml(read('shims.yml')) as Shims};
}

let materialSymbols: MaterialSymbols | undefined;

/** Odoo draws these in outline, unless the name ends in `_f`. */
function material(written: string): Drawing | undefined {
  const {icons, aliases} = (materialSymbols ??= JSON.parse(
    readLibrary('@iconify-json/material-symbols/icons.json'),
  ) as MaterialSymbols);
  const name = written.replace(/_f$/, '').replaceAll('_', '-');
  const body = [...(written.endsWith('_f') ? [] : [`${name}-outline`]), name]
    .map((style) => icons[aliases[style]?.parent ?? style]?.body)
    .find(Boolean);
  const path = body && / d="([^"]+)"/.exec(body)?.[1];
  return path ? {viewBox: MATERIAL_BOX, path} : undefined;
}
