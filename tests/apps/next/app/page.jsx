// A server component: it imports the responders, and gives them a child that is rendered on the server.
import { FocusScope, Hover, Press } from 'react-responders';
import { Status } from './Status.jsx';

async function Label() {
  return <button>Rendered on {await Promise.resolve('the server')}</button>;
}

export default function Page() {
  return (
    <Status>
      <FocusScope>
        <Press>
          <Hover>
            <Label />
          </Hover>
        </Press>
      </FocusScope>
    </Status>
  );
}
