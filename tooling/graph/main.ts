import { exitOnProblems, fromRoot } from '../workspace.ts';
import { graphProblems } from './check.ts';
import { EDGES } from './graph.ts';

exitOnProblems(graphProblems(fromRoot(), EDGES));
console.log('Imports follow the dependency graph.');
