// src/vcs/repository.ts
function parseTimestamp(text) {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)$/.exec(text) ?? [];
  return { date: new Date(text), offsetMinutes: (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}

export {
  parseTimestamp
};
