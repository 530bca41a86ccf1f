/** The functions of the expression language, with their arguments. A test holds these lists to the language's own. */
export const FUNCTIONS: Readonly<Record<string, string>> = {
  sum: '(…values)',
  avg: '(…values)',
  min: '(…values)',
  max: '(…values)',
  count: '(…values)',
  round: '(x, digits = 0)',
  isEmpty: '(x)',
  Number: '(x)',
  String: '(x)',
  Boolean: '(x)',
  today: '()',
  addDays: '(date, n)',
  addMonths: '(date, n)',
  addYears: '(date, n)',
  daysBetween: '(from, to)',
  yearsBetween: '(from, to)',
  formatNumber: '(x, style?)',
  formatDate: '(date, style?)',
  selected: '(field)',
};

const words = (text: string) => text.split(/\s+/);
const DATE_PARTS = words('FullYear Month Date Day Hours Minutes Seconds Milliseconds');

export const METHODS = {
  text: words(`at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare match normalize
    padEnd padStart repeat replace replaceAll search slice split startsWith substr substring toLowerCase toUpperCase
    toLocaleLowerCase toLocaleUpperCase toString trim trimEnd trimStart`),
  list: words(`at concat every filter find findIndex findLast findLastIndex flat flatMap includes indexOf join lastIndexOf
    map reduce reduceRight reverse slice some sort toReversed toSorted toString`),
  number: words('toFixed toPrecision toExponential toLocaleString toString'),
  boolean: ['toString'],
  date: [
    ...DATE_PARTS.flatMap((part) => [`get${part}`, `getUTC${part}`]),
    ...words(`getTime getTimezoneOffset toISOString toJSON toDateString toTimeString toUTCString toLocaleString
      toLocaleDateString toLocaleTimeString toString`),
  ],
};

export const MATH = Object.getOwnPropertyNames(Math).filter((name) => !/random|sumPrecise|f16round/.test(name));

export const FLAGS = words('touched dirty pristine valid invalid pending hidden readonly disabled');
