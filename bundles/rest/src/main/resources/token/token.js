// Checks the token that is entered, and goes on to the view that the address names.

const root = new URL(location.pathname.match(/^(.*?\/)workbench(\/|$)/)?.[1].replace(/^\/+/, '/') ?? '/', location.origin);

async function faultOf(token) {
  const headers = {Authorization: `Bearer ${token}`};
  const answer = await fetch(new URL('api/v1/server', root), {headers}).catch(() => null);
  return answer === null ? 'The server does not answer. Is it still running?'
    : answer.ok ? '' : 'That is not the token of this server. Copy the one that it gave at its last start.';
}

document.querySelector('form').onsubmit = async event => {
  event.preventDefault();
  const entered = document.getElementById('token').value;
  const token = (entered.match(/\/workbench\/([\w-]+)/) ?? entered.match(/([\w-]*)\W*$/))[1];
  const fault = await faultOf(token);
  document.getElementById('fault').textContent = fault;
  if (fault === '') {
    location.replace(new URL(`workbench/${token}/${location.hash}`, root));
  }
};
