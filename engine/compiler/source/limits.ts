/** What a program may ask of the compiler. Each is far above what real programs need. */
export const sourceLimits = {
  /** Of one file. */
  fileBytes: 16 * 1024 * 1024,
  /** With includes and substitutions. */
  lines: 500_000,
  characters: 16_000_000,
  lineCharacters: 1_000_000,
  includeDepth: 64,
  /** IF, WHILE and EVALUATE inside each other. */
  blockDepth: 250,
  /** Brackets, calls and prefix operators inside each other. */
  expressionDepth: 200,
  /** The operators that one operand passes through, as the first does in `a || b || c`. */
  operatorChain: 1000,
  errors: 1000,
  warnings: 10_000,
} as const;
