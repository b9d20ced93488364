"use strict";
module.exports = {
};
