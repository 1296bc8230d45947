import { mayBeProgram } from '../page/programs.js';
import type { Row } from './row.js';

const STATEMENTS = [
  /^[\w.[\]$]+ ?[-+:]?=|^[\w.]+\(|;$/, // an assignment or a call
  /^(?:import|from|package|use|return|const|let|var|set) /,
  /^(?:SELECT|INSERT|UPDATE|CREATE|ALTER|DROP|WITH|FROM|WHERE|RUN|COPY|ENV|ARG|WORKDIR|CMD) /, // SQL or a Dockerfile
  /^[a-z][\w.-]* (?:\S+ )*--?[a-z]|^[.~]{0,2}\/\S|^\$\w/, // a program that is not well known
];

/** Whether the row reads as a command or a line of code, rather than as a heading, an item or a sentence. */
export const isStatement = ({ text, firstWord }: Row): boolean =>
  mayBeProgram(firstWord) || STATEMENTS.some((form) => form.test(text));
