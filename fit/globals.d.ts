/** The folder of package.json. Set by run.js. */
declare const PROJECT_ROOT: string;
