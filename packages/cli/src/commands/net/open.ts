import { action } from '../../command/declaration.ts';
import { OPENS, openOnDesktop } from '../script/open.ts';
import { section } from './conventions.ts';

export default section(['net/open_link'], {
  net_open_link: action({
    ...OPENS,
    summary: "Open URL in the desktop's browser",
    details: `It must begin with a scheme and ://. ${OPENS.details}`,
    operands: 'URL',
    parsing: { strict: false, dashes: true },
    run({ url }) {
      if (!/^[a-z][a-z\d+.-]*:\/\//i.test(url)) throw new SyntaxError(`not a URL: ${JSON.stringify(url)}`);
      return openOnDesktop(url);
    },
  }),
});
