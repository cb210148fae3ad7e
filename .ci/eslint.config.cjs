// For the scripts that have types. .ci/run says which those are.
const js = require("@eslint/js");

module.exports = [js.configs.recommended, { languageOptions: { sourceType: "script" } }];
