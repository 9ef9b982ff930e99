/** The Shader block. The server tells the editor what plugin/block.json holds. */
import { Edit } from './edit.js';
import { ICON } from './icon.js';
import { Save } from './save.js';
import { transforms } from './transforms.js';
import { registerBlockType } from './wordpress.js';

registerBlockType('shader-canvas/shader', { icon: ICON, edit: Edit, save: Save, transforms });
