// Work as the fragment of a link. docs/playground.md has the formats, which must open for ever.

const mostBytesInLink = 1_000_000;

/**
 * Throws RangeError as soon as there are more bytes than `limit`.
 * @param {Uint8Array} bytes
 * @param {TransformStream} transform
 * @param {number} limit
 */
async function transformBytes(bytes, transform, limit = Infinity) {
  const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
  const chunks = [];
  for (let size = 0, next; !(next = await reader.read()).done;) {
    size += next.value.length;
    if (size > limit) throw new RangeError();
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** @param {string} text  in base64, or in its form for URLs */
function fromBase64(text) {
  const characters = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** @param {Uint8Array} bytes */
function toBase64Url(bytes) {
  const characters = Array.from(bytes, byte => String.fromCharCode(byte)).join('');
  return btoa(characters).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Nothing if it is too large.
 * @param {Work} shared
 */
async function fragmentFor(shared) {
  const bytes = new TextEncoder().encode(JSON.stringify(shared));
  if (bytes.length > mostBytesInLink) return undefined;
  return '#v1=' + toBase64Url(await transformBytes(bytes, new CompressionStream('deflate')));
}

/**
 * @param {string} kind
 * @param {string} payload
 * @return {Promise<Work>}
 */
async function decodeLink(kind, payload) {
  if (kind === 'source') {
    const source = decodeURIComponent(payload).replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    if (new Blob([source]).size > mostBytesInLink) throw new RangeError();
    return {...emptyWork, source};
  }
  const packed = fromBase64(decodeURIComponent(payload));
  const bytes = await transformBytes(packed, new DecompressionStream('deflate'), mostBytesInLink);
  return parseWork(new TextDecoder().decode(bytes));
}

/**
 * Throws an error whose message is for the user.
 * @param {string} fragment
 */
async function workInLink(fragment) {
  const [, kind, payload] = /^#(source|v\d+)=(.*)$/s.exec(fragment) ?? [];
  if (!kind) throw new Error('This link is damaged: after # it should have source= or v1=.');
  if (kind !== 'source' && kind !== 'v1')
    throw new Error('This link was made by a newer version of the playground.');
  try {
    return await decodeLink(kind, payload);
  } catch (error) {
    throw new Error(
        error instanceof RangeError ?
            `This link is too large: one may hold ${
                mostBytesInLink.toLocaleString('en-US')} bytes.` :
            'This link is damaged. Perhaps it was cut short when it was copied.');
  }
}

/** Shows a link to the work as it is now. */
async function share() {
  const fragment = await fragmentFor(work);
  if (!fragment) return showNotice('This work is too large for a link. Save it as files.');
  const link = location.href.split('#')[0] + fragment;
  control('link').value = link;
  byId('link-advice').textContent = location.protocol === 'file:' ?
      'This page is a file, so the link works only on this computer. To share, put the folder on a web site.' :
      `It has ${
          link.length.toLocaleString(
              'en-US')} characters. Some programs for mail and chat cut long links.`;
  byId('copy').textContent = 'Copy';
  /** @type {HTMLDialogElement} */ (byId('share-dialog')).showModal();
  control('link').select();
}

async function copyLink() {
  control('link').select();
  try {
    await navigator.clipboard.writeText(control('link').value);
    byId('copy').textContent = 'Copied';
  } catch {  // as on a site without HTTPS
    byId('copy').textContent = 'Press Ctrl+C';
  }
}
