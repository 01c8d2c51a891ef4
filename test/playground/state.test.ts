import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeLink } from '../../components/link/codec.ts';
import { playgroundLink } from '../../components/playground/from-other-pages.ts';
import * as edits from '../../components/playground/state/edits.ts';
import { advance } from '../../components/playground/state/history.ts';
import { FAMILY_KEYS, FIRST_RECIPE, LARGEST_N } from '../../components/playground/state/recipes.ts';
import { fromLink, parseSession, toLink } from '../../components/playground/state/stored.ts';
import { FIRST_WORKSPACE, fromRecipe, trialsFor } from '../../components/playground/state/workspace.ts';
import { runsOn } from '../../components/playground/work/runs.ts';
import { createGraph } from '../../src/graph/graph.ts';
import { InputError } from '../../src/basics/errors.ts';
import { GOLDEN_LINK, GOLDEN_RANDOM_ORDER_LINK, GOLDEN_SESSION } from './golden.ts';

const linked = (await decodeLink(GOLDEN_LINK)).state;

describe('stored state', () => {
  test('a link of version 1 still opens', () => {
    expect(fromLink(linked)).toMatchObject({
      subject: {
        graph: { offline: 3, neighbours: [[0, 1], [1, 2], [2]] },
        labels: { online: ['Ann', 'Bob', 'Cy'] },
      },
      arrivals: 'given',
      step: 2,
      rankSeed: 4,
      seed: 7,
      formula: { tex: expect.stringContaining('\\frac{3}{4}'), fromLink: true },
    });
  });

  test('so does one with a random order of arrival, as other pages make them', async () => {
    const opened = async (address) => fromLink((await decodeLink(address.slice(address.indexOf('#')))).state);
    const graph = createGraph([[0, 1], [0]]);
    for (const address of [GOLDEN_RANDOM_ORDER_LINK, await playgroundLink(graph, 'random')]) {
      expect(await opened(address)).toMatchObject({ subject: { graph }, arrivals: 'random', step: 0 });
    }
  });

  test('a link’s seed gives the ranks that it always gave', () => {
    const { subject, rankSeed } = fromLink(linked);
    expect(runsOn(subject.graph, rankSeed).find(({ name }) => name === 'Ranking')).toMatchObject({
      order: [0, 2, 1],
      matching: [0, 2, null],
    });
  });

  test('a session of version 1 still opens', () => {
    expect(parseSession(JSON.parse(GOLDEN_SESSION)).map(({ subject }) => subject.name)).toEqual([
      'MonotoneG',
      'pairs.csv',
    ]);
  });

  test.each(FAMILY_KEYS)('the largest graph of the family %s can be stored', (family) => {
    const subject = fromRecipe({ ...FIRST_RECIPE, family, n: LARGEST_N, density: 100 });
    const link = JSON.parse(JSON.stringify(toLink({ ...FIRST_WORKSPACE, subject })));
    expect(fromLink(link).subject.graph).toEqual(subject.graph);
  });

  test('a link cannot ask for too much work, or be of a later version', () => {
    expect(() => fromLink({ ...linked, graph: { offline: 1e9, neighbours: [] } })).toThrow(/too much work/);
    expect(() => fromLink({ version: 2 })).toThrow(/later version/);
    expect([trialsFor(1000, 1e6), trialsFor(1000, 1e12)]).toEqual([1e6, undefined]);
  });

  test('a link with any one field spoilt gives a sound workspace or a clear error', async () => {
    const paths = (value, path = []) =>
      typeof value === 'object' && value
        ? [path, ...Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))]
        : [path];
    const spoil = (value, [key, ...rest], junk) =>
      key === undefined
        ? junk
        : Object.assign(structuredClone(value), { [key]: spoil(value[key], rest, junk) });
    await fc.assert(
      fc.property(
        fc.constantFrom(...paths(linked)),
        fc.oneof(fc.jsonValue(), fc.integer({ min: -2, max: 5 })),
        (path, junk) => {
          let subject;
          try {
            subject = fromLink(spoil(linked, path, junk)).subject;
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
            return;
          }
          expect(createGraph(subject.graph.neighbours, subject.graph.offline)).toEqual(subject.graph);
          expect(subject.labels.online?.length ?? subject.graph.neighbours.length).toBe(
            subject.graph.neighbours.length,
          );
        },
      ),
      { numRuns: 3000 },
    );
  });
});

describe('history', () => {
  const after = (...actions) =>
    actions.reduce(advance, { past: [], present: FIRST_WORKSPACE, future: [] }).present;
  const graph = { change: { subject: fromRecipe({ ...FIRST_RECIPE, n: 2 }) } };
  const formula = (tex) => ({ formula: { ...FIRST_WORKSPACE.formula, tex } });

  test('undo and redo stop at the ends', () => {
    expect(after(graph, 'undo', 'undo')).toEqual(FIRST_WORKSPACE);
    expect(after(graph, 'undo', 'redo', 'redo')).toEqual(after(graph));
  });

  test('undoing an edit keeps what was typed since, and undoing an example brings it back', () => {
    expect(after(graph, { adjust: formula('mine') }, 'undo')).toEqual({
      ...FIRST_WORKSPACE,
      ...formula('mine'),
    });
    expect(
      after(
        { adjust: formula('mine') },
        { change: formula('example') },
        { adjust: formula('example 2') },
        'undo',
      ).formula.tex,
    ).toBe('mine');
  });
});

test('edits keep the names with their vertices', () => {
  const start = { graph: createGraph([[0, 1], [1]]), labels: { online: ['a', 'b'], offline: ['x', 'y'] } };
  const steps = [
    edits.swapArrivals(0, 1),
    edits.addArrival,
    edits.addOffline,
    edits.toggleEdge(2, 2),
    edits.toggleEdge(1, 1),
    edits.toggleEdge(0, 0),
  ];
  const edited = steps.reduce((before, edit) => edit(before), start);
  expect(edited).toEqual({
    graph: createGraph([[0, 1], [0], [2]]),
    labels: { online: ['b', 'a', 'u3'], offline: ['x', 'y', 'v3'] },
  });
  expect(edits.removeLastOffline(edited)).toMatchObject({
    graph: createGraph([[0, 1], [0], []]),
    labels: { offline: ['x', 'y'] },
  });
});
