import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';

const css = readFileSync(new URL('tokens.css', import.meta.url), 'utf8');
const [light, dark] = css.split('@media screen').map(coloursIn);

function coloursIn(block) {
  return [...block.matchAll(/--([\w-]+): (#[\da-f]{6});/g)].map(([, name, hex]) => ({name, hex}));
}

/** As WCAG 2 defines it. */
function contrast(...colours) {
  const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

function luminance({hex}) {
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
    const value = parseInt(pair, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test('both schemes define the same colours', () => {
  expect(dark.map(({name}) => name)).toEqual(light.map(({name}) => name));
});

describe.each([
  ['light', light],
  ['dark', dark],
])('the %s scheme', (_, colours) => {
  const named = (pattern) => colours.filter(({name}) => pattern.test(name));
  const backgrounds = named(/^tint-|background|^surface-|emphasis-100$/);

  test.each([
    ['text', /^hue-|primary|emphasis-[6-9]00$/, 4.5, backgrounds],
    ['the outline of a control', /emphasis-500$/, 3, named(/background|^surface-/)],
  ])('%s stands out on every background', (_, pattern, least, grounds) => {
    const pairs = named(pattern).flatMap((colour) => grounds.map((ground) => [colour, ground]));
    expect(pairs).not.toEqual([]);
    expect(pairs.filter((pair) => contrast(...pair) < least)).toEqual([]);
  });
});
