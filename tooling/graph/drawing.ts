import { libraryNames } from '../workspace.ts';
import { EDGES, type Edge } from './graph.ts';

const [BOX_WIDTH, BOX_HEIGHT, COLUMN_STEP, ROW_STEP, MARGIN] = [124, 26, 190, 36, 16];

const STYLE = `text { font: 13px sans-serif; fill: #222; text-anchor: middle }
rect { fill: #fff; stroke: #888 } path { fill: none; stroke: #777; stroke-width: 1.3 } .infrastructure { stroke-dasharray: 4 3 }`;

const needsOf = (name: string): string[] => EDGES.filter(({ from }) => from === name).map(({ to }) => to);

/** How long the longest chain of dependencies from a package is. */
function depthOf(name: string): number {
  return Math.max(-1, ...needsOf(name).map(depthOf)) + 1;
}

/** Each package stands on a row of its own or of a dependant's, to the left of all that it needs. */
function layOut(): Map<string, { x: number; y: number }> {
  const names = libraryNames();
  const deepest = Math.max(...names.map(depthOf));
  const rows = new Map<string, number>();
  let next = 0;
  // A package's row is the middle of those of the packages that are first placed because they need it.
  const place = (name: string): void => {
    const first = next;
    const dependants = names.filter((each) => needsOf(each).includes(name) && depthOf(each) === depthOf(name) + 1);
    for (const each of dependants) if (!rows.has(each)) place(each);
    if (next === first) next++;
    rows.set(name, (first + next - 1) / 2);
  };
  for (const name of ['core', ...names].filter((each) => depthOf(each) === 0)) if (!rows.has(name)) place(name);
  return new Map(
    names.map((name) => [
      name,
      { x: MARGIN + (deepest - depthOf(name)) * COLUMN_STEP, y: MARGIN + (rows.get(name) ?? 0) * ROW_STEP },
    ]),
  );
}

/** The dependency graph as an SVG image. */
export function drawGraph(): string {
  const places = layOut();
  const width = Math.max(...[...places.values()].map(({ x }) => x)) + BOX_WIDTH + MARGIN;
  const height = Math.max(...[...places.values()].map(({ y }) => y)) + BOX_HEIGHT + MARGIN;
  const line = ({ from, to, reason, purpose }: Edge): string => {
    const [start = { x: 0, y: 0 }, end = start] = [places.get(from), places.get(to)];
    const [x1, y1, x2, y2] = [start.x + BOX_WIDTH, start.y + BOX_HEIGHT / 2, end.x, end.y + BOX_HEIGHT / 2];
    // A line that skips a column first bends into a gap between that column's boxes.
    const skipped = [...places.values()].filter(({ x }) => x > start.x && x < end.x);
    let lane = y1;
    const step = ((y2 > y1 ? 1 : -1) * ROW_STEP) / 4;
    while (skipped.some(({ y }) => lane >= y && lane <= y + BOX_HEIGHT)) lane += step;
    const bend = x2 - (COLUMN_STEP - BOX_WIDTH);
    const route = `M${x1} ${y1} ${skipped.length === 0 ? '' : `Q${x1 + 20} ${lane} ${x1 + 60} ${lane} H${bend} `}C${x2 - 30} ${lane} ${x2 - 40} ${y2} ${x2} ${y2}`;
    return `<path class="${reason}" d="${route}"><title>${from} needs ${to} for ${purpose}</title></path>`;
  };
  const box = ([name, { x, y }]: [string, { x: number; y: number }]): string =>
    `<rect x="${x}" y="${y}" width="${BOX_WIDTH}" height="${BOX_HEIGHT}" rx="5"/><text x="${x + BOX_WIDTH / 2}" y="${y + 18}">${name}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<style>${STYLE}</style><rect width="100%" height="100%" rx="6" style="fill: #f6f7f9; stroke: none"/>`,
    ...EDGES.map(line),
    ...[...places].map(box),
    '</svg>\n',
  ].join('\n');
}
