import { prepareWorkspace } from './workspace.js';

prepareWorkspace(process.argv[2]);
