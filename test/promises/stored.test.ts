// What users stored with the first release opens whole, and what we write today still has its fields.
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { bestplan, scratch } from '../support/cli.js';
import { RELEASED_IDS, recordsOf, requireBuilt } from './first-release.js';

/** The first release's `parse` kept `$schema` for every problem but this one. */
const MAY_DROP_SCHEMA = 'storm';

/** Each leaf's path and type, such as `.plan.shifts[].carer: number`. */
function fieldsOf(data: unknown, path = ''): string[] {
  if (Array.isArray(data)) return data.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof data !== 'object' || data === null) return [`${path}: ${typeof data}`];
  return Object.entries(data).flatMap(([name, item]) => fieldsOf(item, `${path}.${name}`));
}

describe.each(RELEASED_IDS)('%s', (id) => {
  const stored = recordsOf('stored.jsonl').filter(({ problem }) => problem === id);
  const column = (name: string, records = stored) => records.map((record) => record[name]);
  const library = () => requireBuilt(`bestplan/${id}`);

  function schemaFaults(name: 'instance' | 'solution', data: unknown) {
    const validate = new Ajv({ strict: false }).compile(requireBuilt(`bestplan/schemas/${id}.${name}.json`));
    return validate(data) ? [] : validate.errors;
  }

  test('instances parse whole, alone and in a list', () => {
    const instances = column('instance');
    const expectWhole = (parsed: object[]) => {
      const restored = parsed.map((one, index) => ({ $schema: instances[index].$schema, ...one }));
      expect(id === MAY_DROP_SCHEMA ? restored : parsed).toEqual(instances);
    };
    expect(instances[0]).toHaveProperty('$schema');
    expectWhole(library().parse(JSON.stringify(instances)));
    expectWhole(instances.flatMap((instance) => library().parse(JSON.stringify(instance))));
  });

  test.each(stored)('solution %# is verified, formatted, told and drawn', async (record) => {
    const { instance, solution, established, output } = record;
    const { verify, format, explain, draw } = library();
    expect(verify(instance, solution)).toMatchObject({ ok: true, established });
    expect(format([solution])).toBe(output);
    expect(explain(instance, solution)).toMatch(/\w/);
    expect(await draw(instance, solution)).toMatch(/^<svg /);
  });

  test('solutions pass check', () => {
    // A solution that gives no result never passed.
    const answered = stored.filter(({ solution }) => solution.status !== 'unknown');
    const cwd = scratch({ 'in.json': JSON.stringify(column('instance', answered)) });
    const input = JSON.stringify(column('solution', answered));
    expect(bestplan(['check', id, 'in.json', '-'], { cwd, input })).toMatchObject({ status: 0 });
  });

  test.each(['instance', 'solution'] as const)('each %s fits the published schema, alone and in a list', (name) => {
    expect(schemaFaults(name, column(name))).toEqual([]);
    expect(schemaFaults(name, stored[0][name])).toEqual([]);
    expect(schemaFaults(name, { status: 'optimal' })).not.toEqual([]);
  });

  test('solve --json gives the same values, in the same fields, and fits the schema', () => {
    const finished = stored.filter(({ solution }) => ['optimal', 'infeasible'].includes(solution.status));
    const [instances, old] = [column('instance', finished), column('solution', finished)];
    const flags = [...(old[0].proof ? ['--proof'] : []), '--json', '--time-limit', '150'];
    const { status, stdout } = bestplan(['solve', id, ...flags], { input: JSON.stringify(instances) });
    expect(status).toBe(0);
    const fresh = JSON.parse(stdout);
    const outcome = ({ status, value }: Record<string, unknown>) => ({ status, value });
    expect(fresh.map(outcome)).toEqual(old.map(outcome));
    expect([...new Set(fieldsOf(fresh))]).toEqual(expect.arrayContaining([...new Set(fieldsOf(old))]));
    expect(schemaFaults('solution', fresh)).toEqual([]);
    const verified = instances.map((instance, index) => library().verify(instance, fresh[index]));
    expect(verified).toMatchObject(instances.map(() => ({ ok: true })));
  });
});
