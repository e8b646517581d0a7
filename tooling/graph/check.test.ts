import { readFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { fromRoot, readManifest } from '../workspace.ts';
import { graphProblems } from './check.ts';
import { drawGraph } from './drawing.ts';

test('the drawing in the docs is that of the graph', async () => {
  await expect(drawGraph()).toMatchFileSnapshot(fromRoot('docs/graph.svg'));
});

const edge = (from, to) => ({ from, to, reason: 'functional', purpose: 'a test' });

function workspace({ source = '', dependencies = {} }) {
  return scratch({
    'package.json': JSON.stringify({ name: 'root', packageManager: readManifest(fromRoot()).packageManager }),
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    'turbo.json': readFileSync(fromRoot('turbo.json')),
    'packages/str/package.json': JSON.stringify({ name: '@shellac/str', dependencies }),
    'packages/str/src/index.ts': source,
    'packages/num/package.json': JSON.stringify({ name: '@shellac/num' }),
    'packages/num/src/index.ts': 'export const one = 1;',
  });
}

const source = "export { one } from '@shellac/num';\nimport '@shellac/num';";
const dependencies = { '@shellac/num': 'workspace:*' };

test('an import along a declared edge passes', () => {
  expect(graphProblems(workspace({ source, dependencies }), [edge('str', 'num')])).toEqual([]);
});

test('an import that the manifest does not list fails', () => {
  expect(graphProblems(workspace({ source }), [])).toEqual([expect.stringContaining('@shellac/num')]);
});

test('listing a forbidden import in the manifest does not help', () => {
  expect(graphProblems(workspace({ source, dependencies }), [])).toEqual(['str may not depend on num']);
});

test('a relative import into another package fails', () => {
  const root = workspace({ source: "import '../../num/src/index.ts';" });
  expect(graphProblems(root, [])).toEqual([expect.stringContaining('../../num/src/index.ts')]);
});

test('an unused edge and a cycle fail', () => {
  expect(graphProblems(workspace({ source, dependencies }), [edge('str', 'num'), edge('num', 'str')])).toEqual([
    'the edge from num to str is not used',
    'the graph has a cycle: str -> num -> str',
  ]);
});
