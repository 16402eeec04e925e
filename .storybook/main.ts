import type { StorybookConfig } from '@storybook/react-vite';
import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vite';
import { propTables } from './prop-tables.ts';

const source = fileURLToPath(new URL('../src', import.meta.url));

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['stories/hooks/*.tsx'],
      tsconfigPath: 'stories/tsconfig.json',
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      setDisplayName: false,
    },
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [propTables],
      resolve: {
        alias: [{ find: /^react-responders(\/\w+)?$/, replacement: `${source}$1/index.ts` }],
      },
      build: {
        chunkSizeWarningLimit: 2000,
        rolldownOptions: { checks: { moduleLevelDirective: false } },
      },
    }),
} satisfies StorybookConfig;
