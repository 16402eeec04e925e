declare module 'virtual:prop-tables' {
  interface Row {
    name: string;
    type: string;
    default?: string;
    description: string;
  }

  const tables: Record<string, { description: string; rows: Row[]; example: string }>;
  export default tables;
}
