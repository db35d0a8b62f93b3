// What the program has written up to a step.

const outputShown = 20000;

/** @param {Snapshot} snapshot */
function showOutput({earlierOutput, newOutput}) {
  const pane = byId('output');
  const recent = newOutput.slice(-outputShown);
  const hidden = Math.max(0, earlierOutput.length + newOutput.length - outputShown);
  pane.replaceChildren(earlierOutput.slice(hidden));
  if (recent) pane.append(element('mark', '', recent));
  if (hidden > 0)
    pane.prepend(element('span', 'aside', `(${counted(hidden, 'character')} before)\n`));
  pane.scrollTop = pane.scrollHeight;
}
