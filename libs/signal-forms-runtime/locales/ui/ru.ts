export const ui = {
  'ui.add': 'Добавить',
  'ui.remove': 'Удалить',
  'ui.submit': 'Отправить',
  'ui.next': 'Далее',
  'ui.previous': 'Назад',
  'ui.errorCount': {
    one: 'Исправьте {{count}} ошибку',
    few: 'Исправьте {{count}} ошибки',
    many: 'Исправьте {{count}} ошибок',
    other: 'Исправьте {{count}} ошибки',
  },
  'ui.rowAdded': 'Строка {{position}} добавлена',
  'ui.rowRemoved': 'Строка {{position}} удалена',
  'ui.rowMoved': 'Строка перемещена на позицию {{position}} из {{total}}',
  'ui.page': 'Шаг {{position}} из {{total}}: {{label}}',
  'ui.warning': 'Предупреждение',
  'ui.retry': 'Повторить',
};
