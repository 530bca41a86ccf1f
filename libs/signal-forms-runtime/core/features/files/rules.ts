import { isFileLike, type FileLike } from '../../data/file-like';
import { advice } from '../../data/wording';
import { countArgument, namesArgument, needs, settingsArgument } from '../../kernel/values/rule-argument';
import type { ErrorParams, RuleDefinition, RuleDefinitions } from '../../kernel/values/rule-definition';

const filesOf = (value: unknown) => [value].flat().filter(isFileLike);

/** Gives each failure the name of its file. */
function named(files: readonly FileLike[], failures: readonly (ErrorParams | false)[]): ErrorParams[] | null {
  const found = failures.flatMap((failure, i) => (failure ? { name: files[i].name, ...failure } : []));
  return found.length ? found : null;
}

function eachFile(value: unknown, check: (file: FileLike) => ErrorParams | false): ErrorParams[] | null {
  const files = filesOf(value);
  return named(files, files.map(check));
}

async function eachImage(value: unknown, check: (width: number, height: number) => ErrorParams | false) {
  // An uploaded file's record has no content. Its file was checked before it was sent.
  const files = filesOf(value).filter((file): file is File => file instanceof Blob);
  if (!files.length) return null;
  const { imageDimensions } = await import('./image-dimensions');
  const sizes = await Promise.all(files.map(imageDimensions));
  return named(
    files,
    sizes.map((size) => {
      const failure = size ? check(size.width, size.height) : { part: 'unreadable' };
      return failure && { ...size, ...failure };
    }),
  );
}

/** A kilobyte is 1,024 bytes, so that no file is refused which a file manager shows as within the limit. */
export function sizeArgument(raw: unknown): number {
  const [, amount, prefix] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b|b)?$/.exec(String(raw).trim().toLowerCase()) ?? [];
  if (!amount) needs(advice`a size such as "2 MB", or a number of bytes`, raw);
  return Math.floor(+amount * 1024 ** (prefix ? 'kmgt'.indexOf(prefix) + 1 : 0));
}

function fileSize(sign: 1 | -1): RuleDefinition {
  return {
    argument: sizeArgument,
    check: (value, limit: number) =>
      eachFile(value, ({ size }) => (size - limit) * sign > 0 && { limit, actual: size, unit: 'byte' }),
  };
}

function isOfType(file: FileLike, accepted: string): boolean {
  if (accepted[0] === '.') return file.name.toLowerCase().endsWith(accepted);
  const type = file.type.toLowerCase().split(';')[0];
  return accepted === '*/*' || accepted === type || accepted === type.replace(/\/.*/, '/*');
}

export const FILE_RULES: RuleDefinitions = {
  fileType: {
    argument: (raw) => namesArgument(raw, /^\.\S+$|^[^\s/]+\/\S+$/, advice`types such as ".pdf" or "image/*"`),
    check: (value, types: string[]) =>
      eachFile(value, (file) => !types.some((type) => isOfType(file, type)) && { types }),
  },
  minFileSize: /* @__PURE__ */ fileSize(-1),
  maxFileSize: /* @__PURE__ */ fileSize(1),
  maxTotalSize: {
    argument: sizeArgument,
    check(value, limit: number) {
      const actual = filesOf(value).reduce((total, file) => total + file.size, 0);
      return actual > limit ? { limit, actual, unit: 'byte' } : null;
    },
  },
  imageSize: {
    async: true,
    argument(raw) {
      const limits = Object.entries(settingsArgument(raw, ['minWidth', 'maxWidth', 'minHeight', 'maxHeight']));
      return Object.fromEntries(
        limits.flatMap(([part, limit]) => ((limit ?? '') === '' ? [] : [[part, countArgument(limit)]])),
      );
    },
    check: (value, limits: Record<string, number>) =>
      eachImage(value, (width, height) => {
        for (const [part, limit] of Object.entries(limits)) {
          const actual = part.endsWith('Width') ? width : height;
          if (part.startsWith('min') ? actual < limit : actual > limit) return { part, limit, actual };
        }
        return false;
      }),
  },
  imageRatio: {
    async: true,
    // A list becomes a text with commas.
    argument: (raw) =>
      String(raw)
        .split(',')
        .map((ratio) => {
          const [across, down = 1, extra] = ratio.split(/[:/]/).map(Number);
          return across > 0 && down > 0 && extra === undefined
            ? [across, down]
            : needs(advice`a ratio such as "16:9"`, raw);
        }),
    // A crop has whole pixels, so either side may be off by less than one.
    check: (value, ratios: [number, number][]) =>
      eachImage(value, (width, height) => {
        const fits = ratios.some(([across, down]) => Math.abs(width * down - height * across) < Math.max(across, down));
        const texts = ratios.map((sides) => sides.join(':'));
        return !fits && { ratio: texts[1] ? texts : texts[0] };
      }),
  },
};
