import { Editor, isEmpty, revert } from './edits.js';
import { journalName, readJournal } from './journal.js';
import { managerOf } from './managers/detect.js';
import type { Manager } from './managers/manager.js';
import { type Outcome, save } from './outcome.js';
import { type Dependency, openProject, type Project } from './project.js';
import { Refusal } from './refusal.js';
import { isDropIn } from './specs.js';

/** Puts the project at `path` back as it was before the switch. One that was switched by hand goes back to RxJS. */
export function undoSwitch(path: string, askedManager?: string): Outcome {
  const project = openProject(path);
  const journal = readJournal(project.folder);
  const manager = managerOf(project, askedManager, journal?.manager);
  const notes: string[] = [];

  if (journal) {
    revert(project.folder, journal.edits);
    project.folder.settings(journalName).text = null;
    if (dropInsOf(project).length > 0) {
      notes.push(
        'The project still asks for the drop-in, by lines written by hand. Undo again to go back to RxJS.',
      );
    }
  } else if (dropInsOf(project).length > 0) {
    returnToRxjs(project, manager);
    notes.push('The @weirx packages stay, since your code may import them. Remove those that it does not.');
  } else {
    throw new Refusal(`${project.folder.root} has not been switched.`);
  }
  return save(project, manager, [], notes);
}

function dropInsOf(project: Project): Dependency[] {
  return project.dependencies().filter(({ name, spec }) => name === 'rxjs' && isDropIn(spec));
}

/** With no record of what the project asked for, it gets the RxJS that the drop-in stands in for. */
function returnToRxjs(project: Project, manager: Manager): void {
  const editor = new Editor(project.folder);
  for (const { manifest, path } of dropInsOf(project)) editor.set(manifest, path, '^7.8.2');
  for (const { file, path } of manager.overrides(project)) {
    if (file.get(path) !== '$rxjs' && !isDropIn(file.get(path))) continue;
    editor.remove(file, path);
    for (
      let table = path.slice(0, -1);
      table.length > 0 && isEmpty(file.get(table));
      table = table.slice(0, -1)
    ) {
      editor.remove(file, table);
    }
    if (!file.text!.trim()) file.text = null;
  }
}
