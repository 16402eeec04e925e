import { addons } from 'storybook/manager-api';

// Storybook's own shortcuts, such as Ctrl+K and S, would take keys from the stories.
addons.setConfig({ ui: { enableShortcuts: false } });
