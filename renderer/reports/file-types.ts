import type { ExportFileType } from '../../main/host/contract/reports';

export type ExportType = ExportFileType | 'SPF';

export const fileTypeInfo: Readonly<Record<ExportType, { readonly title: string; readonly extension: string }>> = {
  PD: { title: 'PDF', extension: 'pdf' },
  EX: { title: 'Excel workbook', extension: 'xlsx' },
  CS: { title: 'CSV', extension: 'csv' },
  HT: { title: 'HTML', extension: 'htm' },
  EH: { title: 'Enhanced HTML', extension: 'htm' },
  LP: { title: 'Line printer text', extension: 'lis' },
  PS: { title: 'PostScript', extension: 'ps' },
  HP: { title: 'HP PCL', extension: 'pcl' },
  SPF: { title: 'Portable report (SPF)', extension: 'spf' },
};
