"use strict";
function tool(definition) {
  return definition;
}
module.exports = {
  tool: tool
};
