export const ui = {
  'ui.add': 'Ekle',
  'ui.remove': 'Kaldır',
  'ui.submit': 'Gönder',
  'ui.next': 'İleri',
  'ui.previous': 'Geri',
  'ui.errorCount': 'Düzeltilmesi gereken {{count}} hata var',
  'ui.rowAdded': '{{position}}. satır eklendi',
  'ui.rowRemoved': '{{position}}. satır kaldırıldı',
  'ui.rowMoved': 'Satır, {{total}} satır içinde {{position}}. sıraya taşındı',
  'ui.page': 'Adım {{position}}/{{total}}: {{label}}',
  'ui.warning': 'Uyarı',
  'ui.retry': 'Yeniden dene',
};
