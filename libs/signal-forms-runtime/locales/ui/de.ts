export const ui = {
  'ui.add': 'Hinzufügen',
  'ui.remove': 'Entfernen',
  'ui.submit': 'Absenden',
  'ui.next': 'Weiter',
  'ui.previous': 'Zurück',
  'ui.errorCount': { one: '{{count}} Fehler muss behoben werden', other: '{{count}} Fehler müssen behoben werden' },
  'ui.rowAdded': 'Zeile {{position}} hinzugefügt',
  'ui.rowRemoved': 'Zeile {{position}} entfernt',
  'ui.rowMoved': 'Zeile an Position {{position}} von {{total}} verschoben',
  'ui.page': 'Schritt {{position}} von {{total}}: {{label}}',
  'ui.warning': 'Warnung',
  'ui.retry': 'Erneut versuchen',
};
