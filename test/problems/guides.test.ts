import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problems } from '../../src/problems/registry.js';

/** The names of the fields of a JSON schema, at any depth. */
function fieldsOf(schema): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(fieldsOf)];
}

test.each(problems)("the guide to $id's input names the fields of its schema, and no others", async ({ id }) => {
  const { text, json } = (await import(`../../src/problems/${id}/formats/guide.ts`)).guide;
  const schema = JSON.parse(readFileSync(`dist/schemas/${id}.instance.json`, 'utf8'));
  const lists = json.flatMap(([written, meaning]) => [written, ...(meaning.match(/\{.*?\}/g) ?? [])]);
  expect(new Set(lists.join(' ').match(/\w+/g))).toEqual(
    new Set(fieldsOf(schema).filter((name) => name !== '$schema')),
  );
  expect(text.length).toBeGreaterThan(1);
});
