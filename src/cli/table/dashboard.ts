import type { Command } from "../command.ts";

export const DASHBOARD_COMMANDS: readonly Command[] = [
  {
    name: "dashboard",
    group: "herd",
    summary: "Show every project, agent and task, and act on them.",
    details: 'Bare "herd" on a terminal opens it too. In it, ? lists the keys and q leaves.',
    example: "herd dashboard --project shop",
    menu: { key: "h", label: "Dashboard" },
    load: async () => (await import("../commands/dashboard.ts")).open,
  },
  {
    name: "dashboard-job",
    summary: "Do one of the dashboard's actions. The dashboard starts it by itself.",
    example: "herd dashboard-job",
    load: async () => (await import("../../dashboard/jobs/serve.ts")).serveJob,
  },
];
