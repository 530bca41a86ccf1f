type Place = readonly [code: string, en: string, de: string, ar: string];

/** A code is its parent's code, a hyphen and one more part. */
const PLACES: readonly Place[] = [
  ['CA', 'Canada', 'Kanada', 'كندا'],
  ['CA-ON', 'Ontario', 'Ontario', 'أونتاريو'],
  ['CA-ON-OTT', 'Ottawa', 'Ottawa', 'أوتاوا'],
  ['CA-ON-TOR', 'Toronto', 'Toronto', 'تورونتو'],
  ['CA-QC', 'Quebec', 'Québec', 'كيبك'],
  ['CA-QC-LAV', 'Laval', 'Laval', 'لافال'],
  ['CA-QC-MTR', 'Montreal', 'Montréal', 'مونتريال'],
  ['EG', 'Egypt', 'Ägypten', 'مصر'],
  ['EG-ASN', 'Aswan Governorate', 'Gouvernement Assuan', 'محافظة أسوان'],
  ['EG-ASN-ASW', 'Aswan', 'Assuan', 'أسوان'],
  ['EG-ASN-EDF', 'Edfu', 'Edfu', 'إدفو'],
  ['EG-C', 'Cairo Governorate', 'Gouvernement Kairo', 'محافظة القاهرة'],
  ['EG-C-CAI', 'Cairo', 'Kairo', 'القاهرة'],
  ['EG-C-HLW', 'Helwan', 'Helwan', 'حلوان'],
  ['DE', 'Germany', 'Deutschland', 'ألمانيا'],
  ['DE-BY', 'Bavaria', 'Bayern', 'بافاريا'],
  ['DE-BY-MUC', 'Munich', 'München', 'ميونخ'],
  ['DE-BY-NUE', 'Nuremberg', 'Nürnberg', 'نورنبرغ'],
  ['DE-SN', 'Saxony', 'Sachsen', 'ساكسونيا'],
  ['DE-SN-DRS', 'Dresden', 'Dresden', 'درسدن'],
  ['DE-SN-LEJ', 'Leipzig', 'Leipzig', 'لايبزيغ'],
];

/** The countries for `''`, a country's regions, or a region's cities. */
export function placesIn(parent: string, language: string | undefined): { code: string; name: string }[] {
  return PLACES.filter(([code]) => code.replace(/-?[^-]+$/, '') === parent).map(([code, en, de, ar]) => ({
    code,
    name: language === 'de' ? de : language === 'ar' ? ar : en,
  }));
}
