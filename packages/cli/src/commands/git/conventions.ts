import { sectionWith } from '../../command/declaration.ts';

// git reads dozens of variables, which only a process of the caller's has. bash/on-demand/git.bash spares the
// shortest questions a start of Node.
export const section = sectionWith({ env: ['PATH'], standalone: true });
