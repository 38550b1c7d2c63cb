import {expect, test} from 'vitest';
import {pack, unpack} from './format.ts';

const page = (id, more) => ({id, title: id, description: '', path: `/x/${id}/`, ...more});
const link = ({id, title, path}, more) => ({
  type: 'link',
  href: path,
  label: title,
  docId: id,
  unlisted: false,
  ...more,
});

test('the navigation comes back as it went in, and a plain link is one number', () => {
  const listings = [
    page('a', {sidebar: 'main'}),
    page('b', {sidebar: 'main', path: '/x/elsewhere/', description: 'B.'}),
    page('c', {unlisted: true, holdsCode: true}),
  ];
  const [a, b] = listings;
  const items = [link(b), link(a, {label: 'Other'}), {type: 'html', value: '<hr>'}];
  const version = {
    label: 'Next',
    docs: Object.fromEntries(listings.map((listing) => [listing.id, listing])),
    docsSidebars: {main: [link(a), {type: 'category', label: 'More', items}]},
  };
  const packed = JSON.parse(JSON.stringify(pack('/x/', listings, version)));
  expect(packed.rows[0]).toEqual(['a', 'a', 'main']);
  expect(packed.sidebars.main).toMatchObject([0, {items: [1, {}, {}]}]);
  expect(unpack(packed)).toEqual({listings, version});
});
