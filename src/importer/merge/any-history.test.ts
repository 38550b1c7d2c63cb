import path from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {runs} from '../../../tests/support/fuzz.ts';
import {importFiles, PICTURE, titled} from '../../../tests/support/importer.ts';
import {workingCopy} from '../../../tests/support/merging.ts';
import {Refusal} from '../../support/refusal.ts';

// Every edit adds a word that is found nowhere else: `team7x` or `upstream7x`.

const nth = (list, index) => list[index % list.length];
const PLACES = ['a', 'b', 'a/c', 'a/d', 'e/f', 'e', 'g'];

/** A checkout that stays whole under any change, as upstream's own checks see to. */
class Upstream {
  pages = PLACES.slice(0, 4).map((name) => this.page(name, name.replace('/', '')));
  rules = [];

  page(name, key) {
    const lines = ['first', 'second', 'third'].map((word) => `The ${word} of ${key} about ${key}.`);
    return {name, key, lines, heading: 'Part', picture: key, links: []};
  }

  changes = {
    edit: (page, n, word) => (page.lines[n % 3] += ` ${word}`),
    insert: (page, n, word) => page.lines.splice(n % 4, 0, word),
    link: (page, n) => page.links.push(nth(this.pages, n)),
    retitle: (page, n, word) => (page.heading = word),
    repaint: (page, n, word) => (page.picture = word),
    add: (page, n, word) => this.isFree(n) && this.pages.push(this.page(nth(PLACES, n), word)),
    move: (page, n) => {
      if (!this.isFree(n)) return;
      if (n < 12) this.rules.push([page.name, page]);
      page.name = nth(PLACES, n);
    },
    delete: (page, n) => {
      if (this.pages.length > 1) this.pages = this.pages.filter((other) => other !== page);
      if (n % 2) this.rules.push([page.name, nth(this.pages, n)]);
    },
  };

  isFree = (n) => this.pages.every(({name}) => name !== nth(PLACES, n));

  files() {
    const isLive = (page) => this.pages.includes(page);
    const rules = new Map(this.rules.filter(([, to]) => isLive(to)));
    const list = this.pages.map(({name}) => `   ${name}`).join('\n');
    const pages = this.pages.flatMap(({name, key, lines, heading, picture, links}) => {
      const body = [
        ...lines,
        `.. image:: ${path.posix.basename(name)}/${picture}.png`,
        `.. _${key}:\n\n${heading}\n${'-'.repeat(20)}`,
        ...links.filter(isLive).map((to) => `See :ref:\`it <${to.key}>\`.`),
      ];
      return [
        [`content/${name}.rst`, titled(`Page ${key}`, body.join('\n\n'))],
        [`content/${name}/${picture}.png`, Buffer.concat([PICTURE, Buffer.from(picture)])],
      ];
    });
    return {
      ...Object.fromEntries(pages),
      'content/index.rst': titled('Home', `.. toctree::\n\n${list}`),
      'redirects/17.0.txt': [...rules].map(([from, to]) => `${from}.rst ${to.name}.rst\n`).join(''),
    };
  }
}

const docsOf = (team, ending) =>
  team.names().filter((name) => name.startsWith('docs/') && name.endsWith(ending));
const from = (page, file) => `./${path.posix.relative(path.posix.dirname(page), file)}`;

const TEAM = {
  edit(team, page, n, word) {
    const sentence = nth(team.read(page).match(/^The .*/gm) ?? ['# '], n);
    team.replace(page, sentence, `${sentence} ${word}`);
  },
  append: (team, page, n, word) => team.append(page, `\n${word}\n`),
  link(team, page, n, word) {
    const to = nth(docsOf(team, '.mdx'), n);
    const anchor = /^## (\w+)$/m.exec(team.read(to))?.[1].toLowerCase();
    team.append(page, `\n[${word}](${from(page, to)}${anchor ? `#${anchor}` : ''})\n`);
  },
  show(team, page, n, word) {
    const picture = nth(docsOf(team, '.png'), n);
    if (picture) team.append(page, `\n![${word}](${from(page, picture)})\n`);
  },
  add(team, page, n, word) {
    const name = nth(PLACES, n);
    if (team.has(`docs/${name}.mdx`)) return;
    team.write({[`docs/${name}.mdx`]: `# ${word}\n`});
    team.write({
      'docs/index.mdx': team.read('docs/index.mdx').replace('toctree:\n', `$&  - ${name}\n`),
    });
  },
  move: (team, page, n) =>
    team.move(page, nth(PLACES, n)).catch((error) => expect(error).toBeInstanceOf(Refusal)),
  // As people do, with the links and entries left behind.
  delete(team, page) {
    const {files} = JSON.parse(team.read('odoo-docs.lock.json'));
    if (page in files && page !== 'docs/index.mdx' && !team.hasMoved) team.remove(page);
  },
  settle: (team) => team.has('.odoo-docs/conflicts') && team.remove('.odoo-docs/conflicts'),
};

const steps = (kinds) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(kinds)), fc.nat(20), fc.nat(20)), {
    maxLength: 6,
  });
const round = fc.tuple(steps(TEAM), steps(new Upstream().changes));
const wordsIn = (texts, side) => new Set(texts.join('\n').match(new RegExp(`${side}\\d+x`, 'g')));

test("after any history, each side's edits are there or offered, and the folder has no error", async () => {
  const property = fc.asyncProperty(
    fc.array(round, {minLength: 1, maxLength: 3}),
    async (rounds) => {
      const upstream = new Upstream();
      const team = workingCopy((await importFiles(upstream.files())).into);
      const pages = () => docsOf(team, '.mdx').map(team.read);
      let [count, isTouched] = [0, false];
      for (const [ours, theirs] of rounds) {
        team.hasMoved = false;
        for (const [kind, page, n] of ours) {
          await TEAM[kind](team, nth(docsOf(team, '.mdx'), page), n, `team${count++}x`);
          team.hasMoved ||= kind === 'move';
          isTouched = true;
        }
        const before = wordsIn([JSON.stringify(upstream.files())], 'upstream');
        for (const [kind, page, n] of theirs) {
          upstream.changes[kind](nth(upstream.pages, page), n, `upstream${count++}x`);
        }
        const written = wordsIn(pages(), 'team');
        const deleted = [...before].filter((word) => !pages().join().includes(word));

        const {again, contentProblems} = await importFiles(upstream.files(), {into: team.folder});
        expect(await team.errors()).toEqual([]);
        expect(wordsIn(pages(), 'team')).toEqual(written);
        const offers = contentProblems
          .filter(({rule}) => rule === 'conflict')
          .map(({file}) => team.read(`.odoo-docs/conflicts/${file}`));
        const wanted = [...wordsIn([JSON.stringify(upstream.files())], 'upstream')];
        expect([...wordsIn([...pages(), ...offers], 'upstream'), ...deleted]).toEqual(
          expect.arrayContaining(wanted),
        );

        const merged = team.snapshot();
        await again();
        expect(team.snapshot()).toEqual(merged);
        if (isTouched) continue;
        const fresh = await importFiles(upstream.files(), {into: folderWith()});
        expect(merged).toEqual(workingCopy(fresh.into).snapshot());
      }
    },
  );
  await fc.assert(property, runs(25));
});
