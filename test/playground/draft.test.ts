import { expect, test } from 'vitest';
import { Draft } from '../../playground/page/editing/draft.js';

function versionsOf(draft: Draft) {
  while (draft.has('later')) draft.goTo('later');
  const versions = [draft.source];
  while (draft.has('earlier')) {
    draft.goTo('earlier');
    versions.push(draft.source);
  }
  return versions;
}

test('typing or replacing after an undo drops no version', () => {
  const draft = new Draft('branching', 'a');
  draft.replace('b');
  draft.edit('b, edited');
  draft.goTo('earlier');
  draft.edit('a, edited');
  draft.replace('c');
  expect(versionsOf(draft)).toEqual(['c', 'a, edited', 'b, edited']);
});

test('no amount of generating or taking examples pushes out what was typed', () => {
  const draft = new Draft('crowded', 'mine');
  for (let seed = 0; seed < 100; seed++) {
    draft.replace({ kind: 'tiny', seed });
    draft.replace('example');
  }
  const versions = versionsOf(draft);
  expect(versions).toHaveLength(21);
  expect([versions[1], versions[20]]).toEqual([{ kind: 'tiny', seed: 99 }, 'mine']);
});
