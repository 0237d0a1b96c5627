import type { Locale } from './locale';

export const systemLocale: Locale = {
  name: 'System',
  numberMask: '',
  moneyMask: '',
  dateMask: '',
  inputDateMask: '',
  moneySign: '$',
  moneySignLocation: 'left',
  dollarSymbol: '$',
  thousandSeparator: ',',
  decimalSeparator: '.',
  dateSeparator: '/',
  timeSeparator: ':',
  na: 'n/a',
  am: 'am',
  pm: 'pm',
  bc: 'bc',
  ad: 'ad',
  dayCase: 'edit',
  days: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' '),
  shortDays: 'Sun Mon Tue Wed Thu Fri Sat'.split(' '),
  monthCase: 'edit',
  months: 'January February March April May June July August September October November December'.split(' '),
  shortMonths: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '),
};

const english: Locale = {
  ...systemLocale,
  numberMask: '999,999,999.99',
  moneyMask: '$999,999,999.99',
  dateMask: 'DD Month YYYY',
};

const continental: Locale = { ...english, thousandSeparator: '.', decimalSeparator: ',', moneySignLocation: 'right' };

/** The locales that exist without an ini file. */
export const predefinedLocales: readonly Locale[] = [
  systemLocale,
  { ...english, name: 'US-English', dateMask: 'Mon DD, YYYY' },
  { ...english, name: 'UK-English', moneySign: '£' },
  {
    ...continental,
    name: 'French',
    moneySign: ' F',
    days: 'Dimanche Lundi Mardi Mercredi Jeudi Vendredi Samedi'.split(' '),
    shortDays: 'Dim Lun Mar Mer Jeu Ven Sam'.split(' '),
    months: 'Janvier Février Mars Avril Mai Juin Juillet Août Septembre Octobre Novembre Décembre'.split(' '),
    shortMonths: 'Jan Fév Mar Avr Mai Juin Juil Aoû Sep Oct Nov Déc'.split(' '),
  },
  {
    ...continental,
    name: 'German',
    moneySign: ' DM',
    dateMask: 'DD. Month YYYY',
    dateSeparator: '.',
    days: 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag'.split(' '),
    shortDays: 'So Mo Di Mi Do Fr Sa'.split(' '),
    months: 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember'.split(' '),
    shortMonths: 'Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez'.split(' '),
  },
  {
    ...continental,
    name: 'Spanish',
    moneySign: ' Pts',
    days: 'Domingo Lunes Martes Miércoles Jueves Viernes Sábado'.split(' '),
    shortDays: 'Dom Lun Mar Mié Jue Vie Sáb'.split(' '),
    months: 'Enero Febrero Marzo Abril Mayo Junio Julio Agosto Septiembre Octubre Noviembre Diciembre'.split(' '),
    shortMonths: 'Ene Feb Mar Abr May Jun Jul Ago Sep Oct Nov Dic'.split(' '),
  },
];
