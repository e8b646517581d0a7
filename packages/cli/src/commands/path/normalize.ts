import { normalize, relative, stripTrailingSlash, withTrailingSlash } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { pathFunction, section } from './conventions.ts';

export default section(['path/base'], {
  path_normalize: pathFunction('Print PATH without ., .. and repeated slashes', normalize, 'The disk is not read.'),
  path_relative: command({
    summary: 'Print the way from the directory FROM to TO',
    details: 'Both must be absolute or both relative. The disk is not read.',
    operands: 'FROM TO',
    run: ({ from, to }) => relative(from, to),
  }),
  path_with_trailing_slash: pathFunction('Print PATH with exactly one slash at its end', withTrailingSlash),
  path_strip_trailing_slash: pathFunction('Print PATH with no slash at its end', stripTrailingSlash),
});
