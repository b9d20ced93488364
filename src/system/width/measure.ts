export { default as textWidth } from "string-width";
