export const ui = {
  'ui.add': 'Toevoegen',
  'ui.remove': 'Verwijderen',
  'ui.submit': 'Verzenden',
  'ui.next': 'Volgende',
  'ui.previous': 'Vorige',
  'ui.errorCount': { one: 'Er is {{count}} fout om te herstellen', other: 'Er zijn {{count}} fouten om te herstellen' },
  'ui.rowAdded': 'Rij {{position}} toegevoegd',
  'ui.rowRemoved': 'Rij {{position}} verwijderd',
  'ui.rowMoved': 'Rij verplaatst naar positie {{position}} van {{total}}',
  'ui.page': 'Stap {{position}} van {{total}}: {{label}}',
  'ui.warning': 'Waarschuwing',
  'ui.retry': 'Opnieuw proberen',
};
