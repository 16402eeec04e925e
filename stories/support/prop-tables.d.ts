declare module 'virtual:prop-tables' {
  import type { Meta } from '@storybook/react-vite';

  const tables: Record<string, Pick<Meta, 'argTypes' | 'parameters'>>;
  export default tables;
}
