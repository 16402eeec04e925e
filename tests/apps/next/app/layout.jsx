import { ReplayScript } from 'react-responders';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
        <ReplayScript />
      </head>
      <body>{children}</body>
    </html>
  );
}
