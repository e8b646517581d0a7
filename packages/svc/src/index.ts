export {
  type ControlOptions,
  daemonReload,
  disable,
  type EnableOptions,
  enable,
  reload,
  restart,
  start,
  stop,
} from './control.ts';
export { enabled } from './enablement.ts';
export { type EnsureOptions, ensure } from './ensure.ts';
export { failed } from './failed.ts';
export { active, type ListOptions, list, status, type Unit, type UnitStatus } from './query.ts';
export type { SvcOptions } from './systemctl.ts';
