"use strict";
var import_adapters = require("./adapters.cjs");
var import_pane_folder = require("./pane-folder.cjs");
const MAX_ARGUMENT_BYTES = 1e5;
function fitsCommandLine({ prompt = "", rolePrompt }) {
  return !/^\s*[!/]|\0/.test(prompt) && Buffer.byteLength(prompt + rolePrompt) <= MAX_ARGUMENT_BYTES;
}
function planLaunch(request) {
  const prompt = request.prompt?.trim() ? request.prompt : void 0;
  const direct = fitsCommandLine(request) ? prompt : void 0;
  const roleFile = (0, import_pane_folder.writeFile)(request.folder, import_pane_folder.FILES.role, request.rolePrompt);
  const launch = (0, import_adapters.adapterFor)(request.kind).launch({ ...request, prompt: direct });
  const firstMail = direct ? launch.firstMail : prompt;
  if (prompt && !firstMail || launch.resumesLate) (0, import_pane_folder.writeFile)(request.folder, import_pane_folder.FILES.prompted, "");
  else (0, import_pane_folder.removeFile)(request.folder, import_pane_folder.FILES.prompted);
  return { ...launch, env: { HERD_ROLE_FILE: roleFile, ...launch.env }, firstMail };
}
module.exports = {
  planLaunch: planLaunch
};
