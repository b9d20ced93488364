"use strict";
const FOLD_BELOW = 100;
const WIDE_FROM = 170;
const clamp = (value, least, most) => Math.max(least, Math.min(value, most));
const isFolded = ({ width, height }) => width < FOLD_BELOW || height < 18;
function folded(state, { width, height }) {
  const whole = { x: 0, y: 0, width, height };
  if (height < 14) return { [state.inDetail ? "detail" : state.list]: whole };
  const most = Math.max(state.workspaces.length, state.tasks.length, state.projects.length + 1);
  const upper = state.inDetail ? 3 : clamp(most + 2, 7, Math.ceil(height / 2));
  return {
    [state.list]: { ...whole, height: upper },
    detail: { ...whole, y: upper, height: height - upper }
  };
}
function stacked(state, { width, height }) {
  const left = Math.round(width * (state.list === "tasks" ? 0.5 : 0.27));
  const most = Math.floor(height * (state.inDetail ? 0.25 : 0.5));
  const upper = clamp(
    Math.max(state.workspaces.length + 2, state.projects.length + 3),
    Math.min(8, most),
    most
  );
  const [near, far] = [
    { x: 0, width: left },
    { x: left, width: width - left }
  ];
  const [above, below] = [
    { y: 0, height: upper },
    { y: upper, height: height - upper }
  ];
  return {
    projects: { ...near, ...above },
    workspaces: { ...far, ...above },
    tasks: { ...near, ...below },
    detail: { ...far, ...below }
  };
}
function sideBySide(state, { width, height }) {
  const left = Math.min(Math.round(width * 0.55), 120);
  const share = (list) => Math.floor(height * (state.list === list ? 0.45 : 0.26));
  const projects = clamp(state.projects.length + 3, 3, share("projects"));
  const spare = height - projects - state.workspaces.length - 2;
  const most = Math.min(Math.max(share("tasks"), spare), height - projects - 5);
  const tasks = clamp(Math.max(state.tasks.length + 2, Math.floor(spare / 2)), 3, most);
  return {
    projects: { x: 0, y: 0, width: left, height: projects },
    workspaces: { x: 0, y: projects, width: left, height: height - projects - tasks },
    tasks: { x: 0, y: height - tasks, width: left, height: tasks },
    detail: { x: left, y: 0, width: width - left, height }
  };
}
function layoutFor(state, size) {
  const arrange = isFolded(size) ? folded : size.width < WIDE_FROM ? stacked : sideBySide;
  return arrange(state, { width: size.width, height: size.height - 1 });
}
module.exports = {
  clamp: clamp,
  isFolded: isFolded,
  layoutFor: layoutFor
};
