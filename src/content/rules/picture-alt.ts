import {parseFenceOptions} from '../code-fence.ts';
import {propsOf} from '../plain-data.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

export const pictureAlt: PageRule = function* (page) {
  for (const image of page.all('image', 'imageReference')) {
    if (image.alt?.trim()) continue;
    const message = 'this picture has no alt text; say what it shows between ![ and ]';
    yield {...placeOf(image), message};
  }
  const lacking = [
    ...page.all(...ELEMENTS).filter((tag) => tag.name === 'img' && !('alt' in propsOf(tag))),
    ...page
      .all('code')
      .filter(({lang, meta}) => lang === 'graphviz' && !parseFenceOptions(meta).alt),
  ];
  for (const node of lacking) {
    yield {...placeOf(node), message: 'this picture has no alt text; say what it shows in alt="…"'};
  }
};
