export const ui = {
  'ui.add': 'Adicionar',
  'ui.remove': 'Remover',
  'ui.submit': 'Enviar',
  'ui.next': 'Avançar',
  'ui.previous': 'Voltar',
  'ui.errorCount': {
    one: 'Há {{count}} erro para corrigir',
    many: 'Há {{count}} de erros para corrigir',
    other: 'Há {{count}} erros para corrigir',
  },
  'ui.rowAdded': 'Linha {{position}} adicionada',
  'ui.rowRemoved': 'Linha {{position}} removida',
  'ui.rowMoved': 'Linha movida para a posição {{position}} de {{total}}',
  'ui.page': 'Etapa {{position}} de {{total}}: {{label}}',
  'ui.warning': 'Aviso',
  'ui.retry': 'Tentar novamente',
};
