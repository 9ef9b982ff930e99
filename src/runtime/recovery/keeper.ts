// The old names, until the elements have switched.
import type { BuiltScene, SceneRequest } from '../render/builder.js';

export type Order = SceneRequest;
export type Draft = BuiltScene & { order: Order };
