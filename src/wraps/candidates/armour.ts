import { CUT_REACH } from './cut.js';
import type { Row } from '../../screen/row.js';

/** The lengths of a line in PEM, in OpenSSH's keys and in MIME. */
const LINE_LENGTHS = [64, 70, 76];
const BASE64 = /^[A-Za-z\d+/=]+$/;

/** Whether it is a whole line of a certificate or a key, whose format prescribes the line ends. */
export function isArmoured(row: Row): boolean {
  const length = row.right - row.left;
  if (!LINE_LENGTHS.includes(length) || !BASE64.test(row.text)) return false;
  // A run that goes on out of reach is such a block too.
  const leadsTo = (step: 'above' | 'below', edge: string): boolean => {
    let other = row[step];
    for (let steps = 1; other && (other.isBlank || BASE64.test(other.text)); other = other[step])
      if (++steps === CUT_REACH) return true;
    // The selection may have begun within it. A full row of a program's is seldom just as long as one of PEM.
    if (!other) return step === 'above' && length === LINE_LENGTHS[0] && row.page.settings.width !== row.right;
    return other.text.includes(edge);
  };
  return leadsTo('above', '-----BEGIN ') || leadsTo('below', '-----END ');
}
