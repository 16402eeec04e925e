module.exports = { main: require('react-responders') };
