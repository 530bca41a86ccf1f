export const ui = {
  'ui.add': '追加',
  'ui.remove': '削除',
  'ui.submit': '送信',
  'ui.next': '次へ',
  'ui.previous': '戻る',
  'ui.errorCount': '修正が必要なエラーが{{count}}件あります',
  'ui.rowAdded': '{{position}}行目を追加しました',
  'ui.rowRemoved': '{{position}}行目を削除しました',
  'ui.rowMoved': '行を{{total}}行中{{position}}行目に移動しました',
  'ui.page': 'ステップ {{position}}/{{total}}：{{label}}',
  'ui.warning': '警告',
  'ui.retry': '再試行',
};
