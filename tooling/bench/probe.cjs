// Loaded ahead of a command, to write what it cost to the file that COST_REPORT names.
const fs = require('node:fs');

const { readSync } = fs;
const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
let notOursMs = cpuMs();
let heldBytes = 0;

fs.readSync = (fd, ...rest) => {
  const length = readSync(fd, ...rest);
  if (fd === 0 && length === 0) {
    const before = cpuMs();
    // The second collection waits for the buffers that the first let go.
    gc();
    gc();
    const { heapUsed, external } = process.memoryUsage();
    heldBytes = heapUsed + external;
    notOursMs += cpuMs() - before;
  }
  return length;
};

process.on('exit', () => {
  // Unlike getrusage, this does not count what the process had before it became Node.
  const peakBytes = /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] * 1024;
  fs.writeFileSync(process.env.COST_REPORT, JSON.stringify({ cpuMs: cpuMs() - notOursMs, peakBytes, heldBytes }));
});
