/**
 * Calendar versions, YEAR.MONTH.N: `increment: calver` gives 2026.3.0 for the first release of March 2026 (UTC),
 * and 2026.3.1 for the second. It takes the place of the built-in scheme of that name.
 *
 * @type {import("pyver-action").Plugin}
 */
export default {
  name: "calver",
  schemes: {
    calver({ version, now }) {
      const month = `${now.getUTCFullYear()}.${now.getUTCMonth() + 1}`;
      if (!version.startsWith(`${month}.`)) return `${month}.0`;
      return `${month}.${Number.parseInt(version.slice(month.length + 1), 10) + 1}`;
    },
  },
};
