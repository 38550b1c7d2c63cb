import {describedBody} from '../directives/info-fields.ts';
import {defineModule} from '../directives/objects.ts';
import {inlineCode, link, paragraph, text, type Flow} from '../mdx/builders.ts';
import {describeAs, type Request} from './describe.ts';
import {fullName, type Name} from './entry.ts';
import {callOf} from './heading.ts';
import {listedIn} from './members.ts';
import {odooUrlOf, urlOfFolder} from './source-links.ts';

/** `subject` is left out under a signature, which has named it. */
export function pointer(url: string, subject?: string): Flow {
  const lead = subject ? [text('See '), inlineCode(subject), text(' in ')] : [text('See ')];
  return paragraph([...lead, link(url, [text("Odoo's source")]), text('.')]);
}

/** Stands in for an object whose source is not there: its anchors, and where to read of it. */
export function pointTo(request: Request, name: Name): Flow[] {
  const {page, kind, options, signature, content} = request;
  const url = urlOfFolder(name.module, odooUrlOf(page.edition));
  const note = url
    ? pointer(url, kind === 'module' ? name.module : undefined)
    : paragraph([text('See the source of '), inlineCode(name.module || fullName(name)), text('.')]);
  // Other pages link to the members that are named, whatever they turn out to be.
  const members = () =>
    listedIn(options).flatMap((member) =>
      describeAs({...request, kind: ''}, {...name, path: [...name.path, member]}, nothing),
    );
  if (kind === 'module') {
    const anchors = defineModule(page, 'py', name.module, options);
    return [...anchors, note, ...page.blocks(content), ...members()];
  }
  return describeAs(request, name, {
    tails: [signature ? callOf(kind, signature) : ''],
    body: () => [note, ...describedBody(page, content, 'py'), ...members()],
  });
}

const nothing = {tails: [''], body: () => []};
