export const ui = {
  'ui.add': 'Aggiungi',
  'ui.remove': 'Rimuovi',
  'ui.submit': 'Invia',
  'ui.next': 'Avanti',
  'ui.previous': 'Indietro',
  'ui.errorCount': {
    one: 'C’è {{count}} errore da correggere',
    many: 'Ci sono {{count}} di errori da correggere',
    other: 'Ci sono {{count}} errori da correggere',
  },
  'ui.rowAdded': 'Riga {{position}} aggiunta',
  'ui.rowRemoved': 'Riga {{position}} rimossa',
  'ui.rowMoved': 'Riga spostata in posizione {{position}} di {{total}}',
  'ui.page': 'Passaggio {{position}} di {{total}}: {{label}}',
  'ui.warning': 'Avviso',
  'ui.retry': 'Riprova',
};
