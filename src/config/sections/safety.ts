/** The top-level keys for snapshots. */
export const safetySections = {};
