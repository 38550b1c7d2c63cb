import {addressOf, faultOfName} from '../addresses.ts';
import type {SiteRule} from '../checks/rule.ts';

export const pageName: SiteRule = function* ({pages}) {
  const seen = new Map<string, string>();
  for (const {id, file} of pages.values()) {
    // Windows and macOS cannot tell two addresses apart by letter case.
    const address = addressOf(id).toLowerCase();
    const twin = seen.get(address);
    seen.set(address, file);
    const fault = faultOfName(id);
    if (fault) yield {file, line: 1, message: `${fault}; rename the page`};
    else if (twin) {
      const message = `this page's address clashes with that of ${twin}; rename the page`;
      yield {file, line: 1, message, level: 'error'};
    }
  }
};
