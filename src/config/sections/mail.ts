/** The top-level tables for mail and notices. */
export const mailSections = {};
