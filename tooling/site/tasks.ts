/**
 * The headings under which the site lists each package's functions, in order, with the files or folders of its `src/`
 * that they come from. `*` takes the rest, and a function that no heading takes fails the build of the site.
 */
const TASKS: Record<string, Record<string, string>> = {
  array: {
    'Ordering and picking': 'order random cycle',
    Combining: 'set sum zip',
    'Making lists': 'braces list range',
  },
  config: { 'Reading a file': 'lookup', 'Editing a file': 'edit' },
  core: {
    'Checking requirements': 'requirements/requires requirements',
    'Dry runs': 'change',
    'Asking a program': 'process',
    'Reading under a root': 'system',
    'Connecting to a host': 'network',
    'Guessing a type': 'types',
  },
  crypto: {
    'Checking certificates': 'pki/certificate pki/verification pki/name pki/tls pki/pin',
    'Making keys and certificates': 'pki/key pki/request',
    'Converting certificates': 'pki',
    'Encrypting and signing': 'cipher digest',
    'Passwords and random numbers': 'random/secrets crypt random/random',
    'SSH keys': 'ssh',
    UUIDs: 'random',
  },
  exec: {
    'Running programs': 'template job local',
    'Handling failure': 'command/errors',
    'Showing a command safely': 'command',
  },
  fs: {
    'Reading and writing': 'text/lines write/write write file/chunks text lock',
    'Ensuring a state': 'change',
    'Finding files': 'search',
    'Copying, moving and removing': 'tree',
    'Inspecting and comparing': 'file diff',
    'Archives and backups': 'archive backup',
    'INI files': 'ini',
  },
  git: {
    'Finding the repository': 'repository',
    'Branches and tags': 'branch tags',
    'Commits and changes': 'commit changes',
    'Fetching a release': 'release',
  },
  'json-print': {
    'Writing documents': 'writer/writer fragment/object writer requirement',
    'Checking and laying out': 'document/document document',
    'Printing fragments': 'fragment/pair fragment/structure fragment',
  },
  line: {
    'Reading lines': 'stream',
    'Picking lines': 'filter select field expect',
    'Counting and joining': 'summary tally',
    'Sorting and reshaping': 'order transform',
    'Editing a file': 'edit/presence edit',
  },
  net: {
    'HTTP and downloads': 'http/request http/download http',
    'Probing hosts': 'remote/probe machine/port',
    'Looking up names and addresses': 'remote',
    "This machine's network": 'machine',
    'Addresses and subnets': 'address',
    URLs: 'url',
  },
  num: {
    Calculating: 'calc arithmetic decimal rounding sequences',
    Statistics: 'statistics',
    'Parsing and formatting': 'parse format',
    'Testing and comparing': 'predicates primes compare',
    Versions: 'version/semver version/range version',
  },
  path: {
    'Taking paths apart': 'parts',
    'Tidying and resolving': 'normalize resolve',
    'Testing what is there': 'kind content access compare',
    'Names that are not UTF-8': 'bytes',
  },
  script: {
    'Options and exit status': 'main',
    'Retrying, waiting and locking': 'flow',
    'Cleaning up': 'cleanup',
    'Logging and failing': 'log',
    'Asking the user': 'prompt',
    'Reading settings': 'settings',
    Schedules: 'cron',
  },
  'speedrun-editor': {
    Viewing: 'view pager',
    Editing: 'create edit',
    'Managing files': 'files mode',
    'Taking the kit along': 'bootstrap tools',
  },
  str: {
    'Testing and measuring': 'predicates measure',
    'Cutting and splitting': 'slice split affixes',
    'Matching and replacing': 'glob regex',
    'Changing case': 'case identifier slug',
    'Cleaning and fitting': 'clean whitespace fit rearrange',
    'Quoting and encoding': 'quote encode',
  },
  svc: { 'Controlling units': 'control ensure', 'Asking about units': '*' },
  sys: {
    Processes: 'process',
    'CPU and memory': 'cpu memory pressure cgroup',
    Disks: 'disk',
    'Identifying the machine': 'platform',
    Sensors: 'sensors',
    'The user and PATH': 'user',
  },
  text: {
    'Colours and styles': 'style/style style/shorthand style',
    'Laying out text': 'layout/table layout/box layout/layout layout/rule layout/width layout',
    'Showing progress': 'progress',
    'Driving the terminal': 'terminal/cursor terminal/screen terminal/size terminal',
  },
  time: {
    'Formatting and parsing': 'format parse timestamp',
    'Calendar arithmetic': 'calendar civil transitions',
    Waiting: 'sleep',
  },
  units: {
    'Sizes and durations': 'bytes duration',
    Permissions: 'permissions',
    Colours: 'color',
    Temperatures: 'temperature degrees',
  },
  users: { 'Creating accounts': 'provision', 'Looking accounts up': 'query' },
};

/** Where the options and the records go, after the functions. */
export const TYPES = 'Options and results';

/** The last is typedoc's, for what a package exports again of another's. */
export function tasksOf(name: string): string[] {
  return [...Object.keys(TASKS[name] ?? {}), TYPES, 'References'];
}

/** The heading for the functions of a source file, and their turn under it. */
export function placeOf(name: string, file: string): { task: string; rank: number } {
  const [, path] = /\/packages\/[^/]+\/src\/(.*)\.ts$/.exec(file) ?? [];
  for (const [task, sources] of Object.entries(TASKS[name] ?? {})) {
    const rank = sources.split(' ').findIndex((source) => source === '*' || `${path}/`.startsWith(`${source}/`));
    if (rank >= 0) return { task, rank };
  }
  throw new Error(`Cannot list the functions of ${file}: tooling/site/tasks.ts must name it`);
}
