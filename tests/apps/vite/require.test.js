require('./entries.cjs')({
  React: require('react'),
  library: require('@testing-library/react'),
  main: require('react-responders'),
  testing: require('react-responders/testing'),
  devtools: require('react-responders/devtools'),
  tracker: require('react-responders/tracker'),
  timers: jest,
});
