"use strict";
function randomWord(length) {
  return Math.random().toString(36).slice(2, 2 + length).padEnd(length, "0");
}
module.exports = {
  randomWord: randomWord
};
