/** Settings of the user's terminal that would colour a program's output, slow it, or keep it from ending. */
const WITHHELD = new Set([
  'FORCE_COLOR',
  'CLICOLOR',
  'CLICOLOR_FORCE',
  'COLORTERM',
  'GCC_COLORS',
  'PY_COLORS',
  'PYTHON_COLORS',
  'PYTHONINSPECT',
  'PYTHONUNBUFFERED',
  'NODE_EXTRA_CA_CERTS',
  'LANGUAGE',
]);

/** The user's environment, made like a judge's. `folder` takes temporary files. */
export function judgeEnvironment(folder: string): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !WITHHELD.has(name.toUpperCase()))),
    // Decimal points, file names in any script, and compilers' messages in the words that we look for.
    ...(process.platform === 'linux' && { LC_ALL: 'C.UTF-8' }),
    ONLINE_JUDGE: 'true',
    TMPDIR: folder,
    // Perl would otherwise complain of a missing locale on the program's standard error.
    PERL_BADLANG: '0',
  };
}
