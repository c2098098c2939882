// Exports a table instead of the function that builds one.
// findings: export
export const preProcBadCharac = Array(256).fill(0);
