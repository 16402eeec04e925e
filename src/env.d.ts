// Bundlers replace this, as they do for React, so development checks drop out of production bundles.
declare const process: { env: { NODE_ENV?: string } };
