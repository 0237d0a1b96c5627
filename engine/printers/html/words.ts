/** The navigation's words in one language. */
export type Words = Readonly<Record<(typeof MEANINGS)[number], string>>;

/** The order of each language's row. */
const MEANINGS = ['tag', 'page', 'contents', 'first', 'previous', 'next', 'last'] as const;

const LANGUAGES: Readonly<Record<string, readonly string[]>> = {
  english: ['en', 'Page', 'Contents', 'First', 'Previous', 'Next', 'Last'],
  french: ['fr', 'Page', 'Sommaire', 'Première', 'Précédente', 'Suivante', 'Dernière'],
  german: ['de', 'Seite', 'Inhalt', 'Erste', 'Zurück', 'Weiter', 'Letzte'],
  portuguese: ['pt', 'Página', 'Índice', 'Primeira', 'Anterior', 'Seguinte', 'Última'],
  spanish: ['es', 'Página', 'Índice', 'Primera', 'Anterior', 'Siguiente', 'Última'],
  japanese: ['ja', 'ページ', '目次', '最初', '前へ', '次へ', '最後'],
  simplifiedchinese: ['zh-Hans', '页', '目录', '首页', '上一页', '下一页', '末页'],
  korean: ['ko', '페이지', '목차', '처음', '이전', '다음', '마지막'],
};

function toWords(row: readonly string[]): Words {
  return Object.fromEntries(MEANINGS.map((meaning, at) => [meaning, row[at]])) as Words;
}

export const ENGLISH = toWords(LANGUAGES.english!);

export function wordsFor(language: string): Words | undefined {
  const name = language.toLowerCase().replace(/[\s_-]/g, '');
  return Object.hasOwn(LANGUAGES, name) ? toWords(LANGUAGES[name]!) : undefined;
}
