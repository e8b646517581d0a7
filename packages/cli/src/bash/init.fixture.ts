import { bash, scratch, start } from '@shellac/testing';

export const INIT = 'eval "$(shellac init bash)"';

/**
 * Defines `helper`, which prints the process id of the script's resident helper.
 */
const HELPER = `helper() {
  local cmdline
  for cmdline in $(grep -lzsF -- "$_shellac_home" /proc/[0-9]*/cmdline); do
    grep -qzs '/resident[.]cjs$' "$cmdline" && cmdline=\${cmdline%/*} && echo "\${cmdline##*/}"
  done
}`;

function settings(options) {
  const cwd = options.cwd ?? scratch();
  return { ...options, cwd, env: { TMPDIR: scratch(), ...options.env } };
}

/** Runs bash that has the functions, in a folder of its own. */
export function withFunctions(code, options = {}) {
  return bash(`${INIT}\n${HELPER}\n${code}`, settings(options));
}

export function startWithFunctions(code, options = {}) {
  return start(['bash', '--norc', '-c', `${INIT}\n${HELPER}\n${code}`], settings(options));
}

export const ok = (stdout) => ({ status: 0, stdout, stderr: '' });
