// Neovim's Node host loads this file. Where it has not been registered, the plugin runs it as a program.
const { register, serve } = require('../../../dist/nvim.cjs');

module.exports = register;
if (require.main === module) serve();
