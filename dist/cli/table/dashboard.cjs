"use strict";
const DASHBOARD_COMMANDS = [
  {
    name: "dashboard",
    group: "herd",
    summary: "Show every project, agent and task, and act on them.",
    details: 'Bare "herd" on a terminal opens it too. In it, ? lists the keys and q leaves.',
    example: "herd dashboard --project shop",
    menu: { key: "h", label: "Dashboard" },
    load: async () => (await Promise.resolve().then(() => require("../commands/dashboard.cjs"))).open
  },
  {
    name: "dashboard-job",
    summary: "Do one of the dashboard's actions. The dashboard starts it by itself.",
    example: "herd dashboard-job",
    load: async () => (await Promise.resolve().then(() => require("../../dashboard/jobs/serve.cjs"))).serveJob
  }
];
module.exports = {
  DASHBOARD_COMMANDS: DASHBOARD_COMMANDS
};
