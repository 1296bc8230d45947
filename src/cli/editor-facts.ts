import { MARGIN } from '../repair/scanner.js';
import { REPAIR_OPTIONS } from '../flags/repair-options.js';

/** The build writes this to dist/editor.json, so that the editor can check and complete options without starting Node. */
export const EDITOR_FACTS = { options: REPAIR_OPTIONS, contextLines: MARGIN };
