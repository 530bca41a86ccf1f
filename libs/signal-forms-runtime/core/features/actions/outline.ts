export const ACTIONS_OUTLINE = {
  provider: 'withActions',
  keys: ['on', 'action'],
  purposes: { checkAction: 'an action', actionLogic: 'an action', runAction: 'run()' },
} as const;
