"use strict";
var import_errors = require("../system/errors.cjs");
var import_gh = require("./gh.cjs");
async function pullRequest(project, number) {
  const repository = await (0, import_gh.repositoryOf)(project);
  try {
    const { title, html_url, head, base } = await (0, import_gh.rest)(project, "GET", `pulls/${number}`);
    const fork = !head.repo || head.repo.id !== base.repo?.id;
    return { number, title, url: html_url, branch: head.ref, commit: head.sha, fork, repository };
  } catch (error) {
    if (!(error instanceof import_gh.NotFound)) throw error;
    throw new import_errors.HerdError(
      "usage",
      `${repository.owner}/${repository.name} has no pull request ${number}.
"gh pr list" lists them.`
    );
  }
}
module.exports = {
  pullRequest: pullRequest
};
