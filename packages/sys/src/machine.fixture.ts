import { scratch } from '@shellac/testing';

/** The options that read a machine made of these files. */
export const machine = (tree) => ({ root: scratch(tree) });

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, `${text}\n`]));

export const dmi = (files) => inFolder('sys/class/dmi/id', files);

/** The files of one process. Sizes are in KiB, and times in ticks. */
export function processFiles(
  pid,
  { name, ppid = 1, uid = 0, state = 'S', argv = [name], rss, swap, ticks = 0, started = 0 },
) {
  const sizes = rss === undefined ? '' : `VmSize:\t${rss * 2} kB\nVmRSS:\t${rss} kB\nVmSwap:\t${swap ?? 0} kB\n`;
  const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
  return {
    [`proc/${pid}/status`]: `Name:\t${escaped}\nState:\t${state} (x)\nPPid:\t${ppid}\nThreads:\t1\nUid:\t7\t${uid}\t7\t7\n${sizes}`,
    [`proc/${pid}/cmdline`]: argv.map((word) => `${word}\0`).join(''),
    [`proc/${pid}/stat`]: `${pid} (${name}) ${state} ${ppid} 0 0 0 0 0 0 0 0 0 ${ticks / 2} ${ticks / 2} 9 9 0 0 1 0 ${started} 0\n`,
  };
}
