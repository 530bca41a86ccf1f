export const ui = {
  'ui.add': 'Dodaj',
  'ui.remove': 'Usuń',
  'ui.submit': 'Wyślij',
  'ui.next': 'Dalej',
  'ui.previous': 'Wstecz',
  'ui.errorCount': {
    one: 'Popraw {{count}} błąd',
    few: 'Popraw {{count}} błędy',
    many: 'Popraw {{count}} błędów',
    other: 'Popraw {{count}} błędu',
  },
  'ui.rowAdded': 'Dodano wiersz {{position}}',
  'ui.rowRemoved': 'Usunięto wiersz {{position}}',
  'ui.rowMoved': 'Przeniesiono wiersz na pozycję {{position}} z {{total}}',
  'ui.page': 'Krok {{position}} z {{total}}: {{label}}',
  'ui.warning': 'Ostrzeżenie',
  'ui.retry': 'Spróbuj ponownie',
};
