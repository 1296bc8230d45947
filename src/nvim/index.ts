export { serve } from './host.js';
export { register } from './plugin.js';
