import {faultOfName} from '../addresses.ts';
import type {SiteRule} from '../checks/rule.ts';
import type {Listing} from '../directory.ts';

export const pageName: SiteRule = function* ({pages}) {
  const seen = new Map<string, Listing>();
  for (const page of pages.values()) {
    const {id, file, address, docId} = page;
    const fault = faultOfName(id);
    if (fault) yield {file, line: 1, message: `${fault}; rename the page`};
    if (fault || page.isPartial) continue;

    // Windows and macOS cannot tell two addresses apart by letter case.
    const [twin, namesake] = [seen.get(address.toLowerCase()), seen.get(docId)];
    seen.set(address.toLowerCase(), page).set(docId, page);
    if (twin) {
      const message = `this page's address clashes with that of ${twin.file}; rename the page`;
      yield {file, line: 1, message, level: twin.address === address ? 'fatal' : 'error'};
    } else if (namesake) {
      yield {
        file,
        line: 1,
        message: `${namesake.file} has the id "${docId}" too; give one another "id"`,
      };
    }
  }
};
