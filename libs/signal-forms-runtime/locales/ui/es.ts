export const ui = {
  'ui.add': 'Añadir',
  'ui.remove': 'Quitar',
  'ui.submit': 'Enviar',
  'ui.next': 'Siguiente',
  'ui.previous': 'Atrás',
  'ui.errorCount': {
    one: 'Hay {{count}} error que corregir',
    many: 'Hay {{count}} de errores que corregir',
    other: 'Hay {{count}} errores que corregir',
  },
  'ui.rowAdded': 'Fila {{position}} añadida',
  'ui.rowRemoved': 'Fila {{position}} eliminada',
  'ui.rowMoved': 'Fila movida a la posición {{position}} de {{total}}',
  'ui.page': 'Paso {{position}} de {{total}}: {{label}}',
  'ui.warning': 'Advertencia',
  'ui.retry': 'Reintentar',
};
