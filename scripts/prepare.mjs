// npm runs this after an install and before a pack or a link. For a link it has installed nothing yet.
import { setUp } from './set-up.mjs';

setUp(['--types']);
