export const ui = {
  'ui.add': '添加',
  'ui.remove': '移除',
  'ui.submit': '提交',
  'ui.next': '下一步',
  'ui.previous': '上一步',
  'ui.errorCount': '有 {{count}} 个错误需要修正',
  'ui.rowAdded': '已添加第 {{position}} 行',
  'ui.rowRemoved': '已移除第 {{position}} 行',
  'ui.rowMoved': '已移至第 {{position}} 行，共 {{total}} 行',
  'ui.page': '第 {{position}} 步，共 {{total}} 步：{{label}}',
  'ui.warning': '警告',
  'ui.retry': '重试',
};
