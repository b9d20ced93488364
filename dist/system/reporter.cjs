"use strict";
const UNATTENDED = {
  step: () => {
  },
  output: () => {
  },
  warn: () => {
  },
  confirm: async () => false
};
module.exports = {
  UNATTENDED: UNATTENDED
};
