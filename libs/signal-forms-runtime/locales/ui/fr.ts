export const ui = {
  'ui.add': 'Ajouter',
  'ui.remove': 'Supprimer',
  'ui.submit': 'Envoyer',
  'ui.next': 'Suivant',
  'ui.previous': 'Précédent',
  'ui.errorCount': {
    one: 'Il y a {{count}} erreur à corriger',
    many: 'Il y a {{count}} d’erreurs à corriger',
    other: 'Il y a {{count}} erreurs à corriger',
  },
  'ui.rowAdded': 'Ligne {{position}} ajoutée',
  'ui.rowRemoved': 'Ligne {{position}} supprimée',
  'ui.rowMoved': 'Ligne déplacée en position {{position}} sur {{total}}',
  'ui.page': 'Étape {{position}} sur {{total}} : {{label}}',
  'ui.warning': 'Avertissement',
  'ui.retry': 'Réessayer',
};
