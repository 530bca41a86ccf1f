import type { CatalogueEntries } from '../../config/catalogue';

export const FILES_MESSAGES: CatalogueEntries = {
  fileType: '{{name}} must be of type {{types}}',
  minFileSize: '{{name}} is smaller than {{limit}}',
  maxFileSize: '{{name}} is larger than {{limit}}',
  maxTotalSize: 'The files together are larger than {{limit}}',
  'imageSize.minWidth': '{{name}} must be at least {{limit}} px wide',
  'imageSize.maxWidth': '{{name}} must be at most {{limit}} px wide',
  'imageSize.minHeight': '{{name}} must be at least {{limit}} px high',
  'imageSize.maxHeight': '{{name}} must be at most {{limit}} px high',
  'imageSize.unreadable': '{{name}} cannot be read as an image',
  imageRatio: '{{name}} must have the aspect ratio {{ratio}}',
  'imageRatio.unreadable': '{{name}} cannot be read as an image',
  emptyFile: '{{name}} is empty',
  'ui.pickFile': 'Choose or drop a file',
  'ui.pickFiles': 'Choose or drop files',
  'ui.fileSize': '{{size}}',
};
