export const typicalForm = {
  fields: [
    { key: 'name', type: 'input', label: 'Name', required: true },
    { key: 'guests', type: 'number', label: 'Guests', value: 1 },
    { key: 'room', type: 'select', label: 'Room', options: ['Single', 'Double'] },
    { key: 'breakfast', type: 'checkbox', label: 'Breakfast', hidden: 'guests > 4' },
    { key: 'arrival', type: 'datepicker', label: 'Arrival' },
    { type: 'submit', label: 'Book' },
  ],
};
