import type { Exhibit } from './exhibit';

const dot = (colour: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" rx="1.5" fill="${colour}"/></svg>`)}`;

/** A wavy line. */
const STROKE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAHgAAAAoAQAAAAAdkQOIAAAAvklEQVR42sXRuw2DMBAGYKMUKRnBo3ixSCYVJSMwSugoGSFEKSghoghIjv/cw40ZILnG+qyzz3c2yMP80v3BRe5ocoeLz7zF3DuceHPqFa14LNUT7uLupJ4xiJsHwFsDZbDd5gOvLd7s6IMdDd15oxvJgV5VREt5VFFdndEAHh/2DiyOeqPXBfYqxZ6cF9mT+EXJOo9Zm+Fz4kGb9Wtyq8NwU3LqzvZqKiNRl+qQ3Fl1laazePX18B/1//6f4guwZTPD6t7bqQAAAABJRU5ErkJggg==';

export const questions: Exhibit = {
  title: 'Questions',
  fields: [
    {
      key: 'stay',
      type: 'matrix',
      label: 'Your visit',
      options: ['Poor', 'Fair', 'Good'],
      questions: [
        { key: 'welcome', label: 'The welcome' },
        { key: 'food', label: 'The food' },
      ],
    },
    { key: 'stars', type: 'rating', label: 'The room' },
    {
      key: 'again',
      type: 'rating',
      label: 'Would you come again?',
      min: 0,
      max: 10,
      props: { minLabel: 'Never', maxLabel: 'Certainly' },
    },
    { key: 'matters', type: 'ranking', label: 'What matters most', options: ['Price', 'Quiet', 'View'] },
    {
      key: 'walls',
      type: 'radio',
      label: 'Walls',
      props: { optionLayout: 'buttons' },
      options: [
        { value: 'sand', label: 'Sand', image: dot('#d9b77e') },
        { value: 'sage', label: 'Sage', labelHtml: 'Sage <b>new</b>', image: dot('#8fae8b') },
      ],
    },
    {
      key: 'used',
      type: 'multi-checkbox',
      label: 'Facilities used',
      other: {},
      options: ['Pool', 'Sauna', { value: 'none', label: 'None of these', exclusive: true }],
    },
    {
      key: 'heard',
      type: 'select',
      label: 'Heard of us from',
      other: { label: 'Somewhere else' },
      options: ['A friend', 'A guide'],
    },
  ],
  sample: {
    stay: { welcome: 'Good', food: 'Fair' },
    stars: 4,
    again: 8,
    matters: ['Quiet', 'View', 'Price'],
    walls: 'sage',
    used: ['Pool', 'Bicycles'],
    heard: 'A guide',
  },
};

export const tabs: Exhibit = {
  title: 'Tabs, a moment and a signature',
  fields: [
    {
      type: 'tabs',
      fields: [
        {
          type: 'tab',
          label: 'Handover',
          props: { headingLevel: 3 },
          fields: [
            { key: 'at', type: 'datetime', label: 'Handed over' },
            { key: 'signature', type: 'signature', label: 'Received by' },
          ],
        },
        {
          type: 'tab',
          label: 'Remarks',
          props: { headingLevel: 3 },
          fields: [{ key: 'remarks', type: 'input', label: 'Damage seen' }],
        },
      ],
    },
    { type: 'save-status' },
  ],
  sample: { at: '2026-03-09T14:30:00+01:00', signature: STROKE, remarks: 'None' },
};
