// The entry point of dist/format-libraries.js. Each library is initialised only when a file needs it.
/* eslint-disable @typescript-eslint/no-require-imports */
module.exports = {
  fflate: () => require('fflate'),
  fzstd: () => require('fzstd'),
  htmlparser2: () => require('htmlparser2'),
  saxes: () => require('saxes'),
  'unbzip2-stream': () => require('unbzip2-stream'),
  'xz-decompress': () => require('xz-decompress'),
  yauzl: () => require('yauzl'),
};
