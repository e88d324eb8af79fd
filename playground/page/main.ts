// Opens the tab that the address names.
import { followAddress, isOwnAddress } from './address.js';
import { FormatDesk } from './describing/format-desk.js';
import { byId, isStacked } from './dom.js';
import { openShelf } from './editing/shelf.js';
import { namesOnlyTab, readFormatLink, readLink } from './link.js';
import { Workbench } from './solving/workbench.js';
import { formatTab, showTab, tabOf } from './tabs.js';

function start(): void {
  const workbench = new Workbench();
  const desk = new FormatDesk();
  // Where room is short, these stay shut until the user opens them.
  for (const id of ['answer-card', 'language']) byId(id).toggleAttribute('open', !isStacked());
  let shownTab: string | undefined;

  followAddress((fragment) => {
    const formatLink = readFormatLink(fragment);
    const link = readLink(fragment);
    const tab = formatLink ? formatTab : tabOf(link.problem);
    // Coming back to a tab goes on with its draft. Any other link replaces the draft, which Undo brings back.
    const resumes = namesOnlyTab(fragment) || (isOwnAddress() && tab.href !== shownTab);
    shownTab = tab.href;
    workbench.close();
    desk.close();
    showTab(tab);
    if (formatLink) desk.open(formatLink.description, resumes);
    else workbench.open(link, resumes);
  });
}

void openShelf().then(start);
