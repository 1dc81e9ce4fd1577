// A rewriting thread of `hushql serve`.
const { loadBundle } = require('./bundle.js');

loadBundle().rewriter((url) => import(url));
