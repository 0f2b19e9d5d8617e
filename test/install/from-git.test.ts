import { gitRepository, projectWith } from './project';
import { worksAsInstalled } from './works-as-installed';

worksAsInstalled(projectWith(gitRepository));
